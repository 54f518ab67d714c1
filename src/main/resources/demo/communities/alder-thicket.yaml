structuralClass: tall shrub
gradesInto: subalpine-meadow
habitat:
  physiography: subalpine
  geomorphology: colluvial deposit
  macrotopography: slope concave
  microtopography: undulating
  moisture: [mesic, hygric]
  drainage: well drained
  disturbances: [none, geomorphic process]
  soil: ash soil
  ph: [5.3, 4.4]
  conductivity: [35, 90]
  microreliefCm: [15, 50]
ground:
  biotic: 10
  litter (< 2 mm): 78
  dead down wood (≥ 2 mm): 9
  stone: 3
throughout:
  Alnus alnobetula ssp. sinuata: 62
  Calamagrostis canadensis: 18
  Dryopteris expansa: 14
  Rubus spectabilis: 12
  Sambucus racemosa: 5
  Gymnocarpium dryopteris: 4
  Sanionia uncinata: 2
  Streptopus amplexifolius: 1
drier:
  Populus trichocarpa: 5
  Chamerion angustifolium: 4
  Picea sitchensis: 2
  Spinulum annotinum: 1
wetter:
  Oplopanax horridus: 14
  Athyrium filix-femina: 12
  Salix barclayi: 6
  Equisetum arvense: 4
  Veratrum viride: 2
  Heracleum maximum: 2
