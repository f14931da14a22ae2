# An example: a road embankment on soft marine clay, built in two lifts over band drains and then surcharged.
# The site and its constants are invented.
format: 1

project:
  title:
    ja: 道路盛土のドレーン・サーチャージ工（計算例）
    en: Road embankment on soft clay with drains and surcharge (example)
  number: EX-05
  client: {ja: （計算例のため記載なし）, en: (none; this is an example)}
  site: {ja: 架空の沖積低地, en: An imaginary alluvial lowland}
  date: 2026-12-20
  revisions:
    - {id: A, date: 2026-12-20, description: {ja: 初版, en: First issue}}

report:
  languages: [ja, en, ja-en]

defaults:
  clay: {strength_gain_ratio: 0.3, secondary_compression: 0.3}
  silt: {strength_gain_ratio: 0.3, secondary_compression: 0.15}

borings:
  No.1:
    elevation: 2.1
    water_table: 1.0
    layers:
      - {bottom: 1.5, soil: sand, unit_weight: 18.0, name: {ja: 細砂, en: Fine sand}}
      - bottom: 8.5
        soil: clay
        name: {ja: 上部粘土, en: Upper clay}
        unit_weight: 15.0
        cc: 0.85
        cs: 0.085
        e0: 2.15
        ocr: 1.3
        qu: 38
        scatter: 15
        cv_curve:
          pressure: [28, 55, 111, 222]
          values: [260 cm2/day, 140 cm2/day, 90 cm2/day, 80 cm2/day]
        ch: 150 cm2/day
      - {bottom: 9.5, soil: sand, unit_weight: 18.5, name: {ja: 中間砂, en: Sand seam}}
      - {bottom: 15.5, soil: clay, unit_weight: 15.8, name: {ja: 下部粘土, en: Lower clay},
         cc: 0.68, cs: 0.07, e0: 1.72, ocr: 1.2, qu: 62, scatter: 12, cv: 110 cm2/day, ch: 180 cm2/day}
      - {bottom: 17.5, soil: silt, unit_weight: 17.2, name: {ja: 砂質シルト, en: Sandy silt},
         cc: 0.34, cs: 0.04, e0: 1.15, ocr: 1.3, qu: 90, scatter: 20, cv: 450 cm2/day}
      - {bottom: 21.0, soil: gravel, unit_weight: 20.0, name: {ja: 砂礫, en: Sandy gravel}}
    spt:
      - {depth: 1.3, n: 6}
      - {depth: 3.3, n: 1}
      - {depth: 5.3, n: 0}
      - {depth: 7.3, n: 1}
      - {depth: 9.3, n: 9}
      - {depth: 11.3, n: 2}
      - {depth: 13.3, n: 2}
      - {depth: 15.3, n: 3}
      - {depth: 17.3, n: 5}
      - {depth: 19.3, n: 42}

calculations:
  embankment:
    method: settlement
    compression: cc
    embankment: {crest_width: 22, slope: 1.8, unit_weight: 19}
    stages:
      - {start: 0, end: 60, height: 3.5}
      - {start: 150, end: 180, height: 1.5}
    surcharge: {height: 1.5, start: 270, end: 300, remove: 480, removal_time: 20}
    drains:
      kind: band
      diameter: 5 cm
      spacing: auto
      pattern: square
      bottom: 15
      smear: {diameter_ratio: 3, permeability_ratio: 2}
      discharge_capacity: 0.3
    area: 8000
    handover: 540
    until: 4190
    secondary: {}
    stability: {safety_factor: 1.2}
    target: {residual: 10 cm, degree: 90}
