structuralClass: lichen tundra
gradesInto: birch-shrub-tundra
habitat:
  physiography: alpine
  geomorphology: plateau
  macrotopography: shoulder
  microtopography: frost scars and boils
  moisture: [xeric, mesic-xeric heterogenous, mesic]
  drainage: well drained
  disturbances: [none, wildlife foraging, wildlife trampling]
  soil: fellfield soil
  ph: [5.2, 4.6]
  conductivity: [35, 90]
  microreliefCm: [3, 15]
ground:
  biotic: 72
  litter (< 2 mm): 12
  gravel: 8
  cobble: 5
  boulder: 3
throughout:
  Cladonia rangiferina: 18
  Cladonia stellaris: 14
  Empetrum nigrum: 10
  Cladonia arbuscula: 9
  Vaccinium uliginosum: 6
  Flavocetraria cucullata: 5
  Kalmia procumbens: 5
  Arctous alpina: 4
  Cetraria islandica: 2
  Cladonia gracilis: 1
  Anthoxanthum monticola: 1
drier:
  Alectoria ochroleuca: 6
  Flavocetraria nivalis: 4
  Racomitrium lanuginosum: 4
  Diapensia obovata: 3
  Sphaerophorus globosus: 2
  Salix phlebophylla: 2
  Carex microchaeta: 2
  Thamnolia vermicularis: 1
wetter:
  Betula nana: 9
  Rhododendron tomentosum ssp. decumbens: 5
  Vaccinium vitis-idaea: 5
  Carex bigelowii: 3
  Dicranum elongatum: 3
  Stereocaulon paschale: 3
  Nephroma arcticum: 1
