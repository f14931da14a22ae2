# An example. The area and depth are those of table 6 in Oshima and Takada, "Relation between distance of tamping
# points and improved depth by heavy tamping", and so are the rigs. The boring is invented.
format: 1

project:
  title:
    ja: 埋立地 重錘落下締固め工事（計算例）
    en: Heavy tamping of reclaimed land (example)
  number: EX-03
  client: {ja: （計算例のため記載なし）, en: (none; this is an example)}
  site: {ja: 架空の埋立地, en: An imaginary reclaimed site}
  date: 2026-12-20
  revisions:
    - {id: A, date: 2026-12-20, description: {ja: 初版, en: First issue}}

report:
  languages: [ja, en, ja-en]

borings:
  No.1:
    water_table: 3.0
    layers:
      - {bottom: 4.0, soil: fill, unit_weight: 17.5, name: {ja: 埋立土（山砂）, en: Pit sand fill}}
      - {bottom: 10.0, soil: sand, unit_weight: 18.0, name: {ja: 浚渫砂, en: Dredged sand}}
      - {bottom: 13.0, soil: gravel, unit_weight: 20.0, name: {ja: 砂礫, en: Sandy gravel}}
    spt:
      - {depth: 1.3, n: 4, fines: 12}
      - {depth: 2.3, n: 3, fines: 15}
      - {depth: 3.3, n: 4, fines: 11}
      - {depth: 4.3, n: 5, fines: 8}
      - {depth: 5.3, n: 4, fines: 14}
      - {depth: 6.3, n: 5, fines: 19}
      - {depth: 7.3, n: 6, fines: 16}
      - {depth: 8.3, n: 7, fines: 10}
      - {depth: 9.3, n: 8, fines: 9}
      - {depth: 10.3, n: 38, fines: 6}
      - {depth: 11.3, n: 45, fines: 5}
      - {depth: 12.3, n: 50, fines: 5}

calculations:
  tamping:
    method: heavy-tamping
    procedure: momentum
    both_procedures: true
    depth: 10
    density_gain: 10
    energy: 30 tf m/m3
    series: 3
    area: 10000
    max_drops: 30
    rigs:
      - {name: {ja: 小型, en: Light}, mass: 12, drop_height: 21}
      - {name: {ja: 中型, en: Medium}, mass: 20, drop_height: 20}
      - {name: {ja: 大型, en: Heavy}, mass: 25, drop_height: 23}
