structuralClass: forb meadow
gradesInto: mountain-heath
habitat:
  physiography: subalpine
  geomorphology: mountain
  macrotopography: bench
  microtopography: hummocks
  moisture: [mesic, hygric]
  drainage: well drained
  disturbances: [none, wildlife digging]
  soil: ash soil
  ph: [5.7, 4.9]
  conductivity: [35, 90]
  microreliefCm: [8, 25]
ground:
  biotic: 25
  litter (< 2 mm): 72
  mineral soil: 3
throughout:
  Calamagrostis canadensis: 22
  Geranium erianthum: 9
  Chamerion angustifolium: 9
  Sanguisorba stipulata: 8
  Lupinus nootkatensis: 7
  Carex macrochaeta: 7
  Aconitum delphiniifolium: 1
  Rubus arcticus: 1
  Fritillaria camschatcensis: 0.6
drier:
  Festuca altaica: 8
  Empetrum nigrum: 4
  Hylocomium splendens: 4
  Achillea millefolium: 2
  Artemisia tilesii: 1
wetter:
  Veratrum viride: 8
  Valeriana sitchensis: 7
  Heracleum maximum: 7
  Salix barclayi: 7
  Athyrium filix-femina: 6
  Nephrophyllidium crista-galli: 3
  Equisetum arvense: 3
