structuralClass: tidal marsh
gradesInto: beach-rye
habitat:
  physiography: coastal
  geomorphology: delta
  macrotopography: tidal flat
  microtopography: plane
  moisture: [brackish]
  drainage: flooded
  disturbances: [tidal]
  soil: tidal silt
  ph: [6.7, 7.6]
  conductivity: [4000, 19000]
  waterDepthCm: [-20, 5]
  microreliefCm: [2, 12]
ground:
  biotic: 14
  litter (< 2 mm): 36
  mineral soil: 48
  animal litter: 2
throughout:
  Carex ramenskii: 34
  Carex lyngbyei: 14
  Potentilla anserina: 9
  Stellaria humifusa: 2
  Triglochin palustris: 0.8
drier:
  Salix ovalifolia: 6
  Carex rariflora: 5
  Leymus mollis: 4
  Festuca rubra: 2
  Dupontia fisheri: 2
wetter:
  Carex subspathacea: 20
  Puccinellia phryganodes: 14
  Hippuris vulgaris: 1
