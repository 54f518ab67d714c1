structuralClass: dwarf shrub
gradesInto: subalpine-meadow
habitat:
  physiography: alpine
  geomorphology: mountain
  macrotopography: cirque
  microtopography: solifluction lobes
  moisture: [mesic-xeric heterogenous, mesic]
  drainage: well drained
  disturbances: [none, solifluction]
  soil: ash soil
  ph: [5.3, 4.6]
  conductivity: [35, 90]
  microreliefCm: [5, 25]
ground:
  biotic: 66
  litter (< 2 mm): 20
  cobble: 6
  bedrock (exposed): 8
throughout:
  Harrimanella stelleriana: 24
  Luetkea pectinata: 14
  Phyllodoce aleutica: 14
  Empetrum nigrum: 14
  Dicranum scoparium: 5
  Vaccinium uliginosum: 4
  Cetraria islandica: 2
drier:
  Cladonia arbuscula: 6
  Racomitrium lanuginosum: 6
  Carex microchaeta: 3
  Salix arctica: 3
  Stereocaulon paschale: 3
  Kalmia procumbens: 2
  Campanula lasiocarpa: 0.4
wetter:
  Nephrophyllidium crista-galli: 6
  Carex macrochaeta: 5
  Pleurozium schreberi: 5
  Tsuga mertensiana: 3
  Geum calthifolium: 2
  Sanguisorba stipulata: 1
