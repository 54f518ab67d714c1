structuralClass: grass meadow
gradesInto: crowberry-heath
habitat:
  physiography: coastal
  geomorphology: marine, terrace
  macrotopography: footslope
  microtopography: hummocks
  moisture: [mesic, hygric]
  drainage: moderately drained
  disturbances: [none, historic anthropogenic]
  soil: ash soil
  ph: [6.1, 5.3]
  conductivity: [35, 90]
  microreliefCm: [10, 30]
ground:
  biotic: 25
  litter (< 2 mm): 73
  mineral soil: 2
throughout:
  Calamagrostis nutkaensis: 28
  Carex macrochaeta: 14
  Lupinus nootkatensis: 7
  Rhytidiadelphus loreus: 7
  Geranium erianthum: 6
  Angelica lucida: 6
  Arnica unalaschkensis: 3
  Achillea millefolium: 2
  Fritillaria camschatcensis: 1
drier:
  Leymus mollis: 12
  Festuca rubra: 5
  Empetrum nigrum: 5
  Ligusticum scothicum: 1
wetter:
  Athyrium filix-femina: 12
  Heracleum maximum: 10
  Carex lyngbyei: 4
  Maianthemum dilatatum: 3
  Streptopus amplexifolius: 1
  Platanthera dilatata: 0.6
