# An example. The site and the prices are invented, and the prices are no guide to real ones.
format: 1

project:
  title:
    ja: 配水施設 液状化対策工法の比較検討（計算例）
    en: Options against liquefaction at a waterworks (example)
  number: EX-04
  client: {ja: （計算例のため記載なし）, en: (none; this is an example)}
  site: {ja: 架空の造成地, en: An imaginary filled site}
  date: 2026-12-20
  revisions:
    - {id: A, date: 2026-12-20, description: {ja: 初版, en: First issue}}

report:
  languages: [ja, en, ja-en]

defaults:
  sand: {reference_strain: 0.1, max_damping: 0.2}

borings:
  No.1:
    water_table: 2.0
    layers:
      - {bottom: 2.0, soil: fill, unit_weight: 17.5, name: {ja: 盛土, en: Fill}}
      - {bottom: 6.0, soil: sand, unit_weight: 18.0, vs: 130, name: {ja: 細砂, en: Fine sand}}
      - {bottom: 10.0, soil: sand, unit_weight: 18.0, vs: 150, name: {ja: シルト混じり細砂, en: Fine sand with silt}}
      - {bottom: 13.0, soil: rock, unit_weight: 20.0, name: {ja: 泥岩, en: Mudstone}}
    spt:
      - {depth: 1.3, n: 4, fines: 15}
      - {depth: 2.3, n: 4, fines: 12}
      - {depth: 3.3, n: 5, fines: 10}
      - {depth: 4.3, n: 5, fines: 13}
      - {depth: 5.3, n: 6, fines: 11}
      - {depth: 6.3, n: 6, fines: 17}
      - {depth: 7.3, n: 7, fines: 19}
      - {depth: 8.3, n: 7, fines: 16}
      - {depth: 9.3, n: 8, fines: 14}
      - {depth: 11.3, n: 50}

earthquakes:
  large: {name: {ja: 大地震動, en: Large}, acceleration: 3.5, magnitude: 7.5}

calculations:
  before:
    method: liquefaction
    standard: aij-2019
  lattice:
    method: lattice
    title: {ja: A案 格子状地盤改良, en: "A: lattice walls"}
    assessment: before
    bottom: &depth 10
    area: &area 3600
    spacing: auto
    spacing_step: 0.5
    max_spacing: 8 # 0.8 times the height of the walls
    wall: {vs: 600, density: 1.8, thickness: 0.8, allowable_shear: 450}
  piles:
    method: compaction-piles
    title: {ja: B案 締固め砂杭, en: "B: compaction piles"}
    assessment: before
    procedure: D
    diameter: 0.7
    pattern: triangular
    spacing: auto
    spacing_step: 0.1
    bottom: *depth
    area: *area
    sand_factor: 1.3
  tamping:
    method: heavy-tamping
    title: {ja: C案 重錘落下締固め, en: "C: heavy tamping"}
    procedure: momentum
    depth: *depth
    density_gain: 20
    mass: 25
    drop_height: 23
    max_drops: 40 # which this rig cannot keep to, so the option fails
    area: *area
  choice:
    method: comparison
    options: [lattice, piles, tamping]
    prices:
      lattice: {volume: 9000, lump_sum: 6000000}
      piles: {length: 2400, volume: 3500, lump_sum: 5000000}
      tamping: {area: 1500, drops: 3000, lump_sum: 9000000}
    remarks:
      lattice: {ja: 振動と周辺地盤の変位が小さい。排泥の処分を要する。, en: Little vibration or ground movement. Spoil must be disposed of.}
      piles: {ja: 静的な施工とすれば振動は小さい。盛上り土の処理を要する。, en: Little vibration if installed statically. The heaved soil must be removed.}
      tamping: {ja: 振動が大きく、既設管路に近接する本敷地には適さない。打撃回数も上限を超える。液状化安全率は照査していない。, en: Too many drops and too much vibration for the mains nearby. The factor of safety is not checked.}
    adopted: piles
