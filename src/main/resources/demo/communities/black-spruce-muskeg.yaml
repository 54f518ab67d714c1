structuralClass: dwarf needleleaf forest
gradesInto: white-spruce-forest
canopyHeightM: 2.7
habitat:
  physiography: lowland
  geomorphology: valley, lowland
  macrotopography: toeslope
  microtopography: hummocks
  moisture: [hygric-mesic heterogenous, hygric, hydric-hygric heterogenous]
  drainage: poorly drained
  disturbances: [none, none, permafrost dynamics]
  soil: muskeg peat
  ph: [4.7, 3.8]
  conductivity: [35, 90]
  waterDepthCm: [-38, -8]
  microreliefCm: [20, 45]
ground:
  biotic: 80
  litter (< 2 mm): 18
  dead down wood (≥ 2 mm): 2
throughout:
  Picea mariana: 22
  Rhododendron groenlandicum: 18
  Pleurozium schreberi: 18
  Vaccinium vitis-idaea: 11
  Vaccinium uliginosum: 9
  Rubus chamaemorus: 5
  Betula glandulosa: 4
  Equisetum sylvaticum: 3
  Peltigera aphthosa: 1.5
drier:
  Hylocomium splendens: 20
  Cladonia rangiferina: 7
  Carex bigelowii: 4
  Empetrum nigrum: 3
  Cladonia arbuscula: 2
  Geocaulon lividum: 1
  Nephroma arcticum: 1
  Equisetum scirpoides: 0.5
wetter:
  Sphagnum fuscum: 24
  Sphagnum angustifolium: 12
  Eriophorum vaginatum: 8
  Chamaedaphne calyculata: 5
  Rhododendron tomentosum ssp. decumbens: 5
  Larix laricina: 3
  Polytrichum strictum: 2
  Oxycoccus microcarpus: 1
  Drosera rotundifolia: 0.2
