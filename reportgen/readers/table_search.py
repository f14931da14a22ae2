"""Finds the tables in a file by their headings, among its titles, notes and totals."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from reportgen.notice import Place
from reportgen.readers.headers import Heading, Vocabulary, squeezed
from reportgen.readers.rows import unreadable
from reportgen.readers.sheets import Line, Sheet, read_sheets
from reportgen.readers.tables import BLANK, STARTS_AS_NUMBER, Table

IsHeader = Callable[[Collection[str]], bool]

_LOOKS_LIKE_UNIT = re.compile(r"[(\[].*[)\]]|[cm]?m|%|日|days?|回|kPa|\w+/\w+", re.IGNORECASE)
_SUMMARY = re.compile(r"(?:合?計|小計|平均値?|最[大小]値?|totals?|sum|average|mean|max|min):?", re.IGNORECASE)
_REMARK = re.compile(r"[#※注]|notes?\b", re.IGNORECASE)
_PAGE_MARK = re.compile(
    r"続き|つづき|\bcont(?:inued|'?d)?\b|\bpage ?\d+(?: of \d+)?|(?<!\d)\d+ ?(?:/ ?\d+|頁|ページ)", re.I
)


class _Found(NamedTuple):
    header: Line
    headings: dict[int, Heading]
    rows: list[Line]
    subtitles: list[Line]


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
    found: list[_Found] = []
    lines, index = sheet.lines, 0
    known_titles, notes = set[str](), list[Line]()
    while index < len(lines):
        line, below = lines[index], lines[index + 1 : index + 2]
        headings, height = _headings(line, below, vocabulary, is_header)
        index += height
        keys, last = {heading.key for heading in headings.values()}, found[-1] if found else None
        if is_header(keys):
            titles = {title for note in notes for title in _titles(note)}
            # A header repeated after a page break continues its table. Under a new title it may start another hole.
            if not last or last.headings != headings or (titles - known_titles and "hole" not in keys):
                found.append(_Found(line, headings, [], []))
            known_titles, notes = known_titles | titles, []
        elif last and not _is_note(line, last.headings):
            _check_width(line, last.header, sheet)
            last.subtitles.extend(filter(_titles, notes) if last.rows else ())
            last.rows.append(line)
            notes = []
        elif not _is_total(line, last.headings if last else {}):
            notes.append(line)
    return (Table(it.header, it.headings, tuple(it.rows), vocabulary, sheet, tuple(it.subtitles)) for it in found)


def _titles(note: Line) -> set[str]:
    """The words of a line, other than remarks and page numbers."""
    return {squeezed(_PAGE_MARK.sub("", cell)) for cell in note.cells if not _REMARK.match(cell)} - BLANK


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
    if any(map(STARTS_AS_NUMBER.match, others)) or not (lower or any(map(_LOOKS_LIKE_UNIT.fullmatch, others))):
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


def is_summary(cell: str) -> bool:
    return bool(_SUMMARY.fullmatch(cell.replace(" ", "")))


def _is_total(line: Line, headings: Mapping[int, Heading]) -> bool:
    """A total of layers is no reason to lose the test that stands beside it."""
    cells = {heading.key: line.cell(column) for column, heading in headings.items()}
    if (
        cells.keys() & {"bottom", "thickness"}
        and (cells.get("depth") or cells.get("start"))
        and cells.keys() & {"n", "blows"}
    ):
        return is_summary(cells.get("depth") or cells["start"])
    return is_summary(next(filter(None, line.cells)))


def _is_note(line: Line, headings: Mapping[int, Heading]) -> bool:
    """A total, or words without a number. Whatever may be a row with a slip in it is kept, to be refused."""
    (column, first), *others = ((column, cell) for column, cell in enumerate(line.cells) if cell)
    if _is_total(line, headings) or BLANK.issuperset(line.cells):
        return True
    if any(map(STARTS_AS_NUMBER.match, line.cells)):
        return False
    if _REMARK.match(first):
        return True
    # A hole's name may have a row to itself.
    return not others and (column not in headings or (column == min(headings) and headings[column].key != "hole"))


def _check_width(line: Line, header: Line, sheet: Sheet) -> None:
    """An unquoted 1,5 or 1,234 pushes the rest of its row one column to the right."""
    if sheet.delimiter and len(line.cells) > len(header.cells) and any(line.cells[len(header.cells) :]):
        raise unreadable("row_too_long", line.place, cells=len(line.cells), columns=len(header.cells))
