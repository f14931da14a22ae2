# Opening a record
holds_none: {ja: この形式のファイルは計算記録を含まない。record.json か PDF を指定すること。, en: This kind of file holds no record. Give the record.json or the PDF.}
not_json:
  ja: JSON として読めない。途中で切れているか、編集されている。元の record.json か PDF を指定すること。
  en: This is not valid JSON, so it was cut short or edited. Give the original record.json or the PDF.
repeated_key: {ja: 同じキーが二度あり、編集されている。元の record.json か PDF を指定すること。, en: "A key appears twice, so the record was edited. Give the original record.json or the PDF."}
lacks:
  ja: reportgen の計算記録ではない（{key} がないか、形が異なる）。build が出力した record.json か PDF を指定すること。
  en: "This is not a reportgen record: its {key} is missing or malformed. Give a record.json or PDF that build wrote."
newer_format: {ja: "形式 {format} の計算記録はこの版では読めない。reportgen を更新すること。", en: "This release cannot read a record of format {format}. Update reportgen."}
damaged_pdf:
  ja: PDF を開けない。破損しているか、パスワードで保護されている。元の PDF か record.json を指定すること。
  en: The PDF cannot be opened, as it is damaged or needs a password. Give the original PDF or the record.json.
not_attached:
  ja: この PDF には record.json がちょうど一つ添付されていない。印刷や結合で添付は失われる。元の PDF か record.json を指定すること。
  en: The PDF does not have exactly one record.json attached. Printing or merging drops attachments. Give the original PDF or the record.json.
other_pages:
  ja: ページの入力識別子は {printed} であるが、添付の計算記録は {attached} である。
  en: The pages carry the fingerprint {printed}, but the attached record has {attached}.
other_attachment: {ja: "添付の {name} は、計算記録が示すファイルと異なる。", en: "The attached {name} is not the file that the record names."}

# Changes
title: {ja: 変更点一覧, en: List of changes}
lead:
  ja: "{old}からの変更点を示す。本書の入力識別子は {fingerprint} である。本書の表では、変更された入力と、表示値が変わった結果に下線と網掛けを付す。"
  en: This chapter lists what has changed since {old}. The fingerprint of the present report is {fingerprint}. In its tables, changed inputs and results that now print differently are underlined and shaded.
revision: {ja: "版 {id}（入力識別子 {fingerprint}）", en: "revision {id} (fingerprint {fingerprint})"}
unnumbered: {ja: "前回の計算（入力識別子 {fingerprint}）", en: "the earlier calculation (fingerprint {fingerprint})"}
other_release: {ja: "変更前は reportgen {old}、変更後は reportgen {new} による。", en: "The old record is by reportgen {old}, and the new one by {new}."}
no_changes: {ja: 入力、計算結果、判定のいずれにも変更はない。, en: "No input, result or verdict has changed."}
no_flips: {ja: 判定が変わった照査はない。, en: No verdict has flipped.}
verdicts: {ja: 判定が変わった照査, en: Verdicts that flipped}
inputs: {ja: 変更した入力, en: Inputs that changed}
sources: {ja: 変更したファイル, en: Files that changed}
checks: {ja: 値が変わった照査, en: Checks that moved}
results: {ja: 値が変わった計算結果, en: Results that moved}
warnings_added: {ja: 新たな注意事項, en: New warnings}
warnings_removed: {ja: 解消した注意事項, en: Warnings that no longer apply}
results_note:
  ja: 表の値は、列ごとに変化が最大の行を示す。表示桁に現れない変化は省く。
  en: Each column of a table is shown by the row that moved most. Moves below the printed digits are left out.
more_rows: {ja: "ほか {count} 件は省略した。", en: "A further {count} are not listed."}
where: {ja: 箇所, en: Where}
old: {ja: 変更前, en: Old}
new: {ja: 変更後, en: New}
note: {ja: 備考, en: Note}
added: {ja: 追加, en: added}
removed: {ja: 削除, en: removed}
changed: {ja: 変更, en: changed}
"yes": {ja: あり, en: "yes"}
"no": {ja: なし, en: "no"}
row: {ja: 行, en: Row}
case: {ja: ケース, en: Case}
working: {ja: 途中計算, en: Working}
equals: {ja: "{name} {value}", en: "{name} {value}"}
was_at: {ja: "変更前は {at}", en: "was at {at}"}
values_changed: {ja: "{count} 件変化", en: "{count} changed"}
rows_added: {ja: "{count} 件追加", en: "{count} added"}
rows_removed: {ja: "{count} 件削除", en: "{count} removed"}
largest_of: {ja: "{count} 行中最大", en: "largest of {count}"}
first_of: {ja: "{count} 行中最初", en: "first of {count}"}
nth: {ja: "{number} 番目", en: "no. {number}"}
at_bottom: {ja: "下端 GL−{value} m", en: "base at GL−{value} m"}
at_day: {ja: "{value} 日", en: "day {value}"}
at_number: {ja: "{value} 回目", en: "no. {value}"}
at_offset: {ja: "距離 {value} m", en: "offset {value} m"}
at_radius: {ja: "半径 {value} m", en: "radius {value} m"}
at_distance: {ja: "距離 {value} m", en: "distance {value} m"}
at_value: {ja: "試行値 {value}", en: "trying {value}"}

# The workbook
tables: {ja: 表一覧, en: Tables}
number: {ja: 番号, en: Number}
caption: {ja: 表題, en: Caption}

# Names of keys that have no quantity. A key without one is printed as it is written.
key_project: {ja: 表題欄, en: Title block}
key_title: {ja: 表題, en: Title}
key_number: {ja: 番号, en: Number}
key_client: {ja: 発注者, en: Client}
key_company: {ja: 作成者, en: Firm}
key_site: {ja: 場所, en: Site}
key_date: {ja: 日付, en: Date}
key_approvals: {ja: 承認欄, en: Approval boxes}
key_role: {ja: 役割, en: Role}
key_name: {ja: 名称, en: Name}
key_revisions: {ja: 改訂履歴, en: Revisions}
key_id: {ja: 記号, en: Id}
key_description: {ja: 内容, en: Description}
key_logo: {ja: ロゴ, en: Logo}
key_report: {ja: 体裁, en: Appearance}
key_languages: {ja: 言語, en: Languages}
key_paper: {ja: 用紙, en: Paper}
key_draft: {ja: 草稿の表示, en: Draft mark}
key_chapters: {ja: 追加の章, en: Own chapters}
key_text: {ja: 本文, en: Text}
key_file: {ja: ファイル, en: File}
key_position: {ja: 位置, en: Position}
key_templates: {ja: テンプレート, en: Templates}
key_font: {ja: フォント, en: Font}
key_attach_data: {ja: データの添付, en: Data attached}
key_constants: {ja: 定数, en: Constants}
key_defaults: {ja: 土質別の仮定値, en: Defaults}
key_underconsolidated: {ja: 未圧密, en: Underconsolidated}
key_draining: {ja: 排水層, en: Draining layer}
key_e_log_p: {ja: e–log p 曲線, en: e–log p curve}
key_mv_curve: {ja: mv 曲線, en: mv curve}
key_cv_curve: {ja: cv 曲線, en: cv curve}
key_ch_curve: {ja: ch 曲線, en: ch curve}
key_borings: {ja: ボーリング, en: Borings}
key_boring: {ja: ボーリング, en: Boring}
key_layers: {ja: 土層, en: Layers}
key_layer: {ja: 土層, en: Layer}
key_soil: {ja: 土質区分, en: Soil class}
key_symbol: {ja: 記号, en: Symbol}
key_exclude: {ja: 判定から除く理由, en: Reason for exclusion}
key_spt: {ja: 標準貫入試験, en: SPT}
key_earthquakes: {ja: 地震動, en: Earthquakes}
key_earthquake: {ja: 地震動, en: Earthquake}
key_motion: {ja: 地震動の種類, en: Ground motion}
key_region: {ja: 地域区分, en: Seismic region}
key_ground_type: {ja: 地盤種別, en: Ground type}
key_method: {ja: 計算手法, en: Method}
key_note: {ja: 注記, en: Note}
key_standard: {ja: 準拠基準, en: Standard}
key_resistance_curve: {ja: 抵抗曲線, en: Resistance curve}
key_fine_soils: {ja: 細粒土の扱い, en: Fine soils assessed}
key_target: {ja: 目標値, en: Target}
key_shaking: {ja: 設計震度, en: Shaking}
key_pl_class: {ja: 液状化危険度, en: Liquefaction risk}
key_dcy_class: {ja: 液状化の程度, en: Degree of liquefaction}
key_land_class: {ja: 宅地の判定区分, en: Housing-land class}
key_assumed: {ja: 仮定した値, en: Assumed values}
key_excluded: {ja: 対象外の理由, en: Reason for exclusion}
key_assessment: {ja: 改良前の判定, en: Assessment}
key_wall: {ja: 改良壁, en: Walls}
key_trials: {ja: 試行, en: Trials}
key_checks: {ja: 照査, en: Checks}
key_value: {ja: 計算値, en: Value}
key_ok: {ja: 判定, en: Verdict}
key_relation: {ja: 条件, en: Rule}
key_limit: {ja: 基準値, en: Limit}
key_ratio: {ja: 検定比, en: Ratio}
key_unit: {ja: 単位, en: Unit}
key_remainders: {ja: 液状化が残る範囲, en: Soil that still liquefies}
key_treated: {ja: 改良範囲内, en: Treated}
key_iterations: {ja: 反復計算, en: Iterations}
key_procedure: {ja: 方法, en: Procedure}
key_procedures: {ja: 各方法, en: Procedures}
key_both_procedures: {ja: 両方法の併記, en: Both procedures}
key_pattern: {ja: 配置, en: Pattern}
key_measured: {ja: 実測値, en: Measured}
key_meets_target: {ja: 目標の達成, en: Target met}
key_heaves: {ja: 盛上がり, en: Heave}
key_slices: {ja: 分割層, en: Slices}
key_other_rows: {ja: 他の方法, en: Other procedure}
key_rigs: {ja: 施工機械, en: Rigs}
key_rig: {ja: 施工機械, en: Rig}
key_compression: {ja: 沈下量の算定法, en: Compression method}
key_embankment: {ja: 盛土, en: Embankment}
key_rectangle: {ja: 長方形荷重, en: Rectangular load}
key_stages: {ja: 載荷段階, en: Stages}
key_surcharge: {ja: 余盛, en: Surcharge}
key_drainage: {ja: 排水条件, en: Drainage}
key_top: {ja: 上面, en: Top}
key_bottom: {ja: 下面, en: Bottom}
key_drains: {ja: ドレーン, en: Drains}
key_kind: {ja: 種類, en: Kind}
key_smear: {ja: 乱れ, en: Smear}
key_open_tip: {ja: 先端排水, en: Open tip}
key_columns: {ja: 改良杭, en: Columns}
key_installation: {ja: 打設の影響, en: Installation}
key_secondary: {ja: 二次圧密, en: Secondary compression}
key_stability: {ja: 安定, en: Stability}
key_drained_base: {ja: 下面排水, en: Drained base}
key_peak_rows: {ja: 最大荷重時, en: At peak load}
key_across: {ja: 横断方向, en: Across the section}
key_history: {ja: 経時変化, en: History}
key_milestones: {ja: 所要日数, en: Times to reach}
key_vertical: {ja: 鉛直排水, en: Vertical drainage}
key_radial: {ja: 水平排水, en: Radial drainage}
key_bearings: {ja: 支持力, en: Bearing}
key_strengths: {ja: 強度増加, en: Strength gain}
key_readings: {ja: 観測値, en: Readings}
key_from: {ja: 解析開始, en: Fit from}
key_to: {ja: 解析終了, en: Fit to}
key_day: {ja: 日数, en: Day}
key_day_zero: {ja: 起算日, en: Day zero}
key_adopt: {ja: 採用する方法, en: Method adopted}
key_adopted: {ja: 採用, en: Adopted}
key_prediction: {ja: 事前予測, en: Prediction}
key_sign: {ja: 符号, en: Sign}
key_start_date: {ja: 開始日, en: Start date}
key_last_date: {ja: 最終観測日, en: Last date}
key_reason: {ja: 理由, en: Reason}
key_intercept: {ja: 切片, en: Intercept}
key_slope: {ja: 勾配, en: Slope}
key_target_date: {ja: 到達日, en: Date reached}
key_outlook: {ja: 予測, en: Outlook}
key_steps: {ja: ステップ, en: Steps}
key_sand: {ja: 砂, en: Sand}
key_mesh: {ja: メッシュ, en: Mesh}
key_study: {ja: パラメータ検討, en: Study}
key_convergence: {ja: 収束の確認, en: Convergence}
key_neighbour: {ja: 近接地, en: Neighbour}
key_pushes: {ja: 拡径段階, en: Pushes}
key_levels: {ja: 深度分布, en: Levels}
key_rings: {ja: 杭列, en: Rings}
key_rates: {ja: 拡径速度, en: Rates}
key_spacings: {ja: 杭間隔, en: Spacings}
key_options: {ja: 比較案, en: Options}
key_currency: {ja: 通貨, en: Currency}
key_remarks: {ja: 備考, en: Remarks}
key_cheapest: {ja: 最も安価な案, en: Cheapest option}
key_items: {ja: 内訳, en: Items}
key_amount: {ja: 数量, en: Amount}
key_price: {ja: 単価, en: Unit price}
key_prices: {ja: 単価, en: Unit prices}
key_ground_period: {ja: 地盤の基本固有周期, en: Natural period of the ground}
key_resistance_after: {ja: 改良後の液状化抵抗, en: "Resistance, treated"}
key_behaviour: {ja: 層の扱い, en: Behaviour}
key_unpriced: {ja: 単価のない数量, en: Quantities without a price}
