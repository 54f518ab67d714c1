structuralClass: low shrub
gradesInto: tussock-tundra
habitat:
  physiography: upland
  geomorphology: glacial deposit
  macrotopography: moraine
  microtopography: hummocks
  moisture: [mesic-xeric heterogenous, mesic]
  drainage: moderately drained
  disturbances: [none, none, wildlife foraging]
  soil: tundra loam
  ph: [5.3, 4.6]
  conductivity: [35, 90]
  waterDepthCm: [-70, -30]
  microreliefCm: [10, 30]
ground:
  biotic: 62
  litter (< 2 mm): 35
  cobble: 2
  mineral soil: 1
throughout:
  Betula nana ssp. exilis: 28
  Hylocomium splendens: 20
  Vaccinium uliginosum: 18
  Vaccinium vitis-idaea: 9
  Rhododendron tomentosum ssp. decumbens: 8
  Empetrum nigrum: 8
  Carex bigelowii: 6
  Peltigera aphthosa: 1.5
  Poa arctica: 0.5
  Pedicularis labradorica: 0.3
drier:
  Betula glandulosa: 14
  Cladonia rangiferina: 8
  Cladonia stellaris: 5
  Stereocaulon paschale: 4
  Festuca altaica: 4
  Salix glauca: 4
  Flavocetraria cucullata: 3
  Arctous alpina: 3
  Polytrichum juniperinum: 2
  Masonhalea richardsonii: 0.6
wetter:
  Salix pulchra: 16
  Pleurozium schreberi: 10
  Aulacomnium palustre: 5
  Petasites frigidus: 3
  Arctagrostis latifolia: 2
  Spiraea stevenii: 2
  Equisetum arvense: 2
  Valeriana capitata: 0.5
  Polemonium acutiflorum: 0.4
