# Settlement forecast from the readings of a plate. The values are an example. 動態観測による沈下予測。数値は入力例。
format: 1
project:
  title: {ja: 動態観測による沈下予測, en: Settlement forecast from readings}

report:
  languages: [ja] # ja | en | ja-en（対訳 side by side）

calculations:
  plate:
    method: observation
    # file: plate.csv   # 観測日, 沈下量(mm), 盛土高(m) の CSV・Excel instead of readings
    readings: # date または day; 沈下量 settlement, m; 盛土高 fill, m
      - {date: 2026-04-01, settlement: 0 mm, fill: 0}
      - {date: 2026-04-22, settlement: 118 mm, fill: 2.0}
      - {date: 2026-05-13, settlement: 305 mm, fill: 4.0}
      - {date: 2026-06-03, settlement: 452 mm, fill: 4.0}
      - {date: 2026-06-24, settlement: 548 mm, fill: 4.0}
      - {date: 2026-07-15, settlement: 622 mm, fill: 4.0}
      - {date: 2026-08-05, settlement: 674 mm, fill: 4.0}
      - {date: 2026-08-26, settlement: 716 mm, fill: 4.0}
      - {date: 2026-09-16, settlement: 745 mm, fill: 4.0}
      - {date: 2026-10-07, settlement: 768 mm, fill: 4.0}
    from: 2026-05-13 # 予測の起点（盛土完了後） start of the fits, once the load is constant
    interval: 21 # 浅岡法の時間間隔 Asaoka's step, days
    # adopt: hyperbolic   # 採用する手法 asaoka | hyperbolic | hoshino | monden
    # drainage_length: 5  # 最大排水距離, m: cv を逆算 back-figures cv
    # drains: {diameter: 0.05, spacing: 1.5, pattern: square}   # ch を逆算 back-figures ch
    target:
      residual: 0.30 # 許容残留沈下量, m
      # degree: 90        # 目標圧密度, %
      # day: 2027-03-31   # 評価日; 省略時は最新の観測日 the latest reading's if left out
