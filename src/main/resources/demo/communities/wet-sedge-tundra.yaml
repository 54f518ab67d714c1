structuralClass: sedge meadow
gradesInto: tussock-tundra
habitat:
  physiography: lowland
  geomorphology: coastal plain
  macrotopography: polygons low-center
  microtopography: polygonal
  moisture: [hygric, hydric-hygric heterogenous, hydric]
  drainage: poorly drained
  disturbances: [none, permafrost dynamics]
  soil: sedge peat
  ph: [6.4, 5.6]
  conductivity: [130, 260]
  waterDepthCm: [-12, 9]
  microreliefCm: [10, 35]
ground:
  biotic: 45
  litter (< 2 mm): 45
  organic soil: 10
throughout:
  Carex aquatilis: 35
  Eriophorum angustifolium: 14
  Dupontia fisheri: 4
  Aulacomnium palustre: 4
  Pedicularis albolabiata: 1
  Saxifraga hirculus: 0.5
  Juncus biglumis: 0.2
drier:
  Salix pulchra: 7
  Tomentypnum nitens: 7
  Aulacomnium turgidum: 6
  Carex rariflora: 5
  Salix fuscescens: 4
  Carex membranacea: 3
  Petasites frigidus: 2
  Salix ovalifolia: 2
  Poa arctica: 1
  Saxifraga cernua: 0.3
wetter:
  Scorpidium scorpioides: 22
  Carex chordorrhiza: 8
  Eriophorum scheuchzeri: 4
  Carex rotundata: 4
  Arctophila fulva: 3
  Comarum palustre: 2
  Caltha palustris: 1
  Hippuris vulgaris: 0.5
