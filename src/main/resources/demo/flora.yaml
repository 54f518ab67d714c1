# The starter checklist: real Alaskan taxa by genus. A species takes its habit from its growth form.
genera:
  - name: Picea
    author: A. Dietr.
    family: Pinaceae
    category: gymnosperm
    habit: coniferous tree
    taxa:
      - {name: Picea glauca, author: (Moench) Voss, form: NEEDLELEAF_TREE}
      - {name: Picea mariana, author: "(Mill.) Britton, Sterns & Poggenb.", form: NEEDLELEAF_TREE}
      - {name: Picea sitchensis, author: (Bong.) Carrière, form: NEEDLELEAF_TREE}
  - name: Tsuga
    author: (Endl.) Carrière
    family: Pinaceae
    category: gymnosperm
    habit: coniferous tree
    taxa:
      - {name: Tsuga heterophylla, author: (Raf.) Sarg., form: NEEDLELEAF_TREE}
      - {name: Tsuga mertensiana, author: (Bong.) Carrière, form: NEEDLELEAF_TREE}
  - name: Larix
    author: Mill.
    family: Pinaceae
    category: gymnosperm
    habit: coniferous tree
    taxa:
      - {name: Larix laricina, author: (Du Roi) K. Koch, form: NEEDLELEAF_TREE}
  - name: Pinus
    author: L.
    family: Pinaceae
    category: gymnosperm
    habit: coniferous tree
    taxa:
      - {name: Pinus contorta, author: Douglas ex Loudon, form: NEEDLELEAF_TREE}
  - name: Callitropsis
    author: Oerst.
    family: Cupressaceae
    category: gymnosperm
    habit: coniferous tree
    taxa:
      - {name: Callitropsis nootkatensis, author: (D. Don) Oerst. ex D.P. Little, form: NEEDLELEAF_TREE}
  - name: Juniperus
    author: L.
    family: Cupressaceae
    category: gymnosperm
    habit: shrub
    taxa:
      - {name: Juniperus communis, author: L., form: LOW_SHRUB}
  - name: Betula
    author: L.
    family: Betulaceae
    category: eudicot
    habit: shrub, deciduous tree
    taxa:
      - {name: Betula neoalaskana, author: Sarg., form: BROADLEAF_TREE}
      - {name: Betula glandulosa, author: Michx., form: LOW_SHRUB}
      - {name: Betula nana, author: L., form: LOW_SHRUB}
      - {name: Betula nana ssp. exilis, author: (Sukaczev) Hultén, form: LOW_SHRUB}
  - name: Alnus
    author: Mill.
    family: Betulaceae
    category: eudicot
    habit: shrub
    taxa:
      - {name: Alnus alnobetula ssp. fruticosa, author: (Rupr.) Raus, form: TALL_SHRUB}
      - {name: Alnus alnobetula ssp. sinuata, author: (Regel) Raus, form: TALL_SHRUB}
      - {name: Alnus incana ssp. tenuifolia, author: (Nutt.) Breitung, form: TALL_SHRUB}
  - name: Populus
    author: L.
    family: Salicaceae
    category: eudicot
    habit: deciduous tree
    taxa:
      - {name: Populus tremuloides, author: Michx., form: BROADLEAF_TREE}
      - {name: Populus balsamifera, author: L., form: BROADLEAF_TREE}
      - {name: Populus trichocarpa, author: "Torr. & A. Gray", form: BROADLEAF_TREE}
  - name: Salix
    author: L.
    family: Salicaceae
    category: eudicot
    habit: dwarf shrub, shrub, tree
    taxa:
      - {name: Salix alaxensis, author: (Andersson) Coville, form: TALL_SHRUB}
      - {name: Salix arbusculoides, author: Andersson, form: TALL_SHRUB}
      - {name: Salix bebbiana, author: Sarg., form: TALL_SHRUB}
      - {name: Salix barclayi, author: Andersson, form: TALL_SHRUB}
      - {name: Salix pulchra, author: Cham., form: LOW_SHRUB}
      - {name: Salix glauca, author: L., form: LOW_SHRUB}
      - {name: Salix richardsonii, author: Hook., form: LOW_SHRUB}
      - {name: Salix fuscescens, author: Andersson, form: DWARF_SHRUB}
      - {name: Salix arctica, author: Pall., form: DWARF_SHRUB}
      - {name: Salix reticulata, author: L., form: DWARF_SHRUB}
      - {name: Salix phlebophylla, author: Andersson, form: DWARF_SHRUB}
      - {name: Salix rotundifolia, author: Trautv., form: DWARF_SHRUB}
      - {name: Salix ovalifolia, author: Trautv., form: DWARF_SHRUB}
  - name: Vaccinium
    author: L.
    family: Ericaceae
    category: eudicot
    habit: dwarf shrub, shrub
    taxa:
      - {name: Vaccinium vitis-idaea, author: L., form: DWARF_SHRUB}
      - {name: Vaccinium uliginosum, author: L., form: LOW_SHRUB}
      - {name: Vaccinium ovalifolium, author: Sm., form: LOW_SHRUB}
      - {name: Vaccinium parvifolium, author: Sm., form: LOW_SHRUB}
  - name: Oxycoccus
    author: Hill
    family: Ericaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Oxycoccus microcarpus, author: Turcz. ex Rupr., form: DWARF_SHRUB}
  - name: Rhododendron
    author: L.
    family: Ericaceae
    category: eudicot
    habit: dwarf shrub, shrub
    taxa:
      - {name: Rhododendron groenlandicum, author: "(Oeder) Kron & Judd", form: LOW_SHRUB}
      - {name: Rhododendron tomentosum ssp. decumbens, author: "(Aiton) Elven & D.F. Murray", form: DWARF_SHRUB}
      - {name: Rhododendron lapponicum, author: (L.) Wahlenb., form: DWARF_SHRUB}
      - {name: Rhododendron menziesii, author: Craven, form: LOW_SHRUB}
  - name: Empetrum
    author: L.
    family: Ericaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Empetrum nigrum, author: L., form: DWARF_SHRUB}
  - name: Cassiope
    author: D. Don
    family: Ericaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Cassiope tetragona, author: (L.) D. Don, form: DWARF_SHRUB}
      - {name: Cassiope lycopodioides, author: (Pall.) D. Don, form: DWARF_SHRUB}
  - name: Andromeda
    author: L.
    family: Ericaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Andromeda polifolia, author: L., form: DWARF_SHRUB}
  - name: Arctous
    author: (A. Gray) Nied.
    family: Ericaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Arctous alpina, author: (L.) Nied., form: DWARF_SHRUB}
      - {name: Arctous rubra, author: "(Rehder & E.H. Wilson) Nakai", form: DWARF_SHRUB}
  - name: Arctostaphylos
    author: Adans.
    family: Ericaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Arctostaphylos uva-ursi, author: (L.) Spreng., form: DWARF_SHRUB}
  - name: Chamaedaphne
    author: Moench
    family: Ericaceae
    category: eudicot
    habit: shrub
    taxa:
      - {name: Chamaedaphne calyculata, author: (L.) Moench, form: LOW_SHRUB}
  - name: Kalmia
    author: L.
    family: Ericaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Kalmia procumbens, author: "(L.) Gift, Kron & P.F. Stevens ex Galasso, Banfi & F. Conti", form: DWARF_SHRUB}
      - {name: Kalmia microphylla, author: (Hook.) A. Heller, form: DWARF_SHRUB}
  - name: Phyllodoce
    author: Salisb.
    family: Ericaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Phyllodoce aleutica, author: (Spreng.) A. Heller, form: DWARF_SHRUB}
  - name: Harrimanella
    author: Coville
    family: Ericaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Harrimanella stelleriana, author: (Pall.) Coville, form: DWARF_SHRUB}
  - name: Pyrola
    author: L.
    family: Ericaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Pyrola grandiflora, author: Radius, form: FORB}
      - {name: Pyrola asarifolia, author: Michx., form: FORB}
  - name: Orthilia
    author: Raf.
    family: Ericaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Orthilia secunda, author: (L.) House, form: FORB}
  - name: Moneses
    author: Salisb. ex Gray
    family: Ericaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Moneses uniflora, author: (L.) A. Gray, form: FORB}
  - name: Diapensia
    author: L.
    family: Diapensiaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Diapensia obovata, author: (F. Schmidt) Nakai, form: DWARF_SHRUB}
  - name: Dryas
    author: L.
    family: Rosaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Dryas integrifolia, author: Vahl, form: DWARF_SHRUB}
      - {name: Dryas ajanensis, author: Juz., form: DWARF_SHRUB}
  - name: Rubus
    author: L.
    family: Rosaceae
    category: eudicot
    habit: forb, shrub
    taxa:
      - {name: Rubus chamaemorus, author: L., form: FORB}
      - {name: Rubus arcticus, author: L., form: FORB}
      - {name: Rubus pedatus, author: Sm., form: FORB}
      - {name: Rubus spectabilis, author: Pursh, form: TALL_SHRUB}
  - name: Rosa
    author: L.
    family: Rosaceae
    category: eudicot
    habit: shrub
    taxa:
      - {name: Rosa acicularis, author: Lindl., form: LOW_SHRUB}
  - name: Dasiphora
    author: Raf.
    family: Rosaceae
    category: eudicot
    habit: shrub
    taxa:
      - {name: Dasiphora fruticosa, author: (L.) Rydb., form: LOW_SHRUB}
  - name: Spiraea
    author: L.
    family: Rosaceae
    category: eudicot
    habit: shrub
    taxa:
      - {name: Spiraea stevenii, author: (C.K. Schneid.) Rydb., form: LOW_SHRUB}
  - name: Comarum
    author: L.
    family: Rosaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Comarum palustre, author: L., form: FORB}
  - name: Sanguisorba
    author: L.
    family: Rosaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Sanguisorba stipulata, author: Raf., form: FORB}
  - name: Luetkea
    author: Bong.
    family: Rosaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Luetkea pectinata, author: (Pursh) Kuntze, form: DWARF_SHRUB}
  - name: Geum
    author: L.
    family: Rosaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Geum calthifolium, author: Menzies ex Sm., form: FORB}
  - name: Potentilla
    author: L.
    family: Rosaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Potentilla anserina, author: L., form: FORB}
  - name: Myrica
    author: L.
    family: Myricaceae
    category: eudicot
    habit: shrub
    taxa:
      - {name: Myrica gale, author: L., form: LOW_SHRUB}
  - name: Shepherdia
    author: Nutt.
    family: Elaeagnaceae
    category: eudicot
    habit: shrub
    taxa:
      - {name: Shepherdia canadensis, author: (L.) Nutt., form: LOW_SHRUB}
  - name: Viburnum
    author: L.
    family: Viburnaceae
    category: eudicot
    habit: shrub
    taxa:
      - {name: Viburnum edule, author: (Michx.) Raf., form: LOW_SHRUB}
  - name: Sambucus
    author: L.
    family: Viburnaceae
    category: eudicot
    habit: shrub
    taxa:
      - {name: Sambucus racemosa, author: L., form: TALL_SHRUB}
  - name: Linnaea
    author: L.
    family: Caprifoliaceae
    category: eudicot
    habit: dwarf shrub
    taxa:
      - {name: Linnaea borealis, author: L., form: DWARF_SHRUB}
  - name: Valeriana
    author: L.
    family: Caprifoliaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Valeriana capitata, author: Pall. ex Link, form: FORB}
      - {name: Valeriana sitchensis, author: Bong., form: FORB}
  - name: Ribes
    author: L.
    family: Grossulariaceae
    category: eudicot
    habit: shrub
    taxa:
      - {name: Ribes triste, author: Pall., form: LOW_SHRUB}
  - name: Oplopanax
    author: (Torr. & A. Gray) Miq.
    family: Araliaceae
    category: eudicot
    habit: shrub
    taxa:
      - {name: Oplopanax horridus, author: (Sm.) Miq., form: TALL_SHRUB}
  - name: Chamaepericlymenum
    author: Hill
    family: Cornaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Chamaepericlymenum canadense, author: "(L.) Asch. & Graebn.", form: FORB}
      - {name: Chamaepericlymenum suecicum, author: "(L.) Asch. & Graebn.", form: FORB}
  - name: Chamerion
    author: (Raf.) Raf. ex Holub
    family: Onagraceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Chamerion angustifolium, author: (L.) Holub, form: FORB}
      - {name: Chamerion latifolium, author: (L.) Holub, form: FORB}
  - name: Geocaulon
    author: Fernald
    family: Santalaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Geocaulon lividum, author: (Richardson) Fernald, form: FORB}
  - name: Mertensia
    author: Roth
    family: Boraginaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Mertensia paniculata, author: (Aiton) G. Don, form: FORB}
      - {name: Mertensia maritima, author: (L.) Gray, form: FORB}
  - name: Petasites
    author: Mill.
    family: Asteraceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Petasites frigidus, author: (L.) Fr., form: FORB}
  - name: Artemisia
    author: L.
    family: Asteraceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Artemisia tilesii, author: Ledeb., form: FORB}
  - name: Saussurea
    author: DC.
    family: Asteraceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Saussurea angustifolia, author: (L.) DC., form: FORB}
  - name: Achillea
    author: L.
    family: Asteraceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Achillea millefolium, author: L., form: FORB}
  - name: Senecio
    author: L.
    family: Asteraceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Senecio pseudoarnica, author: Less., form: FORB}
  - name: Eurybia
    author: (Cass.) Cass.
    family: Asteraceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Eurybia sibirica, author: (L.) G.L. Nesom, form: FORB}
  - name: Arnica
    author: L.
    family: Asteraceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Arnica unalaschkensis, author: Less., form: FORB}
      - {name: Arnica lessingii, author: "(Torr. & A. Gray) Greene", form: FORB}
  - name: Taraxacum
    author: F.H. Wigg.
    family: Asteraceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Taraxacum officinale, author: F.H. Wigg., form: FORB, introduced: true}
  - name: Bistorta
    author: (L.) Scop.
    family: Polygonaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Bistorta vivipara, author: (L.) Delarbre, form: FORB}
      - {name: Bistorta plumosa, author: (Small) Greene, form: FORB}
  - name: Lupinus
    author: L.
    family: Fabaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Lupinus arcticus, author: S. Watson, form: FORB}
      - {name: Lupinus nootkatensis, author: Donn ex Sims, form: FORB}
  - name: Hedysarum
    author: L.
    family: Fabaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Hedysarum americanum, author: (Michx.) Britton, form: FORB}
  - name: Astragalus
    author: L.
    family: Fabaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Astragalus alpinus, author: L., form: FORB}
      - {name: Astragalus umbellatus, author: Bunge, form: FORB}
  - name: Oxytropis
    author: DC.
    family: Fabaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Oxytropis maydelliana, author: Trautv., form: FORB}
  - name: Lathyrus
    author: L.
    family: Fabaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Lathyrus japonicus, author: Willd., form: FORB}
  - name: Pedicularis
    author: L.
    family: Orobanchaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Pedicularis labradorica, author: Wirsing, form: FORB}
      - {name: Pedicularis lanata, author: "Willd. ex Cham. & Schltdl.", form: FORB}
      - {name: Pedicularis capitata, author: Adams, form: FORB}
      - {name: Pedicularis albolabiata, author: (Hultén) Kozhevn., form: FORB}
  - name: Silene
    author: L.
    family: Caryophyllaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Silene acaulis, author: (L.) Jacq., form: FORB}
  - name: Stellaria
    author: L.
    family: Caryophyllaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Stellaria longipes, author: Goldie, form: FORB}
      - {name: Stellaria humifusa, author: Rottb., form: FORB}
  - name: Honckenya
    author: Ehrh.
    family: Caryophyllaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Honckenya peploides, author: (L.) Ehrh., form: FORB}
  - name: Saxifraga
    author: L.
    family: Saxifragaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Saxifraga oppositifolia, author: L., form: FORB}
      - {name: Saxifraga hirculus, author: L., form: FORB}
      - {name: Saxifraga cernua, author: L., form: FORB}
  - name: Tiarella
    author: L.
    family: Saxifragaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Tiarella trifoliata, author: L., form: FORB}
  - name: Coptis
    author: Salisb.
    family: Ranunculaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Coptis aspleniifolia, author: Salisb., form: FORB}
      - {name: Coptis trifolia, author: (L.) Salisb., form: FORB}
  - name: Anemone
    author: L.
    family: Ranunculaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Anemone parviflora, author: Michx., form: FORB}
  - name: Aconitum
    author: L.
    family: Ranunculaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Aconitum delphiniifolium, author: DC., form: FORB}
  - name: Caltha
    author: L.
    family: Ranunculaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Caltha palustris, author: L., form: FORB}
  - name: Polemonium
    author: L.
    family: Polemoniaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Polemonium acutiflorum, author: "Willd. ex Roem. & Schult.", form: FORB}
  - name: Geranium
    author: L.
    family: Geraniaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Geranium erianthum, author: DC., form: FORB}
  - name: Heracleum
    author: L.
    family: Apiaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Heracleum maximum, author: W. Bartram, form: FORB}
  - name: Angelica
    author: L.
    family: Apiaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Angelica lucida, author: L., form: FORB}
  - name: Ligusticum
    author: L.
    family: Apiaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Ligusticum scothicum, author: L., form: FORB}
  - name: Menyanthes
    author: L.
    family: Menyanthaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Menyanthes trifoliata, author: L., form: FORB}
  - name: Nephrophyllidium
    author: Gilg
    family: Menyanthaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Nephrophyllidium crista-galli, author: (Menzies ex Hook.) Gilg, form: FORB}
  - name: Drosera
    author: L.
    family: Droseraceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Drosera rotundifolia, author: L., form: FORB}
  - name: Galium
    author: L.
    family: Rubiaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Galium boreale, author: L., form: FORB}
  - name: Campanula
    author: L.
    family: Campanulaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Campanula lasiocarpa, author: Cham., form: FORB}
  - name: Hippuris
    author: L.
    family: Plantaginaceae
    category: eudicot
    habit: forb
    taxa:
      - {name: Hippuris vulgaris, author: L., form: FORB}
  - name: Carex
    author: L.
    family: Cyperaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Carex aquatilis, author: Wahlenb., form: SEDGE}
      - {name: Carex bigelowii, author: Torr. ex Schwein., form: SEDGE}
      - {name: Carex chordorrhiza, author: L. f., form: SEDGE}
      - {name: Carex rariflora, author: (Wahlenb.) Sm., form: SEDGE}
      - {name: Carex rotundata, author: Wahlenb., form: SEDGE}
      - {name: Carex membranacea, author: Hook., form: SEDGE}
      - {name: Carex microchaeta, author: Holm, form: SEDGE}
      - {name: Carex scirpoidea, author: Michx., form: SEDGE}
      - {name: Carex rupestris, author: All., form: SEDGE}
      - {name: Carex lyngbyei, author: Hornem., form: SEDGE}
      - {name: Carex ramenskii, author: Kom., form: SEDGE}
      - {name: Carex subspathacea, author: Wormsk., form: SEDGE}
      - {name: Carex macrochaeta, author: C.A. Mey., form: SEDGE}
      - {name: Carex pluriflora, author: Hultén, form: SEDGE}
      - {name: Carex pauciflora, author: Lightf., form: SEDGE}
      - {name: Carex limosa, author: L., form: SEDGE}
      - {name: Carex utriculata, author: Boott, form: SEDGE}
  - name: Eriophorum
    author: L.
    family: Cyperaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Eriophorum vaginatum, author: L., form: SEDGE}
      - {name: Eriophorum angustifolium, author: Honck., form: SEDGE}
      - {name: Eriophorum scheuchzeri, author: Hoppe, form: SEDGE}
  - name: Trichophorum
    author: Pers.
    family: Cyperaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Trichophorum cespitosum, author: (L.) Hartm., form: SEDGE}
  - name: Luzula
    author: DC.
    family: Juncaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Luzula confusa, author: Lindeb., form: SEDGE}
  - name: Juncus
    author: L.
    family: Juncaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Juncus biglumis, author: L., form: SEDGE}
  - name: Calamagrostis
    author: Adans.
    family: Poaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Calamagrostis canadensis, author: (Michx.) P. Beauv., form: GRASS}
      - {name: Calamagrostis nutkaensis, author: (J. Presl) J. Presl ex Steud., form: GRASS}
  - name: Arctagrostis
    author: Griseb.
    family: Poaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Arctagrostis latifolia, author: (R. Br.) Griseb., form: GRASS}
  - name: Arctophila
    author: (Rupr.) Andersson
    family: Poaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Arctophila fulva, author: (Trin.) Andersson, form: GRASS}
  - name: Dupontia
    author: R. Br.
    family: Poaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Dupontia fisheri, author: R. Br., form: GRASS}
  - name: Festuca
    author: L.
    family: Poaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Festuca altaica, author: Trin., form: GRASS}
      - {name: Festuca rubra, author: L., form: GRASS}
  - name: Leymus
    author: Hochst.
    family: Poaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Leymus mollis, author: (Trin.) Pilg., form: GRASS}
  - name: Poa
    author: L.
    family: Poaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Poa arctica, author: R. Br., form: GRASS}
  - name: Anthoxanthum
    author: L.
    family: Poaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Anthoxanthum monticola, author: (Bigelow) Veldkamp, form: GRASS}
  - name: Puccinellia
    author: Parl.
    family: Poaceae
    category: monocot
    habit: graminoid
    taxa:
      - {name: Puccinellia phryganodes, author: "(Trin.) Scribn. & Merr.", form: GRASS}
  - name: Triglochin
    author: L.
    family: Juncaginaceae
    category: monocot
    habit: forb
    taxa:
      - {name: Triglochin palustris, author: L., form: FORB}
  - name: Lysichiton
    author: Schott
    family: Araceae
    category: monocot
    habit: forb
    taxa:
      - {name: Lysichiton americanus, author: "Hultén & H. St. John", form: FORB}
  - name: Streptopus
    author: Michx.
    family: Liliaceae
    category: monocot
    habit: forb
    taxa:
      - {name: Streptopus amplexifolius, author: (L.) DC., form: FORB}
  - name: Fritillaria
    author: L.
    family: Liliaceae
    category: monocot
    habit: forb
    taxa:
      - {name: Fritillaria camschatcensis, author: (L.) Ker Gawl., form: FORB}
  - name: Maianthemum
    author: F.H. Wigg.
    family: Asparagaceae
    category: monocot
    habit: forb
    taxa:
      - {name: Maianthemum dilatatum, author: "(Alph. Wood) A. Nelson & J.F. Macbr.", form: FORB}
  - name: Veratrum
    author: L.
    family: Melanthiaceae
    category: monocot
    habit: forb
    taxa:
      - {name: Veratrum viride, author: Aiton, form: FORB}
  - name: Platanthera
    author: Rich.
    family: Orchidaceae
    category: monocot
    habit: forb
    taxa:
      - {name: Platanthera dilatata, author: (Pursh) Lindl. ex L.C. Beck, form: FORB}
  - name: Cypripedium
    author: L.
    family: Orchidaceae
    category: monocot
    habit: forb
    taxa:
      - {name: Cypripedium guttatum, author: Sw., form: FORB}
  - name: Equisetum
    author: L.
    family: Equisetaceae
    category: horsetail
    habit: spore-bearing
    taxa:
      - {name: Equisetum arvense, author: L., form: SPORE_BEARING}
      - {name: Equisetum sylvaticum, author: L., form: SPORE_BEARING}
      - {name: Equisetum fluviatile, author: L., form: SPORE_BEARING}
      - {name: Equisetum scirpoides, author: Michx., form: SPORE_BEARING}
      - {name: Equisetum variegatum, author: "Schleich. ex F. Weber & D. Mohr", form: SPORE_BEARING}
  - name: Athyrium
    author: Roth
    family: Athyriaceae
    category: fern
    habit: spore-bearing
    taxa:
      - {name: Athyrium filix-femina, author: (L.) Roth, form: SPORE_BEARING}
  - name: Dryopteris
    author: Adans.
    family: Dryopteridaceae
    category: fern
    habit: spore-bearing
    taxa:
      - {name: Dryopteris expansa, author: "(C. Presl) Fraser-Jenk. & Jermy", form: SPORE_BEARING}
  - name: Gymnocarpium
    author: Newman
    family: Cystopteridaceae
    category: fern
    habit: spore-bearing
    taxa:
      - {name: Gymnocarpium dryopteris, author: (L.) Newman, form: SPORE_BEARING}
  - name: Spinulum
    author: A. Haines
    family: Lycopodiaceae
    category: lycophyte
    habit: spore-bearing
    taxa:
      - {name: Spinulum annotinum, author: (L.) A. Haines, form: SPORE_BEARING}
  - name: Sphagnum
    author: L.
    family: Sphagnaceae
    category: moss
    habit: moss
    taxa:
      - {name: Sphagnum fuscum, author: (Schimp.) H. Klinggr., form: PEAT_MOSS}
      - {name: Sphagnum girgensohnii, author: Russow, form: PEAT_MOSS}
      - {name: Sphagnum lenense, author: H. Lindb. ex L.I. Savicz, form: PEAT_MOSS}
      - {name: Sphagnum squarrosum, author: Crome, form: PEAT_MOSS}
      - {name: Sphagnum papillosum, author: Lindb., form: PEAT_MOSS}
      - {name: Sphagnum warnstorfii, author: Russow, form: PEAT_MOSS}
      - {name: Sphagnum angustifolium, author: (Warnst.) C.E.O. Jensen, form: PEAT_MOSS}
  - name: Hylocomium
    author: Schimp.
    family: Hylocomiaceae
    category: moss
    habit: moss
    taxa:
      - {name: Hylocomium splendens, author: (Hedw.) Schimp., form: FEATHERMOSS}
  - name: Pleurozium
    author: Mitt.
    family: Hylocomiaceae
    category: moss
    habit: moss
    taxa:
      - {name: Pleurozium schreberi, author: (Willd. ex Brid.) Mitt., form: FEATHERMOSS}
  - name: Rhytidiadelphus
    author: (Limpr.) Warnst.
    family: Hylocomiaceae
    category: moss
    habit: moss
    taxa:
      - {name: Rhytidiadelphus loreus, author: (Hedw.) Warnst., form: FEATHERMOSS}
  - name: Ptilium
    author: De Not.
    family: Hypnaceae
    category: moss
    habit: moss
    taxa:
      - {name: Ptilium crista-castrensis, author: (Hedw.) De Not., form: FEATHERMOSS}
  - name: Aulacomnium
    author: Schwägr.
    family: Aulacomniaceae
    category: moss
    habit: moss
    taxa:
      - {name: Aulacomnium turgidum, author: (Wahlenb.) Schwägr., form: OTHER_MOSS}
      - {name: Aulacomnium palustre, author: (Hedw.) Schwägr., form: OTHER_MOSS}
  - name: Tomentypnum
    author: Loeske
    family: Amblystegiaceae
    category: moss
    habit: moss
    taxa:
      - {name: Tomentypnum nitens, author: (Hedw.) Loeske, form: OTHER_MOSS}
  - name: Sanionia
    author: Loeske
    family: Amblystegiaceae
    category: moss
    habit: moss
    taxa:
      - {name: Sanionia uncinata, author: (Hedw.) Loeske, form: OTHER_MOSS}
  - name: Scorpidium
    author: (Schimp.) Limpr.
    family: Amblystegiaceae
    category: moss
    habit: moss
    taxa:
      - {name: Scorpidium scorpioides, author: (Hedw.) Limpr., form: OTHER_MOSS}
  - name: Dicranum
    author: Hedw.
    family: Dicranaceae
    category: moss
    habit: moss
    taxa:
      - {name: Dicranum elongatum, author: Schleich. ex Schwägr., form: OTHER_MOSS}
      - {name: Dicranum scoparium, author: Hedw., form: OTHER_MOSS}
  - name: Polytrichum
    author: Hedw.
    family: Polytrichaceae
    category: moss
    habit: moss
    taxa:
      - {name: Polytrichum juniperinum, author: Hedw., form: OTHER_MOSS}
      - {name: Polytrichum strictum, author: Menzies ex Brid., form: OTHER_MOSS}
  - name: Racomitrium
    author: Brid.
    family: Grimmiaceae
    category: moss
    habit: moss
    taxa:
      - {name: Racomitrium lanuginosum, author: (Hedw.) Brid., form: OTHER_MOSS}
  - name: Rhytidium
    author: (Sull.) Kindb.
    family: Rhytidiaceae
    category: moss
    habit: moss
    taxa:
      - {name: Rhytidium rugosum, author: (Hedw.) Kindb., form: OTHER_MOSS}
  - name: Ceratodon
    author: Brid.
    family: Ditrichaceae
    category: moss
    habit: moss
    taxa:
      - {name: Ceratodon purpureus, author: (Hedw.) Brid., form: OTHER_MOSS}
  - name: Rhizomnium
    author: (Broth.) T.J. Kop.
    family: Mniaceae
    category: moss
    habit: moss
    taxa:
      - {name: Rhizomnium glabrescens, author: (Kindb.) T.J. Kop., form: OTHER_MOSS}
  - name: Ptilidium
    author: Nees
    family: Ptilidiaceae
    category: liverwort
    habit: liverwort
    taxa:
      - {name: Ptilidium ciliare, author: (L.) Hampe, form: LIVERWORT}
  - name: Marchantia
    author: L.
    family: Marchantiaceae
    category: liverwort
    habit: liverwort
    taxa:
      - {name: Marchantia polymorpha, author: L., form: LIVERWORT}
  - name: Cladonia
    author: P. Browne
    family: Cladoniaceae
    category: lichen
    habit: lichen
    taxa:
      - {name: Cladonia rangiferina, author: (L.) F.H. Wigg., form: LIGHT_LICHEN}
      - {name: Cladonia stellaris, author: "(Opiz) Pouzar & Vězda", form: LIGHT_LICHEN}
      - {name: Cladonia arbuscula, author: (Wallr.) Flot., form: LIGHT_LICHEN}
      - {name: Cladonia gracilis, author: (L.) Willd., form: OTHER_LICHEN}
  - name: Flavocetraria
    author: Kärnefelt & A. Thell
    family: Parmeliaceae
    category: lichen
    habit: lichen
    taxa:
      - {name: Flavocetraria cucullata, author: "(Bellardi) Kärnefelt & A. Thell", form: LIGHT_LICHEN}
      - {name: Flavocetraria nivalis, author: "(L.) Kärnefelt & A. Thell", form: LIGHT_LICHEN}
  - name: Cetraria
    author: Ach.
    family: Parmeliaceae
    category: lichen
    habit: lichen
    taxa:
      - {name: Cetraria islandica, author: (L.) Ach., form: OTHER_LICHEN}
  - name: Dactylina
    author: Nyl.
    family: Parmeliaceae
    category: lichen
    habit: lichen
    taxa:
      - {name: Dactylina arctica, author: (Hook. f.) Nyl., form: LIGHT_LICHEN}
  - name: Alectoria
    author: Ach.
    family: Parmeliaceae
    category: lichen
    habit: lichen
    taxa:
      - {name: Alectoria ochroleuca, author: (Hoffm.) A. Massal., form: LIGHT_LICHEN}
  - name: Masonhalea
    author: Kärnefelt
    family: Parmeliaceae
    category: lichen
    habit: lichen
    taxa:
      - {name: Masonhalea richardsonii, author: (Hook.) Kärnefelt, form: OTHER_LICHEN}
  - name: Thamnolia
    author: Ach. ex Schaer.
    family: Icmadophilaceae
    category: lichen
    habit: lichen
    taxa:
      - {name: Thamnolia vermicularis, author: (Sw.) Ach. ex Schaer., form: LIGHT_LICHEN}
  - name: Peltigera
    author: Willd.
    family: Peltigeraceae
    category: lichen
    habit: lichen
    taxa:
      - {name: Peltigera aphthosa, author: (L.) Willd., form: OTHER_LICHEN}
  - name: Nephroma
    author: Ach.
    family: Nephromataceae
    category: lichen
    habit: lichen
    taxa:
      - {name: Nephroma arcticum, author: (L.) Torss., form: OTHER_LICHEN}
  - name: Stereocaulon
    author: Hoffm.
    family: Stereocaulaceae
    category: lichen
    habit: lichen
    taxa:
      - {name: Stereocaulon paschale, author: (L.) Hoffm., form: LIGHT_LICHEN}
  - name: Sphaerophorus
    author: Pers.
    family: Sphaerophoraceae
    category: lichen
    habit: lichen
    taxa:
      - {name: Sphaerophorus globosus, author: (Huds.) Vain., form: OTHER_LICHEN}

synonyms:
  - {name: Ledum groenlandicum, author: Oeder, accepted: Rhododendron groenlandicum}
  - {name: Ledum palustre ssp. decumbens, author: (Aiton) Hultén, accepted: Rhododendron tomentosum ssp. decumbens}
  - {name: Ledum decumbens, author: (Aiton) Lodd. ex Steud., accepted: Rhododendron tomentosum ssp. decumbens}
  - {name: Menziesia ferruginea, author: Sm., accepted: Rhododendron menziesii}
  - {name: Epilobium angustifolium, author: L., accepted: Chamerion angustifolium}
  - {name: Epilobium latifolium, author: L., accepted: Chamerion latifolium}
  - {name: Polygonum viviparum, author: L., accepted: Bistorta vivipara}
  - {name: Potentilla fruticosa, author: L., accepted: Dasiphora fruticosa}
  - {name: Potentilla palustris, author: (L.) Scop., accepted: Comarum palustre}
  - {name: Arctostaphylos alpina, author: (L.) Spreng., accepted: Arctous alpina}
  - {name: Arctostaphylos rubra, author: "(Rehder & E.H. Wilson) Fernald", accepted: Arctous rubra}
  - {name: Loiseleuria procumbens, author: (L.) Desv., accepted: Kalmia procumbens}
  - {name: Salix planifolia ssp. pulchra, author: (Cham.) Argus, accepted: Salix pulchra}
  - {name: Salix lanata ssp. richardsonii, author: (Hook.) A.K. Skvortsov, accepted: Salix richardsonii}
  - {name: Alnus sinuata, author: (Regel) Rydb., accepted: Alnus alnobetula ssp. sinuata}
  - {name: Alnus viridis ssp. fruticosa, author: (Rupr.) Nyman, accepted: Alnus alnobetula ssp. fruticosa}
  - {name: Alnus tenuifolia, author: Nutt., accepted: Alnus incana ssp. tenuifolia}
  - {name: Chamaecyparis nootkatensis, author: (D. Don) Spach, accepted: Callitropsis nootkatensis}
  - {name: Elymus mollis, author: Trin., accepted: Leymus mollis}
  - {name: Hierochloe alpina, author: "(Sw. ex Willd.) Roem. & Schult.", accepted: Anthoxanthum monticola}
  - {name: Heracleum lanatum, author: Michx., accepted: Heracleum maximum}
  - {name: Fauria crista-galli, author: (Menzies ex Hook.) Makino, accepted: Nephrophyllidium crista-galli}
  - {name: Lycopodium annotinum, author: L., accepted: Spinulum annotinum}
  - {name: Aster sibiricus, author: L., accepted: Eurybia sibirica}
  - {name: Cassiope stelleriana, author: (Pall.) DC., accepted: Harrimanella stelleriana}
  - {name: Pyrola secunda, author: L., accepted: Orthilia secunda}
  - {name: Cladina rangiferina, author: (L.) Nyl., accepted: Cladonia rangiferina}
  - {name: Cladina stellaris, author: (Opiz) Brodo, accepted: Cladonia stellaris}
  - {name: Cetraria cucullata, author: (Bellardi) Ach., accepted: Flavocetraria cucullata}
  - {name: Cetraria nivalis, author: (L.) Ach., accepted: Flavocetraria nivalis}
  - {name: Drepanocladus uncinatus, author: (Hedw.) Warnst., accepted: Sanionia uncinata}
  - {name: Cornus canadensis, author: L., accepted: Chamaepericlymenum canadense}
  - {name: Cornus suecica, author: L., accepted: Chamaepericlymenum suecicum}

lifeForms:
  - {name: Forb, habit: forb}
  - {name: Graminoid, habit: graminoid}
  - {name: Shrub, habit: shrub}
  - {name: Dwarf Shrub, habit: dwarf shrub}
  - {name: Fern, habit: spore-bearing}
  - {name: Moss, habit: moss}
  - {name: Liverwort, habit: liverwort}
  - {name: Lichen, habit: lichen}
  - {name: Crustose Lichen, habit: lichen}
  - {name: Foliose Lichen, habit: lichen}
  - {name: Fruticose Lichen, habit: lichen}
  - {name: Fungus, habit: fungus}
  - {name: Algae, habit: algae}
