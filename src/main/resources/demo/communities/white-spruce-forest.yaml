structuralClass: needleleaf forest
gradesInto: birch-and-aspen-forest
canopyHeightM: 21
habitat:
  physiography: upland
  geomorphology: aeolian deposit, silt
  macrotopography: slope planar
  microtopography: mounds caused by trees
  moisture: [mesic]
  drainage: well drained
  disturbances: [none, none, insect damage]
  soil: forest loess
  ph: [6.2, 5.2]
  conductivity: [35, 90]
  microreliefCm: [10, 35]
ground:
  biotic: 66
  litter (< 2 mm): 27
  dead down wood (≥ 2 mm): 7
throughout:
  Hylocomium splendens: 45
  Picea glauca: 42
  Rosa acicularis: 7
  Vaccinium vitis-idaea: 6
  Linnaea borealis: 4
  Chamaepericlymenum canadense: 4
  Geocaulon lividum: 2
  Mertensia paniculata: 1.5
  Peltigera aphthosa: 1.5
  Orthilia secunda: 0.5
drier:
  Betula neoalaskana: 8
  Shepherdia canadensis: 3
  Viburnum edule: 3
  Lupinus arcticus: 1
  Juniperus communis: 1
  Moneses uniflora: 0.2
wetter:
  Alnus alnobetula ssp. fruticosa: 14
  Pleurozium schreberi: 12
  Equisetum arvense: 9
  Rhododendron groenlandicum: 5
  Ptilium crista-castrensis: 4
  Picea mariana: 4
  Calamagrostis canadensis: 3
  Spinulum annotinum: 1
