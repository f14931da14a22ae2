"""Settlement-plate readings from CSV, TSV and Excel tables."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from datetime import date

from reportgen.dates import AmbiguousOrder, day_comes_first, read_date
from reportgen.notice import Faults, Notice, Place
from reportgen.readers.headers import PLATE, Heading, Vocabulary, label_and_unit, squeezed
from reportgen.readers.rows import Doubts, Row, Value, unreadable
from reportgen.readers.sheets import Line
from reportgen.readers.table_search import at_most_one, find_tables
from reportgen.readers.tables import Table

_MOST_BARE_METRES = 5.0


@dataclass(frozen=True)
class Plate:
    """Readings in the file's order and with the file's sign. Each has a `settlement`, and a `day` or a `date`."""

    readings: tuple[Row, ...]
    warnings: tuple[Notice, ...]


class _WithColumn(Vocabulary):
    """Takes the column that the user names for the settlement, whatever its heading says."""

    def __init__(self, column: str) -> None:
        super().__init__(PLATE)
        self._column = squeezed(column)

    def heading(self, text: str) -> Heading | None:
        label, unit = label_and_unit(text)
        if self._column in (squeezed(text), squeezed(label)):
            return Heading("settlement", unit, text)
        heading = super().heading(text)
        return replace(heading, key="unused") if heading and heading.key in ("settlement", "cumulative") else heading


def read_plate(data: bytes, name: str, sheets: Sequence[str] = (), column: str = "") -> Plate:
    tables = find_tables(data, name, _WithColumn(column) if column else Vocabulary(PLATE), _of_readings, sheets)
    if not tables:
        raise unreadable("no_such_column" if column else "no_plate_table", Place(name), name=column)
    (table,) = at_most_one(tables)
    # Beside a running total, 沈下量 is the step since the last reading.
    key = "cumulative" if table.has("cumulative") else "settlement"
    day_first = day_comes_first(table.text(line, "date") for line in table.lines)
    faults, doubts, readings = Faults(), Doubts(), []
    for line in table.lines:
        with faults.gathering():
            if (settlement := table.number(line, key)) is None:
                doubts.add("reading_empty", str(line.place.line), line.place)
                continue
            values: dict[str, Value | None] = {
                "date": _date(table, line, day_first),
                "day": table.number(line, "day"),
                "settlement": settlement,
                "fill": table.number(line, "fill"),
            }
            if values["date"] is None and values["day"] is None:
                raise table.fault("cell_empty", line, "date" if table.has("date") else "day")
            readings.append(Row({key: value for key, value in values.items() if value is not None}, line.place))
    faults.refuse_if_any()
    if not readings:
        raise unreadable("no_rows", table.header.place)
    _check_unit(table, key, readings, doubts)
    return Plate(tuple(readings), (*(() if column else table.unread), *doubts.notices()))


def _of_readings(keys: Collection[str]) -> bool:
    return ("date" in keys or "day" in keys) and ("settlement" in keys or "cumulative" in keys)


def _date(table: Table, line: Line, day_first: bool | None) -> date | None:
    text = table.text(line, "date")
    try:
        return read_date(text, day_first, serial=True) if text else None
    except AmbiguousOrder:
        raise table.fault("ambiguous_date", line, "date") from None
    except ValueError:
        raise table.fault("not_a_date", line, "date") from None


def _check_unit(table: Table, key: str, readings: list[Row], doubts: Doubts) -> None:
    """A bare number is in metres, as in the project file; but site sheets are nearly always in mm or cm."""
    if not any(table.lacks_unit(line, key) for line in table.lines):
        return
    sizes = [abs(reading.number("settlement")) for reading in readings]
    if max(sizes) > _MOST_BARE_METRES or all(size.is_integer() for size in sizes):
        raise table.fault("unit_needed", table.header, key, example="(mm), (cm), (m)")
    doubts.add("read_as_metres", table.heading(key).text, table.header.place)
