not_text:
  ja: テキストファイルではない。UTF-8 または Shift_JIS のテキストとして保存すること。
  en: This is not a text file. Save it as text in UTF-8 or Shift_JIS.
encoding:
  ja: 文字コードを判別できない（UTF-8、UTF-16、Shift_JIS のいずれでもないか、混在している）。UTF-8 で保存し直すこと。
  en: The text is not UTF-8, UTF-16 or Shift_JIS, or mixes them. Save the file again as UTF-8.
empty:
  ja: ファイルが空である。
  en: The file is empty.
too_large:
  ja: 展開したブックが上限の {limit} MB を超えている。必要な部分だけを別のファイルに保存すること。
  en: Unpacked, the workbook exceeds the limit of {limit} MB. Save the part that is needed as a file of its own.
too_many_for_boring:
  ja: 1本のボーリングに {count} 行あり、上限の {limit} 行を超えている。複数の孔を含む表には孔名の列を設けること。
  en: This boring has {count} rows of one kind, and the limit is {limit}. A table of several holes needs a hole column.
too_many_cells:
  ja: セルの数が上限の {limit} 個を超えている。必要な部分だけを別のファイルに保存すること。
  en: The file has more than {limit} cells. Save the part that is needed as a file of its own.
too_many_rows:
  ja: 行数が上限の {limit} 行を超えている。行を間引くこと。
  en: The table has more than {limit} rows. Thin it out.

xml_broken:
  ja: XML の書式が壊れている（{cause}）。この行を直すか、納品されたファイルを入手し直すこと。
  en: The XML is broken here ({cause}). Mend this line, or get the delivered file again.
xml_entity:
  ja: 実体宣言（ENTITY）を含む XML は読まない。宣言を削除すること。
  en: XML that declares an entity is not read. Remove the ENTITY declaration.
xml_many:
  ja: 要素の数が {limit} 個を超えており、ボーリングのデータとは考えられない。
  en: There are more than {limit} elements, which no boring file has.
xml_deep:
  ja: 要素の入れ子が {limit} 段を超えており、ボーリングのデータとは考えられない。
  en: Elements are nested more than {limit} deep, which no boring file is.
not_boring_xml:
  ja: ルート要素が {root} であり、ボーリング交換用データ（ボーリング情報、BEDnnnn.XML）ではない。
  en: The root element is {root}, so this is no boring file (ボーリング情報, usually BEDnnnn.XML).
lab_as_boring:
  ja: これは土質試験結果のファイルである。lab に指定し、file には対応する BEDnnnn.XML を指定すること。
  en: This is a soil-test file. Give it as lab, and its BEDnnnn.XML as file.
not_lab_xml:
  ja: ルート要素が {root} であり、土質試験結果一覧表データ（SOILTESTLIST、STBnnnn.XML）ではない。
  en: The root element is {root}, so this is no soil-test file (SOILTESTLIST, usually STBnnnn.XML).
layer_bottom:
  ja: 層の下端深度「{bottom}」が、上の層の下端 {top:.2f} m より深い数値ではない。ファイルの写しでこの行を直すこと。
  en: The layer's bottom, "{bottom}", is not a depth below the layer above ({top:.2f} m). Correct it in a copy of the file.

old_workbook:
  ja: 旧形式（.xls）またはパスワード付きのブックは読めない。パスワードなしの .xlsx か CSV で保存すること。
  en: An .xls or password-protected workbook cannot be read. Save it as .xlsx without a password, or as CSV.
broken_workbook:
  ja: Excel ブック（.xlsx）として開けない。Excel で開いて .xlsx で保存し直すこと。
  en: This does not open as an Excel workbook. Open it in Excel and save it again as .xlsx.
no_such_sheet:
  ja: シート {name} がない。表示されているシートは {items} である。
  en: There is no sheet {name}. The visible sheets are {items}.
no_such_hole:
  ja: このファイルには複数の孔（{items}）があり、{name} はない。hole で孔名を指定すること。
  en: The file holds several holes ({items}), and none is {name}. Name the one to read with hole.
no_such_column:
  ja: 観測日または経過日数の列と並ぶ、見出しが {name} の列がない。
  en: No column headed {name} stands beside a column of dates or days.
no_boring_table:
  ja: 見出し行が見つからない。地層の表には「下端深度」と「土質名」、試験の表には「深度」と「N値」の見出しが必要である。
  en: No header row was found. A table of layers needs the headings bottom and soil, and a table of tests depth and N.
no_sample_table:
  ja: 見出し行が見つからない。「上端深度」または「深度」と、「細粒分含有率」などの土質定数の見出しが必要である。
  en: No header row was found. A table of samples needs the heading top or depth, and a soil property such as fines.
no_plate_table:
  ja: 見出し行が見つからない。「観測日」または「経過日数」と「沈下量(mm)」の見出しが必要である。沈下量の見出しが異なる場合は column で指定すること。
  en: No header row was found. Readings need the headings date or day, and settlement (mm). If the settlement has another heading, name it with column.
several_tables:
  ja: 同じ種類の表が複数ある（{items}）。sheet でシートを選ぶか、ファイルを分けること。
  en: There are several tables of one kind ({items}). Choose a sheet with sheet, or put each in its own file.
no_rows:
  ja: 見出しの下にデータの行がない。
  en: There are no rows of data under the header.
open_quote:
  ja: この行で始まる引用符（"）が閉じていない。
  en: A quotation mark opens on this row and does not close.
row_too_long:
  ja: 見出しは {columns} 列だが、この行は {cells} 列ある。数値の中のカンマを除くか、列に見出しを付けること。
  en: This row has {cells} cells under {columns} headings. Take the comma out of its numbers, or give each column a heading.
heading_spans:
  ja: 列「{column}」の右に見出しのない数値がある。10 cmごとの打撃回数であれば合計の列を設けてこの見出しを移し、そうでなければその列に見出しを付けること。
  en: Numbers with no heading stand to the right of "{column}". If they are increments of the drive, put this heading over their total instead; otherwise give them a heading of their own.
column_twice:
  ja: 同じ意味の列が複数ある（{items}）。使わない列の見出しを変えること。沈下板は column で選べる。
  en: Several columns mean the same ({items}). Rename those not to be read; a settlement plate can be chosen with column.
column_unit:
  ja: 列「{column}」の「{unit}」は {wanted} に換算できる単位ではない。
  en: In the column "{column}", "{unit}" is no unit that converts to {wanted}.
unit_needed:
  ja: 列「{column}」の単位が分からない。見出しに {example} のいずれかを付けること。
  en: The column "{column}" has no unit. Add one of {example} to its heading.
not_a_number:
  ja: 列「{column}」の「{text}」は数値ではない。
  en: In the column "{column}", "{text}" is not a number.
uncalculated:
  ja: 列「{column}」の数式 {text} に計算結果がない。Excel で開いて保存し直すこと。
  en: In the column "{column}", the formula {text} has never been calculated. Open the workbook in Excel and save it.
ambiguous_number:
  ja: 列「{column}」の「{text}」は、桁区切りか小数点か判別できない。桁区切りを除き、小数点をそろえること。
  en: In the column "{column}", the mark in "{text}" may group thousands or start decimals. Use one decimal mark and no grouping.
cell_empty:
  ja: 列「{column}」が空欄である。値を入れるか、行を削除すること。
  en: The column "{column}" is empty on this row. Fill it in, or delete the row.
not_a_date:
  ja: 列「{column}」の「{text}」は日付として読めない。2024/4/1 や R6.4.1 のように年から書くこと。
  en: In the column "{column}", "{text}" is not a date. Write it as 2024-04-01 or R6.4.1.
ambiguous_date:
  ja: 列「{column}」の「{text}」は月と日の順序を判別できない。2024/4/1 のように年から書くこと。
  en: In the column "{column}", "{text}" may start with the day or the month. Write the year first, as 2024-04-01.
n_is_date:
  ja: 列「{column}」の「{text}」は日付である。Excel が 1/30 などを日付に変えている。列の書式を文字列にして入力し直すこと。
  en: In the column "{column}", "{text}" is a date, which Excel makes of an entry such as 1/30. Format the column as text and retype it.
n_unit:
  ja: 列「{column}」の「{text}」の貫入量は cm か mm か判別できない。見出しを「N値(回/mm)」または「N値(回/cm)」とすること。
  en: In the column "{column}", the penetration of "{text}" may be in cm or mm. Head the column N (blows/mm) or N (blows/cm).
layer_gap:
  ja: 層の上端 {top:.2f} m が、上の層の下端 {above:.2f} m と一致しない。
  en: The layer's top, {top:.2f} m, is not the bottom of the layer above, {above:.2f} m.

needs_file:
  ja: このキーは、データファイルを指定した場合にだけ使える。
  en: This key applies only where a data file is given.
readings_twice:
  ja: file と readings はどちらか一方だけを指定すること。
  en: Give either file or readings, not both.
no_layers:
  ja: ファイル {name} に地層がない。layers に地層を書くか、地層の表を指定すること。
  en: "{name} holds no layers. List them under layers, or name a table of layers there."
no_such_layer:
  ja: 下端が {depth:.2f} m の層はファイルにない（最も近いのは {nearest:.2f} m）。層を追加する場合は soil も書くこと。
  en: No layer in the file ends at {depth:.2f} m; the nearest ends at {nearest:.2f} m. To add a layer, give its soil too.
no_such_test:
  ja: 深度 {depth:.2f} m の試験はファイルにない（最も近いのは {nearest:.2f} m。深度は開始深度 + 0.15 m）。試験を追加する場合は n も書くこと。
  en: No test in the file is at {depth:.2f} m; the nearest is at {nearest:.2f} m (a test's depth is its start plus 0.15 m). To add a test, give its n too.
test_too_close:
  ja: 深度 {depth:.2f} m は、ファイルの試験 {nearest:.2f} m と重なる。その試験を修正する場合は、深度を {nearest:.2f} とすること（開始深度 + 0.15 m）。
  en: A test at {depth:.2f} m would overlap the file's test at {nearest:.2f} m. To change that one, give its depth as {nearest:.2f} (its start plus 0.15 m).
overridden_twice:
  ja: 深度 {depth:.2f} m の修正が二度書かれている。一つにまとめること。
  en: The row at {depth:.2f} m is given twice. Put its keys together.
water_to_choose:
  ja: 設計地下水位 water_table（地表からの深さ、m）を指定すること。ファイルの孔内水位は {items} である。
  en: Give the design level as water_table, in m below the surface. The file's readings are {items}.
water_unknown:
  ja: 設計地下水位 water_table（地表からの深さ、m）を指定すること。ファイルに使える孔内水位はない。
  en: Give the design level as water_table, in m below the surface. The file has no usable reading.

# Warnings, which the report prints.
about: {ja: "{name}：{notice}", en: "{name}: {notice}"}
unknown_version:
  ja: DTD バージョン {items} は未知であり、要素名によって読んだ。柱状図を原本と照合すること。
  en: DTD version {items} is not known, so the file was read by its tags. Compare the log with the original.
inclined:
  ja: 掘進角度が {items} と記録されている。深度は孔に沿った長さのままとし、鉛直に補正していない。
  en: The hole's inclination is logged as {items}. Depths are lengths along the hole, not corrected to the vertical.
length_differs:
  ja: 地層の最下端 {logged:.2f} m が総掘進長 {drilled:.2f} m と一致しない。
  en: The layers end at {logged:.2f} m, but the hole is logged as {drilled:.2f} m long.
layer_repeated:
  ja: 厚さのない層（下端 {items}）は除いた。
  en: A layer of no thickness was left out, at {items}.
soil_unknown:
  ja: 土質名から土質区分を決められない層がある：{items}。計算に用いる場合は soil を指定すること。
  en: "The name tells no single soil class for: {items}. Give soil for any such layer that a calculation needs."
test_without_result:
  ja: 打撃回数または貫入量の記録がない標準貫入試験は除いた：{items}。
  en: "Penetration tests with no blows or no penetration on record were left out: {items}."
test_without_depth:
  ja: 深度の記録がない標準貫入試験は除いた（{items} 行目）。
  en: Penetration tests with no depth were left out (line {items}).
test_short:
  ja: 50 回未満で貫入量が 30 cm に満たない試験は、30 cm に換算した（上限 50）：{items}。
  en: "Tests that stopped short of 30 cm with fewer than 50 blows were scaled to 30 cm, to at most 50: {items}."
test_long:
  ja: 貫入量が 1 m を超える試験がある。貫入量の単位を確認すること：{items}。
  en: "Tests were driven more than 1 m; check the unit of their penetration: {items}."
test_remark:
  ja: 備考（自沈・貫入不能）が打撃回数と矛盾する試験は、打撃回数を採用した：{items}。
  en: "Where a remark of self-sinking or refusal contradicts the blows, the blows were used: {items}."
test_increments:
  ja: 10 cm ごとの打撃回数の和が合計と一致しない試験は、合計を採用した：{items}。
  en: "Where the increments do not add up to the total blows, the total was used: {items}."
test_repeated:
  ja: 同じ深度に複数の試験があり、N 値の小さい方を採用した：{items}。
  en: "Of two tests at one depth, the one with the lower N was kept: {items}."
value_dropped:
  ja: 実際の土ではありえない値は用いていない：{items}。
  en: "Values that no real soil has were not used: {items}."
grading_sum:
  ja: 粒度の合計が 100 % にならない試料の粒度は用いていない：{items}。
  en: "Gradings whose fractions do not add up to 100 % were not used: {items}."
non_plastic:
  ja: 塑性指数が −1 または NP の試料は非塑性（Ip = 0）とした：{items}。
  en: "Samples with a plasticity index of −1 or NP were taken as non-plastic, Ip = 0: {items}."
consolidation_units:
  ja: 圧密係数は cm²/day、体積圧縮係数は m²/kN として読んだ。試験報告書と照合すること：{items}。
  en: "cv was read in cm²/day and mv in m²/kN; compare them with the laboratory's report: {items}."
sample_without_depth:
  ja: 深度の記録がない試料は用いていない：{items}。
  en: "Samples with no depth were not used: {items}."
sample_below_log:
  ja: 柱状図より深い試料は用いていない：{items}。
  en: "Samples from below the log were not used: {items}."
layer_excluded:
  ja: 表の除外の列に記入がある層は、液状化の判定から除外する。下端深度は {items} である。除外しない層は空欄とすること。
  en: Layers with an entry in the table's exclude column are left out of liquefaction assessments. Their bottoms are at {items}. Leave the cell empty for a layer to be assessed.
n_of_layers:
  ja: 地層の表の列「{items}」は読んでいない。N値は深度の列とともに与えること。
  en: The column "{items}" in the table of layers was not read. Give N values with a column of test depths.
subtitles_unread:
  ja: 表の途中の行（{items}）は読み飛ばし、その前後を一つの表として読んだ。別の孔や沈下板の名前であれば、表を分けること。
  en: Lines between the rows ({items}) were passed over, and the rows on both sides read as one table. If they name another hole or plate, divide the table.
table_of_other_hole:
  ja: 表の孔名がボーリング名と異なる（{items}）。同じ孔であれば hole に表の孔名を指定すること。
  en: The table names another hole than the boring does ({items}). If they are the same, give the table's name as hole.
other_hole:
  ja: 土質試験の地点名がボーリング名と異なる（{items}）。同じ孔であることを確認すること。
  en: The soil tests name another hole than the boring does ({items}). Check that they are the same.
columns_unread:
  ja: 見出しがないか解釈できない列は読んでいない：{items}。
  en: "Columns whose headings are missing or not known were not read: {items}."
reading_empty:
  ja: 沈下量が空欄の行は除いた（{items} 行目）。
  en: Rows with no settlement were left out (row {items}).
read_as_metres:
  ja: 列「{items}」に単位がないため、m として読んだ。
  en: The column "{items}" has no unit and was read in metres.
