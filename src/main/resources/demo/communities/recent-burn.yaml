structuralClass: forb meadow
gradesInto: black-spruce-muskeg
habitat:
  physiography: upland
  geomorphology: hill
  macrotopography: slope planar
  microtopography: debris
  moisture: [mesic, hygric-mesic heterogenous]
  drainage: moderately drained
  disturbances: [fire]
  soil: forest loess
  ph: [6.5, 5.4]
  conductivity: [35, 90]
  microreliefCm: [10, 35]
ground:
  biotic: 35
  litter (< 2 mm): 30
  dead down wood (≥ 2 mm): 16
  organic soil: 12
  mineral soil: 7
throughout:
  Chamerion angustifolium: 30
  Ceratodon purpureus: 22
  Calamagrostis canadensis: 12
  Polytrichum juniperinum: 8
  Salix bebbiana: 5
  Vaccinium uliginosum: 4
  Rhododendron groenlandicum: 4
  Rosa acicularis: 3
drier:
  Populus tremuloides: 4
  Betula neoalaskana: 3
  Vaccinium vitis-idaea: 3
  Taraxacum officinale: 0.3
wetter:
  Equisetum sylvaticum: 10
  Marchantia polymorpha: 7
  Salix pulchra: 3
  Rubus chamaemorus: 2
  Arctagrostis latifolia: 2
