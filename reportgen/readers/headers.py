"""Column headings in Japanese and English, and the unit that a heading carries."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.readers.text import plain

# Each key's unit (None for text), and its headings apart from the key itself.
PROPERTIES: dict[str, tuple[str | None, str]] = {
    "unit_weight": ("kN/m³", "単位体積重量 湿潤単位体積重量 湿潤重量 単位重量 単重 γ γt gamma bulk_unit_weight"),
    "density": ("t/m³", "湿潤密度 ρt wet_density bulk_density"),
    "saturated_unit_weight": ("kN/m³", "飽和単位体積重量 飽和重量 γsat"),
    "fines": ("%", "細粒分含有率 細粒分含有量 細粒分 fc fines_content"),
    "clay": ("%", "粘土分含有率 粘土分含有量 粘土分 clay_content clay_fraction"),
    "plasticity_index": ("", "塑性指数 ip pi"),
    "d50": ("mm", "平均粒径 50%粒径"),
    "d10": ("mm", "有効径 10%粒径"),
    "vs": ("m/s", "s波速度 せん断波速度 せん断弾性波速度 shear_wave_velocity"),
    "reference_strain": ("%", "基準ひずみ 規準ひずみ γrf"),
    "max_damping": ("", "最大減衰定数 hmax"),
    "gravel_factor": ("", "礫補正係数 csb"),
    "cc": ("", "圧縮指数 compression_index"),
    "cs": ("", "膨張指数 膨潤指数 swelling_index"),
    "e0": ("", "間隙比 初期間隙比 間げき比 void_ratio"),
    "pc": ("kPa", "圧密降伏応力 先行圧密応力 preconsolidation_pressure"),
    "mv": ("m²/kN", "体積圧縮係数"),
    "cv": ("m²/day", "圧密係数"),
    "ch": ("m²/day", "水平圧密係数 水平方向圧密係数"),
    "qu": ("kPa", "一軸圧縮強さ 一軸圧縮強度"),
    "water_content": ("%", "含水比 自然含水比 w wn moisture_content"),
    "cohesion": ("kPa", "粘着力 非排水せん断強さ cu undrained_strength"),
    "strength_gain_ratio": ("", "強度増加率"),
    "ocr": ("", "過圧密比"),
}
BORING = PROPERTIES | {
    "hole": (None, "孔名 孔番 孔番号 地点名 ボーリング名 ボーリング番号 ボーリングno boring borehole"),
    "top": ("m", "上端深度 上端 深度上端 上限深度 top_depth depth_from from"),
    "bottom": ("m", "下端深度 下端 深度下端 下限深度 層下端深度 層下端 下端深さ bottom_depth depth_to to base"),
    "thickness": ("m", "層厚"),
    "soil": (None, "土質 土質区分 土質分類 土質種別 soil_type soil_class"),
    "name": (None, "土質名 土質名称 現場土質名 岩石土名 地層名 層名 名称 soil_name description"),
    "symbol": (None, "記号 土質記号 地層記号"),
    "exclude": (None, "除外 除外理由"),
    "depth": ("m", "深度 深さ 試験深度 中心深度 測定深度 計算深度 test_depth"),
    "start": ("m", "開始深度 試験開始深度 start_depth"),
    "n": (None, "n値 実測n値 n_value spt_n spt_n_value spt"),
    "blows": ("", "打撃回数 合計打撃回数 blow_count"),
    "penetration": ("m", "貫入量 合計貫入量"),
    "remark": (None, "備考 記事 摘要 remarks note notes comment comments"),
    "unused": (None, "no 番号 試料番号 層番号 標高 下端標高 色調 終了深度 id layer sample elevation colour color"),
}
PLATE: dict[str, tuple[str | None, str]] = {
    "date": (None, "日付 年月日 観測日 測定日 計測日 観測年月日 測定年月日 計測年月日 日時 観測日時 測定日時 計測日時"),
    "day": ("day", "経過日数 日数 経過日 経過時間 days time elapsed elapsed_days elapsed_time"),
    "settlement": ("m", "沈下量 沈下 実測沈下量 観測沈下量 地表面沈下量 鉛直変位 鉛直変位量"),
    "cumulative": ("m", "累計沈下量 累積沈下量 総沈下量 沈下量累計 cumulative_settlement total_settlement"),
    "fill": ("m", "盛土高 盛土高さ 盛土厚 盛土厚さ 盛土層厚 fill_height fill_thickness embankment_height height"),
    "unused": (None, "no 番号 備考 天候 remark remarks note notes"),
}
_BRACKETS = re.compile(r"[(\[〔【]([^)\]〕】]*)[)\]〕】]")
_UNIT_AT_END = re.compile(
    r"(?:[ _/,]|(?<=[^ -~]))((?:GL ?-? ?)?(?:[cm]?m|%|days?|日|kPa|[a-zA-Z]+\d?/[a-zA-Z]+\d?))$", re.I
)
# A letter that may follow a heading as its symbol and says nothing more: 深度 z, 沈下量 S.
_LETTERS = frozenset("zhstd")


@dataclass(frozen=True)
class Heading:
    key: str
    unit: str
    text: str


class Vocabulary:
    def __init__(self, columns: dict[str, tuple[str | None, str]]) -> None:
        self.units = {key: unit for key, (unit, _) in columns.items()}
        self._keys = {squeezed(word): key for key, (_, words) in columns.items() for word in (key, *words.split())}

    def heading(self, text: str) -> Heading | None:
        if 0 < len(text) < 80 and any(map(str.isalpha, text)):
            for label, unit in ((text, ""), label_and_unit(text)):
                if key := self._key(squeezed(label)):
                    # Pc is the symbol of the clay content too.
                    return Heading("clay" if (key, unit) == ("pc", "%") else key, unit, text)
        return None

    def headings(self, cells: Iterable[str]) -> dict[int, Heading]:
        return {column: heading for column, cell in enumerate(cells) if (heading := self.heading(cell))}

    def _key(self, label: str) -> str | None:
        if label in self._keys:
            return self._keys[label]
        for cut in range(2, len(label)):
            key, symbol = self._keys.get(label[:cut]), label[cut:]
            # γt, ρd and Vs differ by just such a letter, so it counts only after a whole word.
            is_word = cut > 4 or "\u3040" < label[0] < "\ua000"
            if key and (self._keys.get(symbol) == key or (is_word and symbol in _LETTERS)):
                return key
        return None


def label_and_unit(text: str) -> tuple[str, str]:
    found = [*_BRACKETS.finditer(text)][-1:] or [*_UNIT_AT_END.finditer(text)]
    return (text[: found[0].start()] + text[found[0].end() :], found[0][1].strip()) if found else (text, "")


def squeezed(name: str) -> str:
    """A name without its case, spacing and punctuation, so that B.No,5 is B.No.5."""
    return re.sub(r"[\s_.,:#()\[\]〔〕【】・-]", "", plain(name).casefold())
