structuralClass: needleleaf forest
gradesInto: shore-pine-bog
canopyHeightM: 34
habitat:
  physiography: montane
  geomorphology: fjord
  macrotopography: footslope
  microtopography: mounds caused by trees
  moisture: [mesic, hygric]
  drainage: moderately drained
  disturbances: [none, weather process, timber harvest]
  soil: forest podzol
  ph: [4.6, 3.9]
  conductivity: [35, 90]
  microreliefCm: [30, 90]
ground:
  biotic: 62
  litter (< 2 mm): 20
  dead down wood (≥ 2 mm): 18
throughout:
  Tsuga heterophylla: 52
  Rhytidiadelphus loreus: 28
  Vaccinium ovalifolium: 26
  Picea sitchensis: 20
  Hylocomium splendens: 20
  Chamaepericlymenum canadense: 6
  Rhododendron menziesii: 6
  Rhizomnium glabrescens: 6
  Rubus pedatus: 4
  Coptis aspleniifolia: 2
  Streptopus amplexifolius: 0.6
drier:
  Vaccinium parvifolium: 5
  Dryopteris expansa: 5
  Gymnocarpium dryopteris: 5
  Tiarella trifoliata: 2
  Dicranum scoparium: 2
  Moneses uniflora: 0.2
wetter:
  Sphagnum girgensohnii: 10
  Lysichiton americanus: 9
  Callitropsis nootkatensis: 8
  Oplopanax horridus: 7
  Tsuga mertensiana: 5
  Maianthemum dilatatum: 2
  Athyrium filix-femina: 2
