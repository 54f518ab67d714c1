structuralClass: broadleaf forest
gradesInto: white-spruce-forest
canopyHeightM: 16
habitat:
  physiography: upland
  geomorphology: hill
  macrotopography: slope convex
  microtopography: undulating
  moisture: [mesic-xeric heterogenous, mesic]
  drainage: well drained
  disturbances: [none, none, insect damage]
  soil: forest loess
  ph: [6.3, 5.3]
  conductivity: [35, 90]
  microreliefCm: [8, 25]
ground:
  biotic: 12
  litter (< 2 mm): 80
  dead down wood (≥ 2 mm): 8
throughout:
  Betula neoalaskana: 38
  Rosa acicularis: 10
  Calamagrostis canadensis: 9
  Viburnum edule: 7
  Chamaepericlymenum canadense: 6
  Picea glauca: 5
  Hylocomium splendens: 5
  Linnaea borealis: 3
  Chamerion angustifolium: 3
  Mertensia paniculata: 1
drier:
  Populus tremuloides: 34
  Shepherdia canadensis: 6
  Arctostaphylos uva-ursi: 5
  Salix bebbiana: 4
  Galium boreale: 1
  Cypripedium guttatum: 0.3
wetter:
  Alnus alnobetula ssp. fruticosa: 12
  Equisetum sylvaticum: 6
  Spinulum annotinum: 4
  Gymnocarpium dryopteris: 4
  Ribes triste: 2
  Dicranum scoparium: 1
