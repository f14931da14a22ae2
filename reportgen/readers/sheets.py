"""CSV, TSV and .xlsx files as grids of text."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime
from itertools import islice, repeat
from operator import is_not
from typing import Any

from reportgen.notice import Place, Refusal
from reportgen.readers.rows import unreadable
from reportgen.readers.text import decode, plain

MOST_ROWS = 50_000
MOST_COLUMNS = 200
MOST_CELLS = 1_000_000
_LAST_EXCEL_ROW = 1_048_576
_LARGEST_UNPACKED = 100_000_000
_DELIMITERS = ",\t;，|"
_END = "\x03"
_CELL = re.compile(rb"<(?:\w+:)?c[ />]")
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Line:
    cells: tuple[str, ...]
    place: Place

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Sheet:
    """The lines that hold anything. A text file has a `delimiter` and no `title`."""

    lines: tuple[Line, ...]
    title: str = ""
    delimiter: str = ""


def read_sheets(data: bytes, name: str) -> Iterator[Sheet]:
    """The visible sheets of a workbook; or a text file split at each delimiter in turn, for the caller to choose."""
    if data.startswith(_OLD_EXCEL):
        raise unreadable("old_workbook", Place(name))
    if data.startswith(_ZIP):
        yield from _workbook(data, name)
        return
    text = decode(data, name)
    if not text.strip():
        raise unreadable("empty", Place(name))
    for delimiter in _DELIMITERS:
        if (count := text.count(delimiter)) > MOST_CELLS:
            raise unreadable("too_many_cells", Place(name), limit=MOST_CELLS)
        if count:
            yield Sheet(tuple(_split(text, delimiter, name)), delimiter=delimiter)


def _split(text: str, delimiter: str, name: str) -> Iterator[Line]:
    # A quote left open would swallow the rows below it unnoticed, so the text is given an end that it would take too.
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for cells in reader:
            if start > MOST_ROWS:
                raise unreadable("too_many_rows", Place(name), limit=MOST_ROWS)
            if cells == [_END]:
                return
            if any(_END in cell for cell in cells):
                raise unreadable("open_quote", Place(name, start))
            if any(tidied := tuple(map(plain, cells[:MOST_COLUMNS]))):
                yield Line(tidied, Place(name, start))
            start = reader.line_num + 1
    except csv.Error:
        raise unreadable("open_quote", Place(name, start)) from None


def _workbook(data: bytes, name: str) -> list[Sheet]:
    from openpyxl import load_workbook

    try:
        _check_size(data, name)
        with warnings.catch_warnings():
            # openpyxl warns of styles and extensions that it would lose on saving; nothing is saved here.
            warnings.simplefilter("ignore")
            values, formulas = (
                load_workbook(io.BytesIO(data), read_only=True, data_only=cached) for cached in (True, False)
            )
            return [
                Sheet(tuple(_lines(sheet, formulas[sheet.title], name)), title=plain(sheet.title))
                for sheet in values.worksheets
                if sheet.sheet_state == "visible"
            ]
    except Refusal:
        raise
    except Exception:  # A damaged workbook surfaces as any of a dozen kinds, from zipfile, zlib, XML and openpyxl.
        raise unreadable("broken_workbook", Place(name)) from None


def _check_size(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNPACKED:
            raise unreadable("too_large", Place(name), limit=_LARGEST_UNPACKED // 10**6)
        parts = (archive.read(member) for member in archive.infolist() if "worksheets/" in member.filename)
        cells = (cell for part in parts for cell in _CELL.finditer(part))
        if next(islice(cells, MOST_CELLS, None), None):
            raise unreadable("too_many_cells", Place(name), limit=MOST_CELLS)


def _lines(values: Any, formulas: Any, name: str) -> Iterator[Line]:
    from openpyxl.cell.read_only import EMPTY_CELL

    # Some writers misstate a sheet's extent, which would cut it short.
    values.reset_dimensions()
    formulas.reset_dimensions()
    rows = zip(values.iter_rows(max_col=MOST_COLUMNS), formulas.iter_rows(max_col=MOST_COLUMNS), strict=True)
    for number, (row, written) in enumerate(islice(rows, _LAST_EXCEL_ROW), start=1):
        if any(map(is_not, row, repeat(EMPTY_CELL))) and any(cells := tuple(map(_shown, row, written))):
            if number > MOST_ROWS:
                raise unreadable("too_many_rows", Place(name), limit=MOST_ROWS)
            yield Line(cells, Place(f"{name} [{values.title}]", number))


def _shown(cell: Any, written: Any) -> str:
    value = cell.value
    if value is None:
        # A formula that Excel never calculated has no value. Its text makes a better message than an empty cell.
        return str(written.value) if written.data_type == "f" and cell.data_type == "n" else ""
    if isinstance(value, date):
        return (value.date() if isinstance(value, datetime) else value).isoformat()
    if isinstance(value, float | int) and not isinstance(value, bool):
        return f"{value * 100:.12g}%" if "%" in cell.number_format else f"{value:.15g}"
    return plain(str(value))
