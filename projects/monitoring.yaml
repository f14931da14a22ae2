# An example: an invented settlement plate under a road embankment on band drains, read against the design's prediction.
format: 1

project:
  title:
    ja: 道路盛土 動態観測による沈下予測（計算例）
    en: Settlement monitoring of a road embankment (example)
  number: EX-07
  client: {ja: （計算例のため記載なし）, en: (none; this is an example)}
  site: {ja: 軟弱地盤上の盛土区間（架空）, en: An invented embankment on soft ground}
  date: 2026-12-20
  revisions:
    - {id: A, date: 2026-12-20, description: {ja: 初版, en: First issue}}

report:
  languages: [ja, en, ja-en]

borings:
  No.1:
    elevation: 2.4
    water_table: 1.0
    layers:
      - {bottom: 1.5, soil: sand, symbol: As, name: {ja: シルト質砂, en: Silty sand}, unit_weight: 18}
      - bottom: 11.5
        soil: clay
        symbol: Ac
        name: {ja: シルト質粘土, en: Silty clay}
        unit_weight: 15.5
        cc: 0.72
        cs: 0.07
        e0: 1.85
        ocr: 1.15
        cv: 70 cm2/day
        ch: 90 cm2/day
      - {bottom: 18, soil: gravel, symbol: Dg, name: {ja: 砂礫, en: Sandy gravel}, unit_weight: 20}
    spt:
      - {depth: 1.3, n: 5}
      - {depth: 3.3, n: 1}
      - {depth: 5.3, n: 1}
      - {depth: 7.3, n: 2}
      - {depth: 9.3, n: 2}
      - {depth: 11.3, n: 3}
      - {depth: 13.3, n: 45}
      - {depth: 15.3, n: 48}
      - {depth: 17.3, n: 50}

calculations:
  plate:
    method: observation
    title: {ja: 沈下板 P-1 の実測値による沈下予測, en: Forecast from settlement plate P-1}
    note:
      ja: ドレーンへの排水による沈下は指数関数的に収束するため、これを前提とする浅岡法を採用する。双曲線法は、このような沈下曲線に対して最終沈下量を大きめに推定する。
      en: Settlement by flow to drains dies away exponentially, as Asaoka's method assumes, so that method is adopted. The hyperbolic method overestimates the final settlement of such a curve.
    file: data/monitoring/P-1.csv
    from: R8.4.27 # the first reading at full height
    interval: 21
    prediction: design
    adopt: asaoka
    target: {residual: 10 cm, degree: 95, day: 2027-03-31}

  design:
    method: settlement
    title: {ja: 設計時の沈下計算, en: Settlement predicted in the design}
    compression: cc
    embankment: {crest_width: 16, slope: 1.8, unit_weight: 19}
    stages:
      - {start: 0, end: 35, height: 2.5}
      - {start: 70, end: 105, height: 2.5}
    drains: {kind: band, diameter: 5 cm, spacing: 1.8, pattern: square, bottom: 11.5}
