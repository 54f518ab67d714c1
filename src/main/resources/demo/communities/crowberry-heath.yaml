structuralClass: dwarf shrub
gradesInto: maritime-meadow
habitat:
  physiography: volcanic
  geomorphology: volcanic, tephra
  macrotopography: slope convex
  microtopography: treads and risers
  moisture: [mesic, hygric-mesic heterogenous]
  drainage: well drained
  disturbances: [none, aeolian process]
  soil: ash soil
  ph: [5.9, 5.1]
  conductivity: [35, 90]
  microreliefCm: [10, 35]
ground:
  biotic: 74
  litter (< 2 mm): 20
  mineral soil: 3
  gravel: 3
throughout:
  Empetrum nigrum: 48
  Racomitrium lanuginosum: 14
  Rhytidiadelphus loreus: 9
  Calamagrostis nutkaensis: 6
  Carex macrochaeta: 5
  Salix arctica: 4
  Chamaepericlymenum suecicum: 3
  Linnaea borealis: 1
  Bistorta vivipara: 0.4
drier:
  Cladonia arbuscula: 8
  Kalmia procumbens: 5
  Cassiope lycopodioides: 3
  Vaccinium vitis-idaea: 3
  Sphaerophorus globosus: 2
  Thamnolia vermicularis: 1
  Campanula lasiocarpa: 0.4
wetter:
  Phyllodoce aleutica: 6
  Vaccinium uliginosum: 5
  Carex pluriflora: 4
  Trichophorum cespitosum: 4
  Geum calthifolium: 3
  Coptis trifolia: 0.6
  Platanthera dilatata: 0.3
