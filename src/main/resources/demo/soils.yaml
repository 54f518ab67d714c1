# Soil profiles, from the surface down. A horizon is its master letter and then its suffixes.
sedge peat:
  soilClass: terric fibristels
  cryoturbated: true
  horizons:
    - {primary: [O, i], thicknessCm: [10, 18], colour: [7.5YR, 3, 3]}
    - {primary: [O, e], thicknessCm: [14, 24], colour: [10YR, 2, 2]}
    - {primary: [C, g], thicknessCm: [5, 12], colour: [5Y, 4, 1],
       mineral: {texture: silt loam, clay: 14, fragments: 0, structure: massive},
       redox: [7.5YR, 5, 6]}
    - {primary: [C, g, f], thicknessCm: [8, 14], colour: [N, 4, -1],
       mineral: {texture: silt loam, clay: 14, fragments: 0, structure: massive}}
tussock soil:
  soilClass: ruptic histoturbels
  cryoturbated: true
  horizons:
    - {primary: [O, i], thicknessCm: [5, 11], colour: [7.5YR, 4, 4]}
    - {primary: [O, e], thicknessCm: [5, 12], colour: [7.5YR, 2.5, 2]}
    - {primary: [B, g], thicknessCm: [10, 20], colour: [2.5Y, 4, 2],
       mineral: {texture: silty clay loam, clay: 29, fragments: 2, structure: platy},
       redox: [7.5YR, 5, 6]}
    - {primary: [B, g, jj], secondary: [O, a], thicknessCm: [6, 14], colour: [2.5Y, 3, 1],
       mineral: {texture: silt loam, clay: 22, fragments: 3, structure: lenticular}}
    - {primary: [C, f], thicknessCm: [8, 15], colour: [5Y, 4, 1],
       mineral: {texture: silt loam, clay: 20, fragments: 4, structure: massive}}
tundra loam:
  soilClass: aquic haploturbels
  cryoturbated: true
  horizons:
    - {primary: [O, i], thicknessCm: [4, 9], colour: [7.5YR, 3, 2]}
    - {primary: [A], thicknessCm: [3, 8], colour: [10YR, 3, 2],
       mineral: {texture: silt loam, clay: 12, fragments: 4, structure: granular}}
    - {primary: [B, w, jj], thicknessCm: [14, 26], colour: [10YR, 4, 4],
       mineral: {texture: loam, clay: 16, fragments: 12, structure: subangular blocky}}
    - {primary: [B, g], thicknessCm: [14, 28], colour: [2.5Y, 5, 2],
       mineral: {texture: loam, clay: 18, fragments: 22, structure: platy},
       redox: [7.5YR, 5, 6]}
    - {primary: [C, f], thicknessCm: [6, 12], colour: [2.5Y, 4, 1],
       mineral: {texture: loam, clay: 15, fragments: 28, structure: massive}}
fellfield soil:
  soilClass: lithic haplogelepts
  cryoturbated: true
  horizons:
    - {primary: [O, e], thicknessCm: [1, 3], colour: [10YR, 2, 2]}
    - {primary: [A], thicknessCm: [3, 9], colour: [10YR, 3, 3],
       mineral: {texture: sandy loam, clay: 7, fragments: 25, structure: granular}}
    - {primary: [B, w], thicknessCm: [10, 20], colour: [10YR, 4, 4],
       mineral: {texture: sandy loam, clay: 8, fragments: 42, structure: subangular blocky}}
    - {primary: [C], thicknessCm: [8, 17], colour: [2.5Y, 5, 3],
       mineral: {texture: loamy sand, clay: 4, fragments: 65, structure: single grain}}
    - {primary: [R], thicknessCm: [4, 8], colour: [N, 5, -1]}
river gravel:
  soilClass: typic gelifluvents
  cryoturbated: false
  horizons:
    - {primary: [O, i], thicknessCm: [1, 3], colour: [10YR, 3, 2]}
    - {primary: [C], thicknessCm: [8, 22], colour: [2.5Y, 4, 2],
       mineral: {texture: sandy loam, clay: 5, fragments: 0, structure: massive}}
    - {primary: [A, b], thicknessCm: [2, 5], colour: [10YR, 3, 2],
       mineral: {texture: silt loam, clay: 8, fragments: 0, structure: granular}}
    - {primary: [C], thicknessCm: [12, 26], colour: [2.5Y, 5, 2],
       mineral: {texture: loamy sand, clay: 3, fragments: 6, structure: single grain}}
    - {primary: [C], thicknessCm: [18, 34], colour: [2.5Y, 4, 1],
       mineral: {texture: sand, clay: 1, fragments: 60, structure: single grain}}
river silt:
  soilClass: typic cryofluvents
  cryoturbated: false
  horizons:
    - {primary: [O, i], thicknessCm: [3, 7], colour: [10YR, 2, 2]}
    - {primary: [A], secondary: [C], thicknessCm: [6, 14], colour: [10YR, 4, 2],
       mineral: {texture: silt loam, clay: 8, fragments: 0, structure: granular}}
    - {primary: [C], thicknessCm: [16, 30], colour: [2.5Y, 5, 3],
       mineral: {texture: silt loam, clay: 7, fragments: 0, structure: platy}}
    - {primary: [O, e, b], thicknessCm: [1, 4], colour: [7.5YR, 3, 2]}
    - {primary: [C], thicknessCm: [28, 46], colour: [2.5Y, 5, 2],
       mineral: {texture: sandy loam, clay: 5, fragments: 2, structure: massive},
       redox: [7.5YR, 5, 6]}
muskeg peat:
  soilClass: typic historthels
  cryoturbated: false
  horizons:
    - {primary: [O, i], thicknessCm: [12, 22], colour: [7.5YR, 5, 4]}
    - {primary: [O, e], thicknessCm: [8, 16], colour: [5YR, 3, 2]}
    - {primary: [A], thicknessCm: [3, 8], colour: [10YR, 2, 1],
       mineral: {texture: silt loam, clay: 11, fragments: 0, structure: granular}}
    - {primary: [B, g], thicknessCm: [8, 20], colour: [2.5Y, 4, 1],
       mineral: {texture: silt loam, clay: 14, fragments: 0, structure: platy},
       redox: [7.5YR, 5, 6]}
    - {primary: [C, g, f], thicknessCm: [8, 14], colour: [5GY, 4, 1],
       mineral: {texture: silt loam, clay: 13, fragments: 0, structure: massive}}
forest loess:
  soilClass: typic haplocryepts
  cryoturbated: false
  horizons:
    - {primary: [O, i], thicknessCm: [3, 9], colour: [7.5YR, 3, 2]}
    - {primary: [A], thicknessCm: [4, 9], colour: [10YR, 3, 3],
       mineral: {texture: silt loam, clay: 9, fragments: 0, structure: granular}}
    - {primary: [B, w], thicknessCm: [16, 30], colour: [10YR, 5, 4],
       mineral: {texture: silt loam, clay: 10, fragments: 0, structure: subangular blocky}}
    - {primary: [B], secondary: [C], thicknessCm: [12, 22], colour: [2.5Y, 5, 4],
       mineral: {texture: silt loam, clay: 8, fragments: 0, structure: platy}}
    - {primary: [C], thicknessCm: [22, 38], colour: [2.5Y, 5, 3],
       mineral: {texture: silt, clay: 6, fragments: 3, structure: massive}}
fen peat:
  soilClass: typic cryofibrists
  cryoturbated: false
  horizons:
    - {primary: [O, i], thicknessCm: [24, 40], colour: [10YR, 4, 3]}
    - {primary: [O, i], thicknessCm: [34, 52], colour: [7.5YR, 3, 3]}
    - {primary: [O, e], thicknessCm: [22, 36], colour: [10YR, 2, 2]}
forest podzol:
  soilClass: typic humicryods
  cryoturbated: false
  horizons:
    - {primary: [O, i], thicknessCm: [3, 7], colour: [5YR, 3, 3]}
    - {primary: [O, a], thicknessCm: [7, 16], colour: [2.5YR, 2.5, 1]}
    - {primary: [E], thicknessCm: [3, 8], colour: [7.5YR, 6, 2],
       mineral: {texture: silt loam, clay: 6, fragments: 5, structure: subangular blocky}}
    - {primary: [B, h], thicknessCm: [4, 9], colour: [2.5YR, 2.5, 2],
       mineral: {texture: loam, clay: 9, fragments: 12, structure: subangular blocky}}
    - {primary: [B, s], thicknessCm: [14, 26], colour: [5YR, 4, 6],
       mineral: {texture: sandy loam, clay: 7, fragments: 28, structure: subangular blocky}}
    - {primary: [C], thicknessCm: [16, 30], colour: [2.5Y, 4, 3],
       mineral: {texture: sandy loam, clay: 5, fragments: 45, structure: massive}}
bog peat:
  soilClass: typic cryohemists
  cryoturbated: false
  horizons:
    - {primary: [O, i], thicknessCm: [14, 28], colour: [10YR, 5, 6]}
    - {primary: [O, e], thicknessCm: [40, 60], colour: [5YR, 3, 3]}
    - {primary: [O, a], thicknessCm: [22, 38], colour: [5YR, 2.5, 1]}
ash soil:
  soilClass: typic haplocryands
  cryoturbated: false
  horizons:
    - {primary: [O, i], thicknessCm: [3, 8], colour: [7.5YR, 2.5, 2]}
    - {primary: [A], thicknessCm: [8, 16], colour: [7.5YR, 3, 2],
       mineral: {texture: silt loam, clay: 6, fragments: 0, structure: granular}}
    - {primary: [B, w], thicknessCm: [12, 24], colour: [7.5YR, 4, 4],
       mineral: {texture: sandy loam, clay: 5, fragments: 4, structure: subangular blocky}}
    - {primary: [C], thicknessCm: [2, 7], colour: [10YR, 6, 3],
       mineral: {texture: loamy sand, clay: 2, fragments: 8, structure: single grain}}
    - {primary: [B, w, b], thicknessCm: [22, 38], colour: [5YR, 3, 4],
       mineral: {texture: silt loam, clay: 7, fragments: 18, structure: subangular blocky}}
dune sand:
  soilClass: typic cryopsamments
  cryoturbated: false
  horizons:
    - {primary: [A], thicknessCm: [4, 12], colour: [10YR, 3, 2],
       mineral: {texture: loamy sand, clay: 2, fragments: 0, structure: single grain}}
    - {primary: [C], thicknessCm: [26, 44], colour: [2.5Y, 4, 2],
       mineral: {texture: sand, clay: 1, fragments: 2, structure: single grain}}
    - {primary: [C], thicknessCm: [24, 40], colour: [2.5Y, 4, 1],
       mineral: {texture: sand, clay: 1, fragments: 8, structure: single grain}}
tidal silt:
  soilClass: typic cryaquents
  cryoturbated: false
  horizons:
    - {primary: [O, i], thicknessCm: [2, 6], colour: [10YR, 3, 2]}
    - {primary: [C, g], thicknessCm: [14, 26], colour: [5Y, 4, 1],
       mineral: {texture: silt loam, clay: 18, fragments: 0, structure: massive},
       redox: [7.5YR, 5, 6]}
    - {primary: [C, g], thicknessCm: [20, 32], colour: [10Y, 4, 1],
       mineral: {texture: silty clay loam, clay: 29, fragments: 0, structure: massive}}
    - {primary: [C, g, se], thicknessCm: [14, 26], colour: [N, 3, -1],
       mineral: {texture: silty clay loam, clay: 31, fragments: 0, structure: massive}}
