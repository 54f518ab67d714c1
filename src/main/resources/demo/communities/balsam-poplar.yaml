structuralClass: broadleaf forest
gradesInto: floodplain-willow
canopyHeightM: 19
habitat:
  physiography: riverine
  geomorphology: floodplain
  macrotopography: floodplain terrace
  microtopography: ridges and swales
  moisture: [mesic, hygric]
  drainage: well drained
  disturbances: [riparian, riparian, wildlife beaver]
  soil: river silt
  ph: [7.5, 6.7]
  conductivity: [160, 300]
  waterDepthCm: [-150, -70]
  microreliefCm: [15, 50]
ground:
  biotic: 12
  litter (< 2 mm): 76
  dead down wood (≥ 2 mm): 8
  mineral soil: 4
throughout:
  Populus balsamifera: 48
  Alnus incana ssp. tenuifolia: 24
  Equisetum arvense: 18
  Rosa acicularis: 12
  Calamagrostis canadensis: 6
  Viburnum edule: 6
  Sanionia uncinata: 2
  Mertensia paniculata: 1.5
  Pyrola asarifolia: 1
drier:
  Picea glauca: 8
  Shepherdia canadensis: 3
  Chamerion angustifolium: 2
  Galium boreale: 1
  Hedysarum americanum: 1
  Orthilia secunda: 0.6
wetter:
  Salix alaxensis: 6
  Ribes triste: 3
  Salix arbusculoides: 3
  Rubus arcticus: 1
  Aconitum delphiniifolium: 0.3
