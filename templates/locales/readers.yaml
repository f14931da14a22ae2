not_text:
  ja: テキストファイルではありません。UTF-8 または Shift_JIS のテキストとして保存してください。
  en: This is not a text file. Save it as text in UTF-8 or Shift_JIS.
encoding:
  ja: 文字コードを判別できません（UTF-8、UTF-16、Shift_JIS のいずれでもないか、混在しています）。UTF-8 で保存し直してください。
  en: The text is not UTF-8, UTF-16 or Shift_JIS, or mixes them. Save the file again as UTF-8.
