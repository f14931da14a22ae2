exists: {ja: "{name} はすでにあり、上書きしない。別の名前を指定すること。", en: "{name} exists and is left as it is. Give another name."}
one_project: {ja: "プロジェクトファイルは一つだけ指定すること（{names}）。", en: "Name one project file only, not {names}."}
no_borings:
  ja: ボーリングのファイルがない。BEDnnnn.XML、またはそれを含むフォルダを指定すること。
  en: There is no boring among the files. Give a BEDnnnn.XML, or a folder that holds some.
lab_unused:
  ja: この土質試験ファイルに対応するボーリングがない。使う場合は、そのボーリングの lab に書くこと。
  en: No boring goes with this soil-test file. To use it, give it as a boring's lab.
next: {ja: "入力例の数値を書き換え、reportgen build {path} を実行する。", en: "Replace the example's values, then run: reportgen build {path}"}
fill_in: {ja: "「要入力」の空欄を埋め、reportgen check {path} を実行する。", en: "Fill in the blanks marked TO SUPPLY, then run: reportgen check {path}"}

# Comments in a project that is written around data files.
readings: {ja: "ファイルに記録された孔内水位（孔口からの深さ）:", en: "Water levels in the file, below the collar:"}
no_readings: {ja: ファイルに使える孔内水位はない。, en: The file has no usable water level.}
water_table: {ja: "要入力: 設計地下水位の深度 (m)", en: "TO SUPPLY: design depth of the water table (m)"}
no_layers: {ja: "要入力: 地層のリスト、または地層の表のパス", en: "TO SUPPLY: the layers, or the path of a table of them"}
soil: {ja: "要入力: 「{name}」の土質区分（{known}）", en: "TO SUPPLY: the class of {name} ({known})"}
defaults:
  ja: ファイルにない地盤定数。ここに書いた値は仮定値として報告書に示される。層や試験ごとに書くこともできる。
  en: What the files do not give. The report marks values here as assumed; they may stand on a layer or test instead.
lacking: {ja: "要入力: {name}{unit} {where}", en: "TO SUPPLY: {name}{unit} at {where}"}
examples_below: {ja: 以下の数値は入力例である。設計条件に書き換えること。, en: The values below are examples. Replace them with the design's.}
illegible_name:
  ja: "{name} は名前が文字化けしている。ファイル名かフォルダ名を付け直すこと。"
  en: "The name of {name} is in another encoding than this system's. Rename the file or its folder."
