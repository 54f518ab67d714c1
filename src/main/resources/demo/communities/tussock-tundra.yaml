structuralClass: tussock tundra
gradesInto: birch-shrub-tundra
habitat:
  physiography: upland
  geomorphology: hill
  macrotopography: slope planar
  microtopography: tussocks
  moisture: [mesic, hygric-mesic heterogenous, hygric]
  drainage: poorly drained
  disturbances: [none, none, wildlife foraging]
  soil: tussock soil
  ph: [4.9, 4.2]
  conductivity: [35, 90]
  waterDepthCm: [-34, -10]
  microreliefCm: [15, 30]
ground:
  biotic: 55
  litter (< 2 mm): 42
  mineral soil: 1
  organic soil: 2
throughout:
  Eriophorum vaginatum: 32
  Betula nana ssp. exilis: 14
  Rhododendron tomentosum ssp. decumbens: 13
  Vaccinium vitis-idaea: 11
  Hylocomium splendens: 9
  Aulacomnium turgidum: 7
  Salix pulchra: 5
  Dicranum elongatum: 5
  Peltigera aphthosa: 1
  Ptilidium ciliare: 1
  Pedicularis labradorica: 0.4
drier:
  Carex bigelowii: 8
  Cassiope tetragona: 5
  Flavocetraria cucullata: 4
  Empetrum nigrum: 4
  Cladonia rangiferina: 3
  Bistorta plumosa: 1
  Cetraria islandica: 1
  Dactylina arctica: 0.6
  Pyrola grandiflora: 0.5
  Saussurea angustifolia: 0.4
wetter:
  Sphagnum lenense: 14
  Sphagnum warnstorfii: 8
  Rubus chamaemorus: 7
  Sphagnum angustifolium: 4
  Andromeda polifolia: 2
  Polytrichum strictum: 2
  Eriophorum angustifolium: 2
