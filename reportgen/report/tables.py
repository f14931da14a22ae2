"""Tables of results. A column is a field of the rows, whose annotation gives its symbol, unit and precision."""

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from markupsafe import Markup, escape

from reportgen.formula import Quantity
from reportgen.formula.expression import RELATIONS, Relation
from reportgen.formula.quantity import settled
from reportgen.inputs import Model
from reportgen.methods.result import Entry, Location, quantities_of
from reportgen.notice import Notice
from reportgen.report.notation import number_html
from reportgen.report.voice import Voice, phrase

# A changed value is known by the identity of the object that holds it and the name of its field.
Changed = Container[tuple[int, str]]
_NONE = Markup("–")
_MOST_NAMED_COLUMNS = 8


@dataclass(frozen=True)
class Column:
    """`words` is the locale prefix for a field that holds a code. A value that is not `relation limit` stands out.

    A value above `most` is shown as "> most". An `optional` column is left out if it is empty. An `exact` one keeps
    every decimal that the user typed, a `fraction` shows 1/3 as such, and `grouped` digits are unrounded, with commas.
    """

    name: str
    label: object = None
    words: str | None = None
    quantity: Quantity | None = None
    relation: Relation = ">"
    limit: float | None = None
    most: float | None = None
    optional: bool = False
    exact: bool = False
    fraction: bool = False
    grouped: bool = False


@dataclass(frozen=True)
class Cell:
    """`value` is the number itself, or the words as plain text."""

    html: Markup
    value: float | str | None = None
    style: str = ""
    span: int = 1


@dataclass(frozen=True)
class Nested:
    """A row of an inner table. The outer row's fields appear beside the first inner row only."""

    outer: object
    inner: object
    first: bool


@dataclass(frozen=True)
class Table:
    """A `compact` table has too many columns to name them, so it has a key to its symbols."""

    columns: tuple[Column, ...]
    rows: tuple[tuple[str, tuple[Cell, ...]], ...]

    def has(self, style: str) -> bool:
        return any(style in cell.style.split() for _, cells in self.rows for cell in cells)

    @property
    def compact(self) -> bool:
        return len(self.columns) > _MOST_NAMED_COLUMNS

    @property
    def narrow(self) -> bool:
        """A few short columns would drift apart at the page's full width."""
        words = [cell.value for _, cells in self.rows for cell in cells if isinstance(cell.value, str)]
        return len(self.columns) <= 4 and all(len(each) <= 16 for each in words)


def nested(rows: Iterable[object], name: str) -> list[Nested]:
    return [Nested(row, inner, index == 0) for row in rows for index, inner in enumerate(getattr(row, name))]


class Tabulator:
    def __init__(self, voice: Voice, changed: Changed) -> None:
        self._voice = voice
        self._changed = changed

    def table(
        self, rows: Sequence[object], columns: Iterable[Column | str], mark: object, reasons: str | None, keep: int
    ) -> Table:
        """With `reasons`, an excluded row shows its first `keep` columns and then the reason."""
        given = [column if isinstance(column, Column) else Column(column) for column in columns]
        shown = [c for c in given if not c.optional or any(_field(row, c.name)[1] is not None for row in rows)]
        keep = sum(column in shown for column in given[:keep])
        typed = tuple(self._typed(column, rows) for column in shown)
        lines = []
        for row in rows:
            excluded = getattr(row, "excluded", None) if reasons else None
            cells = [self.cell(row, column) for column in (typed[:keep] if excluded else typed)]
            if excluded:
                cells.append(replace(self.words(Notice(f"{reasons}_{excluded}")), style="why", span=len(typed) - keep))
            style = "governs" if row is mark else "group" if isinstance(row, Nested) and row.first else ""
            lines.append((style, tuple(cells)))
        return Table(typed, tuple(lines))

    def totalled(self, table: Table, owner: object, totals: Mapping[str, str]) -> Table:
        """With a last row of totals. `totals` names, by column, the field of `owner` that holds its sum."""
        first = next(index for index, column in enumerate(table.columns) if column.name in totals)
        sums = {name: self.cell(owner, self._typed(Column(field), [owner])) for name, field in totals.items()}
        cells = [sums.get(column.name, Cell(Markup())) for column in table.columns[first:]]
        label = Notice("common.total")
        heading = Cell(self._voice.inline(label), self._voice.plain(label), "", first)
        return replace(table, rows=(*table.rows, ("total", (heading, *cells))))

    def values(self, owner: object, items: Iterable[Any]) -> list[tuple[Column, Cell]]:
        """One value a line. An item is a field of `owner`, a `Column` of it, an `Entry`, or (label, value)."""
        lines = []
        for item in items:
            if isinstance(item, str | Column):
                row, column = owner, self._typed(item if isinstance(item, Column) else Column(item), [owner])
            else:
                label, value = (item.label, item.value) if isinstance(item, Entry) else item
                row = {"value": value, "holders": {"value": item}}
                column = Column("value", phrase(label), quantity=label if isinstance(label, Quantity) else None)
            if _field(row, column.name)[1] is not None:
                lines.append((column, self.cell(row, column)))
        return lines

    def cell(self, row: object, column: Column) -> Cell:
        owner, value = _field(row, column.name)
        if isinstance(row, Nested) and owner is row.outer and not row.first:
            return Cell(Markup())
        name = column.name.rpartition(".")[2]
        if value is None:
            cell = Cell(_NONE, style="" if column.quantity else "c")
        elif column.words:
            cell = self.words(Notice(f"{column.words}_{str(value).lower() if isinstance(value, bool) else value}"))
        elif isinstance(value, int | float) and not isinstance(value, bool) and column.quantity:
            cell = _number(value, column, exact=column.exact or isinstance(owner, Model))
        elif name in ("boring", "earthquake") and isinstance(value, str):
            cell = replace(self.words(Location(earthquake=value) if name == "earthquake" else value), style="w name")
        else:
            cell = self.words(value)
        assumed = owner.get("assumed", ()) if isinstance(owner, Mapping) else getattr(owner, "assumed", ())
        if name in assumed and value is not None:
            cell = replace(cell, html=cell.html + "*", style=f"{cell.style} assumed")
        # A row that is put together from other objects names the holder of each value.
        holder = owner.get("holders", {}).get(name, owner) if isinstance(owner, Mapping) else owner
        return replace(cell, style=f"{cell.style} changed") if (id(holder), name) in self._changed else cell

    def words(self, value: object) -> Cell:
        if isinstance(value, Cell):
            return value
        if isinstance(value, bool):
            return Cell(verdict(value), "OK" if value else "NG", "c")
        if isinstance(value, int):
            return Cell(escape(value), value, "c")
        if isinstance(value, Markup):
            return Cell(value, value.striptags(), "w")
        return Cell(self._voice.html(value), self._voice.plain(value), "w")

    @staticmethod
    def _typed(column: Column, rows: Sequence[object]) -> Column:
        name = column.name.rpartition(".")[2]
        owner = next((owner for row in rows if (owner := _field(row, column.name)[0]) is not None), None)
        quantity = column.quantity or (None if owner is None else quantities_of(owner.__class__).get(name))
        return replace(column, quantity=quantity, label=phrase(column.label or quantity or f"common.{name}"))


def verdict(ok: bool | None) -> Markup:
    return _NONE if ok is None else Markup('<b class="ok">OK</b>' if ok else '<b class="ng">NG</b>')


def _number(value: float, column: Column, exact: bool) -> Cell:
    assert column.quantity is not None
    if column.most is not None and value > max(column.most, column.limit or 0):
        return Cell(escape(f">\u00a0{max(column.most, column.limit or 0):g}"), value)
    if column.fraction:
        return Cell(escape(Fraction(value).limit_denominator(12)), value)
    if column.grouped:
        return Cell(escape(f"{value:,.15g}"), value)
    limits = [] if column.limit is None else [column.limit]
    fails = any(not RELATIONS[column.relation](settled(value), limit) for limit in limits)
    digits = column.quantity.format(value, limits=limits, exact=exact)
    return Cell(Markup(number_html(digits)), value, "fails" if fails else "")


def _field(row: object, name: str) -> tuple[Any, Any]:
    """The object that holds a field, and its value. A dotted name reaches into the row."""
    first, _, rest = name.partition(".")
    if first.startswith("_"):
        raise AttributeError(name)
    if isinstance(row, Nested):
        row = row.inner if hasattr(row.inner, first) else row.outer
    value = row.get(first) if isinstance(row, Mapping) else getattr(row, first)
    if not rest:
        return row, value
    return (None, None) if value is None else _field(value, rest)
