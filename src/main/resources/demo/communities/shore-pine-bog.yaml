structuralClass: bog meadow
gradesInto: hemlock-rainforest
canopyHeightM: 4
habitat:
  physiography: lowland
  geomorphology: marine, terrace
  macrotopography: organic deposits, bog
  microtopography: ponds
  moisture: [hygric, hydric-hygric heterogenous, hydric]
  drainage: poorly drained
  disturbances: [none]
  soil: bog peat
  ph: [4.3, 3.7]
  conductivity: [35, 90]
  waterDepthCm: [-22, 4]
  microreliefCm: [10, 35]
ground:
  biotic: 82
  litter (< 2 mm): 12
  organic soil: 6
throughout:
  Sphagnum papillosum: 30
  Trichophorum cespitosum: 20
  Pinus contorta: 7
  Carex pluriflora: 7
  Nephrophyllidium crista-galli: 6
  Kalmia microphylla: 2
  Drosera rotundifolia: 1
  Oxycoccus microcarpus: 1
  Coptis trifolia: 0.5
drier:
  Sphagnum fuscum: 18
  Empetrum nigrum: 9
  Rhododendron groenlandicum: 6
  Juniperus communis: 3
  Callitropsis nootkatensis: 3
  Chamaepericlymenum suecicum: 2
  Cladonia rangiferina: 2
  Tsuga mertensiana: 2
wetter:
  Eriophorum angustifolium: 6
  Carex pauciflora: 5
  Menyanthes trifoliata: 3
  Carex limosa: 3
  Andromeda polifolia: 2
  Platanthera dilatata: 0.3
