# An example. The site, its borings and the N values after the work are invented.
format: 1

project:
  title:
    ja: 物流倉庫 液状化対策工事（計算例）
    en: Compaction piles under a warehouse (example)
  number: EX-02
  client: {ja: （計算例のため記載なし）, en: (none; this is an example)}
  site: {ja: 架空の臨海埋立地, en: An imaginary reclaimed site}
  date: 2026-12-20
  revisions:
    - {id: A, date: 2026-09-10, description: {ja: 初版, en: First issue}}
    - {id: B, date: 2026-12-20, description: {ja: 試験施工後の実測N値を追加, en: N values from the field trial added}}

report:
  languages: [ja, en, ja-en]

borings:
  No.1:
    water_table: 1.6
    layers:
      - {bottom: 1.6, soil: fill, unit_weight: 17.5, fines: 18, name: &fill {ja: 盛土, en: Fill}}
      - {bottom: 5.8, soil: sand, unit_weight: 18.0, name: &dredged {ja: 浚渫砂, en: Dredged sand}}
      - {bottom: 6.9, soil: silt, unit_weight: 16.5, name: {ja: 砂質シルト, en: Sandy silt}}
      - {bottom: 11.0, soil: sand, unit_weight: 18.5, name: &fine {ja: 細砂, en: Fine sand}}
      - {bottom: 20.0, soil: clay, unit_weight: 16.0, name: &clay {ja: シルト質粘土, en: Silty clay}}
    spt:
      - {depth: 1.3, n: 5}
      - {depth: 2.3, n: 4, fines: 14}
      - {depth: 3.3, n: 5, fines: 12}
      - {depth: 4.3, n: 6, fines: 16}
      - {depth: 5.3, n: 6, fines: 21}
      - {depth: 6.3, n: 2, fines: 68, clay: 24, plasticity_index: 19}
      - {depth: 7.3, n: 8, fines: 18}
      - {depth: 8.3, n: 9, fines: 13}
      - {depth: 9.3, n: 11, fines: 9}
      - {depth: 10.3, n: 12, fines: 11}
      - {depth: 13.3, n: 3}
      - {depth: 17.3, n: 4}
  No.2:
    water_table: 1.8
    layers:
      - {bottom: 1.8, soil: fill, unit_weight: 17.5, fines: 18, name: *fill}
      - {bottom: 6.0, soil: sand, unit_weight: 18.0, name: *dredged}
      - {bottom: 10.8, soil: sand, unit_weight: 18.5, name: *fine}
      - {bottom: 20.0, soil: clay, unit_weight: 16.0, name: *clay}
    spt:
      - {depth: 1.3, n: 6}
      - {depth: 2.3, n: 5, fines: 11}
      - {depth: 3.3, n: 4, fines: 15}
      - {depth: 4.3, n: 7, fines: 10}
      - {depth: 5.3, n: 7, fines: 17}
      - {depth: 6.3, n: 7, fines: 24}
      - {depth: 7.3, n: 10, fines: 14}
      - {depth: 8.3, n: 9, fines: 12}
      - {depth: 9.3, n: 13, fines: 8}
      - {depth: 10.3, n: 14, fines: 10}
      - {depth: 13.3, n: 3}
      - {depth: 17.3, n: 5}

earthquakes:
  large: {name: {ja: 大地震動, en: Large}, acceleration: 3.5, magnitude: 7.5}

calculations:
  before:
    method: liquefaction
    standard: aij-2019
  piles:
    method: compaction-piles
    assessment: before
    procedure: D
    both_procedures: true
    diameter: 0.7
    pattern: square
    spacing: auto
    spacing_step: 0.1
    bottom: 11
    area: 4800
    sand_factor: 1.3
    target: {fl: 1, n: 10}
    measured:
      No.1:
        - {depth: 2.3, n: 13}
        - {depth: 3.3, n: 15}
        - {depth: 4.3, n: 15}
        - {depth: 5.3, n: 16}
        - {depth: 7.3, n: 18}
        - {depth: 8.3, n: 22}
        - {depth: 9.3, n: 23}
        - {depth: 10.3, n: 27}
