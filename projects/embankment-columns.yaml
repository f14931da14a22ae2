# An example: an approach embankment on deep clay, on sand compaction piles or on floating cement columns.
# The site and its constants are invented.
format: 1

project:
  title:
    ja: 取付盛土のSCP・セメントコラム工（計算例）
    en: Approach embankment on sand piles or cement columns (example)
  number: EX-06
  client: {ja: （計算例のため記載なし）, en: (none; this is an example)}
  site: {ja: 架空の干拓地, en: An imaginary polder}
  date: 2026-12-20
  revisions:
    - {id: A, date: 2026-12-20, description: {ja: 初版, en: First issue}}

report:
  languages: [ja, en, ja-en]

defaults:
  clay: {strength_gain_ratio: 0.3}

borings:
  No.1:
    elevation: 1.2
    water_table: 0.8
    layers:
      - {bottom: 1.0, soil: sand, unit_weight: 17.5, name: {ja: 表土（砂質）, en: Sandy topsoil}}
      - bottom: 9.0
        soil: clay
        name: {ja: 上部粘土, en: Upper clay}
        unit_weight: 14.6
        qu: 30
        cv: 120 cm2/day
        ch: 180 cm2/day
        e_log_p:
          pressure: [9.8, 19.6, 39.2, 78.5, 157, 314]
          values: [2.48, 2.45, 2.38, 2.15, 1.86, 1.60]
      - bottom: 15.0
        soil: clay
        name: {ja: 下部粘土, en: Lower clay}
        unit_weight: 16.0
        qu: 70
        cv: 200 cm2/day
        ch: 300 cm2/day
        e_log_p:
          pressure: [19.6, 39.2, 78.5, 157, 314, 628]
          values: [1.66, 1.64, 1.61, 1.52, 1.34, 1.16]
      - {bottom: 18.0, soil: sand, unit_weight: 19.0, name: {ja: 中砂, en: Medium sand}}
    spt:
      - {depth: 2.3, n: 0}
      - {depth: 4.3, n: 0}
      - {depth: 6.3, n: 1}
      - {depth: 8.3, n: 1}
      - {depth: 10.3, n: 3}
      - {depth: 12.3, n: 3}
      - {depth: 14.3, n: 4}
      - {depth: 16.3, n: 31}

calculations:
  sand-piles:
    <<: &embankment
      method: settlement
      compression: e-log-p
      embankment: {crest_width: 14, slope: 1.8, unit_weight: 19}
      stages:
        - {start: 0, end: 120, height: 4.5}
      area: 1800
      handover: 300
    title: {ja: サンドコンパクションパイル案, en: Sand compaction piles}
    columns:
      kind: sand
      diameter: 0.7
      spacing: auto
      pattern: square
      bottom: 15
      stress_ratio: 3
      delay_factor: 0.5
      installation: {reach: 5, distance: 0.8, rate_parameter: 0.5, rest: 60}
    target: {total: 0.9, residual: 10 cm}
  cement-columns:
    <<: *embankment
    title: {ja: 浮き型セメントコラム案, en: Floating cement columns}
    columns: {kind: cement, diameter: 1.0, spacing: 2.0, pattern: square, bottom: 11, modulus: 60 MPa}
    target: {total: 0.9, residual: 10 cm}
  options:
    method: comparison
    options: [sand-piles, cement-columns]
    prices:                     # invented
      sand-piles: {length: 4500}
      cement-columns: {volume: 9000}
