# An example: the 29-storey site in Ishikawa, Shamoto and Kimura, "A simplified method for evaluating the liquefaction
# of sandy soil confined by a lattice-type deep mixing wall". The top layer, the plan area, the allowable shear stress
# and the reference strain below 5.1 m are not in the paper, and most layers are named here from their grading.
format: 1

project:
  title:
    ja: 高層集合住宅 格子状地盤改良工事（計算例）
    en: Lattice ground improvement for a residential tower (example)
  number: EX-01
  client: {ja: （計算例のため記載なし）, en: (none; this is an example)}
  site: {ja: 文献に記載された地上29階建ての敷地, en: The 29-storey site described in the cited paper}
  date: 2026-12-20
  revisions:
    - {id: A, date: 2026-12-20, description: {ja: 初版, en: First issue}}

report:
  languages: [ja, en, ja-en]

defaults:
  sand: {vs: 140, reference_strain: 0.1, max_damping: 0.2}

borings:
  No.1:
    water_table: 3.5
    layers:
      - {bottom: 3.5, soil: fill, unit_weight: 16.5, name: {ja: 埋土, en: Fill}}
      - {bottom: 5.1, soil: sand, unit_weight: 17.6, name: &silty {ja: シルト質細砂, en: Silty fine sand}, reference_strain: 0.03}
      - {bottom: 6.1, soil: sand, unit_weight: 17.6, name: *silty}
      - {bottom: 6.9, soil: sand, unit_weight: 17.6, name: &fine {ja: 細砂, en: Fine sand}}
      - {bottom: 9.2, soil: sand, unit_weight: 17.6, name: *silty}
      - {bottom: 9.5, soil: silt, unit_weight: 16.7, name: &sandy {ja: 砂質シルト, en: Sandy silt}}
      - {bottom: 10.9, soil: sand, unit_weight: 17.6, name: *silty}
      - {bottom: 12.0, soil: silt, unit_weight: 16.7, name: *sandy}
      - {bottom: 13.7, soil: sand, unit_weight: 17.6, name: *fine}
      - {bottom: 15.2, soil: sand, unit_weight: 17.6, name: *fine}
      - {bottom: 17.4, soil: sand, unit_weight: 17.6, name: *fine}
    spt:
      - {depth: 4.3, n: 3, fines: 28.8, clay: 13.8}
      - {depth: 5.3, n: 16, fines: 23.4, clay: 8.8}
      - {depth: 6.3, n: 10, fines: 5.4, clay: 1.9}
      - {depth: 7.3, n: 7, fines: 25.2, clay: 8.5}
      - {depth: 8.3, n: 4, fines: 10.9, clay: 1.7}
      - {depth: 9.3, n: 3, fines: 35.9, clay: 17.8}
      - {depth: 10.3, n: 3, fines: 21.4, clay: 5.6}
      - {depth: 11.3, n: 0, fines: 53.2, clay: 21}
      - {depth: 12.3, n: 10, fines: 33.6, clay: 9}
      - {depth: 13.3, n: 15, fines: 10.9, clay: 3.2}
      - {depth: 14.3, n: 19, fines: 8.9, clay: 2.8}
      - {depth: 17.3, n: 18, fines: 27.8, clay: 14.1}

earthquakes:
  moderate: {name: {ja: 中地震動, en: Moderate}, acceleration: 2.0, magnitude: 7.5}
  large: {name: {ja: 大地震動, en: Large}, acceleration: 3.5, magnitude: 7.5}

calculations:
  before:
    method: liquefaction
    standard: aij-2001
  grid:
    method: lattice
    assessment: before
    bottom: 15
    area: 2500
    improvement_ratio: 20
    wall: {vs: 600, density: 1.8, thickness: 1.0, allowable_shear: 450}
