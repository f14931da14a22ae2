"""Layers, penetration tests and laboratory samples from CSV, TSV and Excel tables."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from typing import get_args

from reportgen.ground import Soil
from reportgen.notice import Faults, Place
from reportgen.readers.headers import BORING, PROPERTIES, Vocabulary, squeezed
from reportgen.readers.penetration import REFUSAL_N, REFUSED, SANK, counted, middle_of_drive
from reportgen.readers.rows import Doubts, Log, Row, Value, unreadable, weight_of
from reportgen.readers.sheets import Line
from reportgen.readers.soil_names import classify
from reportgen.readers.table_search import at_most_one, find_tables, is_summary
from reportgen.readers.tables import Table
from reportgen.units import convert

_VOCABULARY = Vocabulary(BORING)
_LAYER_ONLY = ("top", "bottom", "thickness", "soil", "name", "symbol", "exclude")
_TEST_ONLY = ("depth", "start", "n", "blows", "penetration")
_NOT_EXCLUDED = (
    "no",
    "n",
    "false",
    "0",
    "×",
    "無",
    "無し",
    "ない",
    "否",
    "いいえ",
    "しない",
    "除外しない",
    "対象",
    "該当なし",
)
_RANGE = re.compile(r"(.*?\d ?m?) ?[~〜-] ?(\d.*)")
_FRACTION = re.compile(r"(\d{1,3}) ?回? ?/ ?(\d{1,4}(?:[.,]\d+)?) ?([cm]m)?")
_AT_LEAST_50 = re.compile(r"(?:[>≥≧]=? ?[56]0|[56]0 ?(?:以上|超|\+|<|≦))")


def read_boring_table(data: bytes, name: str, gravity: float, sheets: Sequence[str] = (), hole: str = "") -> Log:
    """A file's table of layers, its table of tests, or both: on two sheets, one above the other or side by side."""
    tables, parts = _boring_tables(data, name, tuple(sheets))
    if not tables:
        raise unreadable("no_boring_table", Place(name))
    reader = _Reader(gravity, hole)
    of_layers = at_most_one([part for part in parts if not _of_tests(part.keys)])
    of_tests = at_most_one([part for part in parts if _of_tests(part.keys)])
    layers = [row for part in of_layers for row in reader.layers(part)]
    tests = [row for part in of_tests for row in reader.tests(part)]
    reader.faults.refuse_if_any()
    if not layers and not tests:
        raise unreadable("no_rows", tables[0].header.place)
    unread = tuple(notice for table in tables for notice in table.unread)
    return Log(layers=tuple(layers), tests=tuple(tests), warnings=unread + reader.doubts.notices())


def read_sample_table(data: bytes, name: str, gravity: float) -> Log:
    tables = find_tables(data, name, _VOCABULARY, _of_samples)
    if not tables:
        raise unreadable("no_sample_table", Place(name))
    reader = _Reader(gravity, "")
    samples = tuple(row for table in at_most_one(tables) for row in reader.samples(table))
    reader.faults.refuse_if_any()
    return Log(samples=samples, warnings=tables[0].unread)


@lru_cache(maxsize=4)
def _boring_tables(data: bytes, name: str, sheets: tuple[str, ...]) -> tuple[Sequence[Table], Sequence[Table]]:
    """A file's tables and their parts. Remembered, since every boring of a site may name the same file."""
    tables = find_tables(data, name, _VOCABULARY, lambda keys: _of_layers(keys) or _of_tests(keys), sheets)
    return tables, [part for table in tables for part in _divided(table)]


def _of_layers(keys: Collection[str]) -> bool:
    return any(key in keys for key in ("bottom", "thickness", "depth")) and ("soil" in keys or "name" in keys)


def _of_tests(keys: Collection[str]) -> bool:
    return any(key in keys for key in ("depth", "start", "top")) and ("n" in keys or "blows" in keys)


def _of_samples(keys: Collection[str]) -> bool:
    return ("top" in keys or "depth" in keys) and any(key in keys for key in PROPERTIES)


def _divided(table: Table) -> list[Table]:
    """Layers and tests that stand side by side, apart. A soil property goes with the nearest table to its left."""
    keys = table.keys
    if not (table.has("bottom", "thickness") and table.has("depth", "start") and _of_layers(keys) and _of_tests(keys)):
        return [table]
    layers, tests = table.columns("hole"), table.columns("hole")
    side = layers
    for column, heading in table.headings.items():
        side = layers if heading.key in _LAYER_ONLY else tests if heading.key in _TEST_ONLY else side
        side.append(column)
    return [table.only(layers), table.only(tests)]


class _Reader:
    def __init__(self, gravity: float, hole: str) -> None:
        self.gravity, self.hole = gravity, hole
        self.faults, self.doubts = Faults(), Doubts()

    def layers(self, table: Table) -> Iterator[Row]:
        key = next(key for key in ("bottom", "depth", "thickness") if table.has(key))
        above: float | None = 0.0
        for heading in table.headings.values():
            if heading.key in ("n", "blows"):
                self.doubts.add("n_of_layers", heading.text, table.header.place)
        for line in self._lines(table):
            if is_summary(table.text(line, "name") or table.text(line, "soil")):
                continue
            top, above = above, None
            with self.faults.gathering():
                upper, bottom = _span(table, line, key)
                stated = table.number(line, "top") if bottom is None else upper
                bottom = round(upper + (top or 0), 6) if key == "thickness" else bottom or upper
                above = bottom
                if top is not None and stated is not None and abs(stated - top) > 0.005:
                    raise unreadable("layer_gap", line.place, top=stated, above=top)
                names = _names(table, line)
                # Any word in that column excludes the layer, so a way of saying no that is not known must show.
                if "exclude" in names:
                    self.doubts.add("layer_excluded", f"{bottom:.2f} m ({names['exclude']})", line.place)
                yield Row({"bottom": bottom, **names, **self._properties(table, line)}, line.place)

    def tests(self, table: Table) -> Iterator[Row]:
        key = next(key for key in ("depth", "start", "top") if table.has(key))
        for line in self._lines(table):
            with self.faults.gathering():
                upper, lower = _span(table, line, key)
                depth = upper if key == "depth" and lower is None else middle_of_drive(upper)
                if test := self._count(table, line, depth):
                    yield Row(test.values | self._properties(table, line), line.place)

    def samples(self, table: Table) -> Iterator[Row]:
        for hole, line in ((hole, line) for hole, lines in table.by_hole.items() for line in lines):
            with self.faults.gathering():
                top, bottom = _span(table, line, "top" if table.has("top") else "depth")
                values: dict[str, Value] = {"top": top, "bottom": bottom or table.number(line, "bottom") or top}
                named = {"hole": hole} if hole else {}
                yield Row(values | named | self._properties(table, line), line.place)

    def _lines(self, table: Table) -> Iterator[Line]:
        by_hole = table.by_hole
        own = squeezed(self.hole)
        wanted = [hole for hole in by_hole if len(by_hole) == 1 or squeezed(hole) == own]
        if by_hole and not wanted:
            raise unreadable("no_such_hole", table.header.place, name=self.hole, items=", ".join(by_hole))
        if own and any(wanted) and squeezed(wanted[0]) != own:
            self.doubts.add("table_of_other_hole", f"{wanted[0]} ≠ {self.hole}", table.header.place)
        return (line for hole in wanted for line in by_hole[hole])

    def _count(self, table: Table, line: Line, depth: float) -> Row | None:
        key = "n" if table.text(line, "n") or not table.has("blows") else "blows"
        text = table.text(line, key)
        # A heading merged over the three increments would give the first of them as the whole count.
        if table.columns(key)[0] + 1 in table.unheaded(line):
            raise table.fault("heading_spans", table.header, key)
        blows, penetration = None, _penetration(table, line)
        if _AT_LEAST_50.fullmatch(text):
            return Row({"depth": depth, "n": REFUSAL_N}, line.place)
        if fraction := _FRACTION.match(text):
            if text[fraction.end() :].startswith(("/", "-")):
                raise table.fault("n_is_date", line, key)
            blows, penetration = float(fraction[1]), _denominator(table, line, key, fraction)
        elif re.fullmatch(r"\d{4}[-/]\d\d?[-/]\d\d?|\d\d?月\d\d?日|\d\d?-[A-Za-z]{3}|[A-Za-z]{3}-\d\d?", text):
            raise table.fault("n_is_date", line, key)
        elif text and not (SANK.search(text) or REFUSED.search(text)):
            blows, unit = table.measure(line, key, text)
            if unit not in ("", "回"):
                raise table.fault("not_a_number", line, key)
            if key == "n" or not table.has("penetration"):
                return Row({"depth": depth, "n": blows}, line.place)
        return counted(depth, blows, penetration, text + table.text(line, "remark"), line.place, self.doubts)

    def _properties(self, table: Table, line: Line) -> dict[str, Value]:
        found: dict[str, Value] = {}
        _check_pc(table, line)
        for key in PROPERTIES:
            non_plastic = key == "plasticity_index" and squeezed(table.text(line, key)) == "np"
            value = 0.0 if non_plastic else table.number(line, key)
            if value is not None and key == "density":
                found.setdefault("unit_weight", weight_of(value, self.gravity))
            elif value is not None:
                found[key] = value
        return found


def _span(table: Table, line: Line, key: str) -> tuple[float, float | None]:
    """A depth, or the two ends of a range such as 1.15～1.45."""
    text = table.text(line, key)
    parts = found.groups() if (found := _RANGE.fullmatch(text)) else (text, "")
    upper, lower = (table.number(line, key, part) for part in parts)
    if upper is None:
        raise table.fault("cell_empty", line, key)
    return upper, lower


def _names(table: Table, line: Line) -> dict[str, Value]:
    soil, name = table.text(line, "soil"), table.text(line, "name")
    is_class = soil.casefold() in get_args(Soil)
    found = {
        "soil": soil.casefold() if is_class else classify(soil or name),
        "name": name or ("" if is_class else soil),
        "symbol": table.text(line, "symbol"),
        "exclude": table.text(line, "exclude"),
    }
    if squeezed(found["exclude"] or "") in _NOT_EXCLUDED:
        del found["exclude"]
    return {key: value for key, value in found.items() if value}


def _check_pc(table: Table, line: Line) -> None:
    """Pc is the symbol of both the yield stress and the clay content, and beside the fines it may be either."""
    if not table.text(line, "pc") or not table.has("fines") or table.has("clay", "cc"):
        return
    if squeezed(table.heading("pc").text) == "pc" and table.lacks_unit(line, "pc"):
        raise table.fault("unit_needed", table.header, "pc", example="(%), (kPa)")


def _penetration(table: Table, line: Line) -> float | None:
    if table.lacks_unit(line, "penetration"):
        raise table.fault("unit_needed", table.header, "penetration", example="(cm), (mm)")
    return table.number(line, "penetration")


def _denominator(table: Table, line: Line, key: str, fraction: re.Match[str]) -> float:
    """The 12 of 50/12 is in cm unless the cell or the heading says mm."""
    length = float(fraction[2].replace(",", "."))
    unit = fraction[3] or next((unit for unit in ("mm", "cm") if unit in table.heading(key).unit), "")
    if not unit and length >= 100:
        raise table.fault("n_unit", line, key)
    return convert(length, unit or "cm", "m")
