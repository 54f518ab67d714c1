structuralClass: dwarf shrub
gradesInto: lichen-heath
habitat:
  physiography: alpine
  geomorphology: mountain
  macrotopography: ridge
  microtopography: stripes (non-sorted, sorted)
  moisture: [xeric, mesic-xeric heterogenous, mesic]
  drainage: well drained
  disturbances: [none, solifluction, aeolian process]
  soil: fellfield soil
  ph: [7.6, 6.3]
  conductivity: [140, 70]
  microreliefCm: [3, 15]
ground:
  biotic: 35
  litter (< 2 mm): 15
  gravel: 28
  cobble: 12
  stone: 4
  mineral soil: 6
throughout:
  Dryas ajanensis: 28
  Rhytidium rugosum: 5
  Salix phlebophylla: 4
  Carex rupestris: 3
  Flavocetraria nivalis: 3
  Thamnolia vermicularis: 2
  Silene acaulis: 1.5
  Oxytropis maydelliana: 1
  Bistorta vivipara: 0.6
  Pedicularis lanata: 0.4
drier:
  Racomitrium lanuginosum: 4
  Alectoria ochroleuca: 3
  Saxifraga oppositifolia: 2
  Salix rotundifolia: 2
  Anthoxanthum monticola: 1
  Luzula confusa: 0.5
  Campanula lasiocarpa: 0.3
wetter:
  Dryas integrifolia: 14
  Salix reticulata: 8
  Cassiope tetragona: 8
  Tomentypnum nitens: 7
  Carex scirpoidea: 3
  Salix arctica: 3
  Rhododendron lapponicum: 2
  Astragalus umbellatus: 1
  Anemone parviflora: 0.5
  Arnica lessingii: 0.4
  Pedicularis capitata: 0.3
