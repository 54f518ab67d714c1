structuralClass: tall shrub
gradesInto: balsam-poplar
habitat:
  physiography: riverine
  geomorphology: floodplain
  macrotopography: floodplain bar
  microtopography: channeled
  moisture: [mesic-xeric heterogenous, mesic, hygric]
  drainage: well drained
  disturbances: [riparian]
  soil: river gravel
  ph: [8.0, 7.1]
  conductivity: [220, 380]
  waterDepthCm: [-110, -45]
  microreliefCm: [10, 45]
ground:
  biotic: 15
  litter (< 2 mm): 40
  mineral soil: 25
  gravel: 12
  cobble: 6
  dead down wood (≥ 2 mm): 2
throughout:
  Salix alaxensis: 42
  Equisetum arvense: 10
  Sanionia uncinata: 5
  Hedysarum americanum: 4
  Eurybia sibirica: 3
  Artemisia tilesii: 2
  Astragalus alpinus: 2
  Festuca rubra: 1.5
drier:
  Salix glauca: 8
  Chamerion latifolium: 6
  Arctous rubra: 5
  Lupinus arcticus: 4
  Shepherdia canadensis: 3
  Dasiphora fruticosa: 2
  Ceratodon purpureus: 2
wetter:
  Salix richardsonii: 14
  Salix arbusculoides: 8
  Calamagrostis canadensis: 6
  Salix pulchra: 5
  Equisetum variegatum: 4
  Anemone parviflora: 0.6
  Polemonium acutiflorum: 0.5
  Stellaria longipes: 0.3
