"""A table of a CSV, TSV or Excel file, whose cells are read as numbers in known units."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from reportgen.notice import Notice, Refusal
from reportgen.readers.headers import Heading, Vocabulary
from reportgen.readers.numbers import Ambiguous, Notation
from reportgen.readers.rows import unreadable
from reportgen.readers.sheets import Line, Sheet
from reportgen.units import convert

BLANK = frozenset({"", "-", "--", "---", "ー", "/", "*", "na", "n/a", "#n/a", "nan", "null", "none", "なし", "欠測"})
STARTS_AS_NUMBER = re.compile(r"(?:G\.?L\.? ?)?[-+▲△(.,]* ?\d", re.IGNORECASE)
# Under a hole's name: a ditto mark, or a remark such as (GH=2.5m).
_SAME_HOLE = re.compile(r"\W+|同上?|々|ditto|\((?=.*[^\W\d]).*\)|.*=.*", re.IGNORECASE)
_GROUND_LEVEL = re.compile(r"^G\.?L\.? ?-? ?,? ?", re.IGNORECASE)


@dataclass(frozen=True)
class Table:
    header: Line
    headings: dict[int, Heading]
    lines: tuple[Line, ...]
    vocabulary: Vocabulary
    sheet: Sheet
    subtitles: tuple[Line, ...]

    @property
    def keys(self) -> set[str]:
        return {heading.key for heading in self.headings.values()}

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
        return "" if cell.casefold() in BLANK else cell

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

    def lacks_unit(self, line: Line, key: str) -> bool:
        """Whether a cell holds a number whose unit neither it nor its heading gives."""
        text = self.text(line, key)
        return bool(text) and not self.heading(key).unit and not self.measure(line, key, text)[1]

    def fault(self, code: str, line: Line, key: str, **values: object) -> Refusal:
        return unreadable(code, line.place, column=self.heading(key).text, text=self.text(line, key)[:60], **values)

    @cached_property
    def unread(self) -> tuple[Notice, ...]:
        """A misspelt or missing heading must not lose its column unnoticed, nor a subtitle its meaning."""
        warnings = []
        names = [cell for column, cell in enumerate(self.header.cells) if cell and column not in self.headings]
        bare = {column for line in self.lines for column in self.unheaded(line)}
        if names := names + [f"#{column + 1}" for column in sorted(bare)]:
            warnings.append(Notice("readers.columns_unread", {"items": ", ".join(names)}, place=self.header.place))
        # What looks like a note between two rows may be the name of another hole.
        if self.subtitles:
            words = ", ".join(next(filter(None, line.cells))[:30] for line in self.subtitles[:10])
            warnings.append(Notice("readers.subtitles_unread", {"items": words}, place=self.subtitles[0].place))
        return tuple(warnings)

    def unheaded(self, line: Line) -> Iterator[int]:
        """The columns in which a row has a number under no heading."""
        for column, cell in enumerate(line.cells):
            if cell and column not in self.headings and not self.header.cell(column) and STARTS_AS_NUMBER.match(cell):
                yield column

    @cached_property
    def by_hole(self) -> dict[str, list[Line]]:
        """The rows of each hole. A hole's name may stand on its first row only."""
        by_hole: dict[str, list[Line]] = {}
        hole = ""
        for line in self.lines:
            if (named := self.text(line, "hole")) and not _SAME_HOLE.fullmatch(named):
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
