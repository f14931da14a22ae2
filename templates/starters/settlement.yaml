# Consolidation settlement of an embankment. The values are placeholders: replace every one.
# A bare number is in m, kN/m³, kPa, day or m²/day. Text carries its own unit, such as 100 cm2/day.
format: 1

project:
  title: {ja: 圧密沈下の検討, en: Consolidation settlement}

borings:
  No.1:
    water_table: 1.0
    layers:                     # from the top down; sand and gravel drain and do not compress
      - {bottom: 2, soil: sand, unit_weight: 18}
      - {bottom: 12, soil: clay, unit_weight: 15.5, cc: 0.8, cs: 0.08, e0: 1.9, ocr: 1.2, cv: 100 cm2/day, ch: 150 cm2/day}
      - {bottom: 15, soil: gravel, unit_weight: 20}

calculations:
  embankment:
    method: settlement
    compression: cc             # or mv, or e-log-p
    embankment: {crest_width: 12, slope: 1.8, unit_weight: 19}
    stages:                     # each adds its load linearly between two days
      - {start: 0, end: 60, height: 4}
    drains: {diameter: 5 cm, spacing: auto, pattern: square, bottom: 12}
    # In place of drains:
    # columns: {kind: sand, diameter: 0.7, spacing: 2.0, pattern: square, bottom: 12, stress_ratio: 3}
    # Extra fill that is taken off again:
    # surcharge: {height: 1.5, start: 60, end: 80, remove: 300}
    handover: 365               # settlement after this day is residual
    target: {residual: 10 cm}   # also total, and degree with its day
