structuralClass: grass meadow
gradesInto: salt-marsh
habitat:
  physiography: coastal
  geomorphology: marine, shore
  macrotopography: beach ridge
  microtopography: ridges and swales
  moisture: [xeric, mesic-xeric heterogenous, mesic]
  drainage: well drained
  disturbances: [aeolian process, tidal]
  soil: dune sand
  ph: [7.8, 6.7]
  conductivity: [450, 200]
  microreliefCm: [15, 60]
ground:
  biotic: 8
  litter (< 2 mm): 34
  mineral soil: 44
  gravel: 9
  dead down wood (≥ 2 mm): 5
throughout:
  Leymus mollis: 46
  Lathyrus japonicus: 12
  Senecio pseudoarnica: 7
  Ligusticum scothicum: 3
drier:
  Honckenya peploides: 10
  Mertensia maritima: 3
wetter:
  Festuca rubra: 7
  Angelica lucida: 4
  Achillea millefolium: 3
  Lupinus nootkatensis: 3
  Potentilla anserina: 2
  Sanionia uncinata: 2
  Artemisia tilesii: 1
