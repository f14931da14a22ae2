"""Finds the tables in a CSV, TSV or Excel file by their headings, and reads their cells as numbers in known units."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from reportgen.notice import Notice, Place, Refusal
from reportgen.readers.headers import Heading, Vocabulary, squeezed
from reportgen.readers.numbers import Ambiguous, Notation
from reportgen.readers.rows import unreadable
from reportgen.readers.sheets import Line, Sheet, read_sheets
from reportgen.units import convert

IsHeader = Callable[[Collection[str]], bool]

_BLANK = frozenset({"", "-", "--", "---", "ー", "/", "*", "na", "n/a", "#n/a", "nan", "null", "none", "なし", "欠測"})
_STARTS_AS_NUMBER = re.compile(r"(?:G\.?L\.? ?)?[-+▲△(.,]* ?\d", re.IGNORECASE)
_LOOKS_LIKE_UNIT = re.compile(r"[(\[].*[)\]]|[cm]?m|%|日|days?|回|kPa|\w+/\w+", re.IGNORECASE)
_SUMMARY = re.compile(r"(?:合?計|小計|平均値?|最[大小]値?|totals?|sum|average|mean|max|min):?", re.IGNORECASE)
_REMARK = re.compile(r"[#※注]|notes?\b", re.IGNORECASE)
_DITTO = frozenset({"〃", "同上", "同", "々", '"', "''", "′′", "ditto"})
_GROUND_LEVEL = re.compile(r"^G\.?L\.? ?-? ?,? ?", re.IGNORECASE)


@dataclass(frozen=True)
class Table:
    header: Line
    headings: dict[int, Heading]
    lines: tuple[Line, ...]
    vocabulary: Vocabulary
    sheet: Sheet

    def columns(self, key: str) -> list[int]:
        return [column for column, heading in self.headings.items() if heading.key == key]

    def has(self, *keys: str) -> bool:
        return any(map(self.columns, keys))

    def only(self, columns: Collection[int]) -> "Table":
        return replace(self, headings={column: self.headings[column] for column in columns})

    def heading(self, key: str) -> Heading:
        return self.headings[self._column(key)]

    def text(self, line: Line, key: str) -> str:
        cell = line.cell(self._column(key)) if self.has(key) else ""
        return "" if cell.casefold() in _BLANK else cell

    def number(self, line: Line, key: str, text: str | None = None) -> float | None:
        """A cell, or a part of it given as `text`, in the key's documented unit."""
        text = self.text(line, key) if text is None else text
        if not text:
            return None
        value, unit = self.measure(line, key, text)
        written = unit or _GROUND_LEVEL.sub("", self.heading(key).unit).strip("-")
        wanted = self.vocabulary.units[key] or ""
        # The plasticity index is a difference of percentages, and is headed with or without the sign.
        if not written or (written == "%" and key == "plasticity_index"):
            return value
        try:
            return convert(value, written, wanted)
        except Refusal:
            place = line.place if unit else self.header.place
            raise self.fault(
                "column_unit", replace(line, place=place), key, unit=written, wanted=wanted or "–"
            ) from None

    def measure(self, line: Line, key: str, text: str) -> tuple[float, str]:
        try:
            return self._notation(key).read(_GROUND_LEVEL.sub("", text))
        except Ambiguous:
            raise self.fault("ambiguous_number", line, key) from None
        except ValueError:
            raise self.fault("uncalculated" if text.startswith("=") else "not_a_number", line, key) from None

    def fault(self, code: str, line: Line, key: str, **values: object) -> Refusal:
        return unreadable(code, line.place, column=self.heading(key).text, text=self.text(line, key)[:60], **values)

    def unread(self) -> Iterator[Notice]:
        """A misspelt or missing heading must not lose its column unnoticed."""
        names = [cell for column, cell in enumerate(self.header.cells) if cell and column not in self.headings]
        bare = {column for line in self.lines for column in self.unheaded(line)}
        if names := names + [f"#{column + 1}" for column in sorted(bare)]:
            yield Notice("readers.columns_unread", {"items": ", ".join(names)}, place=self.header.place)

    def unheaded(self, line: Line) -> Iterator[int]:
        """The columns in which a row has a number under no heading."""
        for column, cell in enumerate(line.cells):
            if cell and column not in self.headings and not self.header.cell(column) and _STARTS_AS_NUMBER.match(cell):
                yield column

    @cached_property
    def by_hole(self) -> dict[str, list[Line]]:
        """The rows of each hole. A hole's name may stand on its first row only."""
        by_hole: dict[str, list[Line]] = {}
        hole = ""
        for line in self.lines:
            if (named := self.text(line, "hole")) and named.casefold() not in _DITTO:
                hole = named
            if any(line.cell(column) for column, it in self.headings.items() if it.key not in ("hole", "unused")):
                by_hole.setdefault(hole, []).append(line)
        if "" in by_hole and len(by_hole) > 1:
            raise self.fault("cell_empty", by_hole[""][0], "hole")
        return by_hole

    def _column(self, key: str) -> int:
        first, *others = self.columns(key)
        if others:
            names = ", ".join(self.headings[column].text for column in (first, *others))
            raise unreadable("column_twice", self.header.place, items=names)
        return first

    def _notation(self, key: str) -> Notation:
        return self._notations[self._column(key)]

    @cached_property
    def _notations(self) -> dict[int, Notation]:
        cells = {column: [line.cell(column) for line in self.lines] for column in self.headings}
        numeric = [
            column for column, heading in self.headings.items() if self.vocabulary.units[heading.key] is not None
        ]
        shared = Notation.of(cell for column in numeric for cell in cells[column])
        if not self.sheet.delimiter:
            shared = Notation(shared.marks | {"."})
        return {column: shared if shared.marks else Notation.by_grouping(cells[column]) for column in cells}


def find_tables(
    data: bytes, name: str, vocabulary: Vocabulary, is_header: IsHeader, titles: Sequence[str] = ()
) -> list[Table]:
    """Every table in the file, or in the sheets with these `titles`. Title rows, notes and totals are passed over."""
    tables: list[Table] = []
    seen = []
    for sheet in read_sheets(data, name):
        seen.append(sheet.title)
        if sheet.delimiter or not titles or squeezed(sheet.title) in map(squeezed, titles):
            tables += _tables(sheet, vocabulary, is_header)
        if sheet.delimiter and tables:
            break
    if not tables and any(seen) and titles and not {*map(squeezed, titles)} & {*map(squeezed, seen)}:
        raise unreadable("no_such_sheet", Place(name), name=", ".join(titles), items=", ".join(seen))
    return tables


def at_most_one(tables: Sequence[Table]) -> Sequence[Table]:
    if len(tables) > 1:
        places = ", ".join(str(table.header.place) for table in tables)
        raise unreadable("several_tables", tables[1].header.place, items=places)
    return tables


def _tables(sheet: Sheet, vocabulary: Vocabulary, is_header: IsHeader) -> Iterator[Table]:
    found: list[tuple[Line, dict[int, Heading], list[Line]]] = []
    lines, index = sheet.lines, 0
    known_titles, titles = set[str](), set[str]()
    while index < len(lines):
        line, below = lines[index], lines[index + 1 : index + 2]
        headings, height = _headings(line, below, vocabulary, is_header)
        index += height
        keys = {heading.key for heading in headings.values()}
        if is_header(keys):
            # A header repeated after a page break continues its table. Under a new title it may start another hole.
            if not found or found[-1][1] != headings or (titles - known_titles and "hole" not in keys):
                found.append((line, headings, []))
            known_titles, titles = known_titles | titles, set()
        elif found and not _is_note(line, found[-1][1]):
            _check_width(line, found[-1][0], sheet)
            found[-1][2].append(line)
            titles = set()
        elif not _is_total(line, found[-1][1] if found else {}):
            titles |= {cell for cell in line.cells if cell not in _BLANK and not _REMARK.match(cell)}
    return (Table(header, headings, tuple(body), vocabulary, sheet) for header, headings, body in found)


def _headings(
    line: Line, following: Sequence[Line], vocabulary: Vocabulary, is_header: IsHeader
) -> tuple[dict[int, Heading], int]:
    """The headings on a line, and 2 if the line below belongs to them with their units or their second halves."""
    own = vocabulary.headings(line.cells)
    if not own or not following:
        return own, 1
    below = following[0]
    lower = vocabulary.headings(below.cells)
    others = [cell for column, cell in enumerate(below.cells) if column not in lower]
    if any(map(_STARTS_AS_NUMBER.match, others)) or not (lower or any(map(_LOOKS_LIKE_UNIT.fullmatch, others))):
        return own, 1
    if is_header({heading.key for heading in lower.values()}):
        return own, 1
    joined = {}
    for column in range(max(len(line.cells), len(below.cells))):
        upper, under = line.cell(column), below.cell(column)
        heading = vocabulary.heading(f"{upper} {under}".strip()) or lower.get(column)
        if heading or column in own:
            joined[column] = heading or replace(own[column], unit=under.strip("()[]"))
    return (joined, 2) if is_header({heading.key for heading in joined.values()}) else (own, 1)


def _is_total(line: Line, headings: Mapping[int, Heading]) -> bool:
    names = [line.cell(column) for column, heading in headings.items() if heading.key in ("soil", "name")]
    return any(map(_SUMMARY.fullmatch, (next(filter(None, line.cells)), *names)))


def _is_note(line: Line, headings: Mapping[int, Heading]) -> bool:
    """A total, or words without a number. Whatever may be a row with a slip in it is kept, to be refused."""
    (column, first), *others = ((column, cell) for column, cell in enumerate(line.cells) if cell)
    if _is_total(line, headings) or _BLANK.issuperset(line.cells):
        return True
    if any(map(_STARTS_AS_NUMBER.match, line.cells)):
        return False
    return bool(_REMARK.match(first)) or (not others and (column <= min(headings) or column not in headings))


def _check_width(line: Line, header: Line, sheet: Sheet) -> None:
    """An unquoted 1,5 or 1,234 pushes the rest of its row one column to the right."""
    if sheet.delimiter and len(line.cells) > len(header.cells) and any(line.cells[len(header.cells) :]):
        raise unreadable("row_too_long", line.place, cells=len(line.cells), columns=len(header.cells))
