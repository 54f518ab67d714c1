structuralClass: sedge emergent
gradesInto: black-spruce-muskeg
habitat:
  physiography: lacustrine
  geomorphology: basin
  macrotopography: organic deposits, fen
  microtopography: string
  moisture: [hydric, aquatic-hydric heterogenous]
  drainage: flooded
  disturbances: [none, none, wildlife beaver]
  soil: fen peat
  ph: [5.5, 6.6]
  conductivity: [90, 240]
  waterDepthCm: [-4, 24]
  microreliefCm: [5, 20]
ground:
  biotic: 35
  litter (< 2 mm): 45
  organic soil: 20
throughout:
  Carex aquatilis: 24
  Carex utriculata: 16
  Comarum palustre: 9
  Equisetum fluviatile: 8
  Sphagnum squarrosum: 6
  Eriophorum angustifolium: 4
drier:
  Myrica gale: 14
  Sphagnum warnstorfii: 9
  Calamagrostis canadensis: 8
  Chamaedaphne calyculata: 4
  Salix fuscescens: 3
  Betula nana: 3
  Andromeda polifolia: 1.5
wetter:
  Menyanthes trifoliata: 16
  Scorpidium scorpioides: 8
  Carex limosa: 6
  Carex chordorrhiza: 5
  Hippuris vulgaris: 1
  Caltha palustris: 0.6
