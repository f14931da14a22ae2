scale: {ja: 標尺, en: Scale}
column: {ja: 柱状図, en: Log}
bottom: {ja: 深度, en: Depth}
elevation: {ja: 標高, en: Level}
thickness: {ja: 層厚, en: Thick.}
symbol: {ja: 記号, en: Symbol}
name: {ja: 土質名, en: Description}
depth: {ja: 試験深度, en: Test at}
blows: {ja: 打撃/貫入, en: Drive}
blows_unit: {ja: (回/cm), en: (blows/cm)}
n: {ja: N値, en: N}
graph: {ja: 標準貫入試験 N値, en: SPT N value}
drawn_at: {ja: 縮尺, en: Scale}
part: {ja: "ボーリング柱状図（{name}、深度 {top}～{bottom} m）", en: "Log of boring {name}, {top}–{bottom} m"}
borings: {ja: ボーリングの諸元, en: Borings}
