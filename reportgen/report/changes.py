"""The chapter that lists what changed since an earlier record, and the values to mark in tables."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from markupsafe import Markup

from reportgen.formula import Quantity
from reportgen.inputs import Text
from reportgen.methods.search import RATIO
from reportgen.notice import Notice
from reportgen.project import Calculated
from reportgen.record.comparing import Changes, compare
from reportgen.record.differences import ABSENT, RELATIVE_TOLERANCE, Comparer, Difference, is_number
from reportgen.record.holders import holder_of
from reportgen.record.meaning import checked_quantity, meaning_of
from reportgen.record.wording import (
    NOTHING,
    Line,
    check_line,
    result_lines,
    shows_in_print,
    source_line,
    value_line,
    warning_text,
)
from reportgen.record.writing import Record, fingerprint, record_of
from reportgen.report.notation import number_html
from reportgen.report.outline import Chapter, Revised
from reportgen.report.tables import Cell

MOST_ROWS = 300
Mark = tuple[int, str]


@dataclass(frozen=True)
class Section:
    """A table of the chapter."""

    title: str
    lines: list[Line]

    @property
    def left_out(self) -> int:
        return max(0, len(self.lines) - MOST_ROWS)

    def rows(self, chapter_of: Callable[[str | None], int | None]) -> list[dict[str, object]]:
        return [
            {
                **vars(line),
                "chapter": chapter_of(line.calculation),
                "old": _aligned(line.old),
                "new": _aligned(line.new),
                "unit": line.unit or None,
                **dict(zip(("old_verdict", "new_verdict"), line.verdicts or (None, None), strict=True)),
            }
            for line in self.lines[:MOST_ROWS]
        ]


def _aligned(shown: object) -> object:
    """A number stands to the right, and is a number in the workbook."""
    if isinstance(shown, str) and re.fullmatch(r"-?\d+(\.\d+)?(e-?\d+)?", shown):
        return Cell(Markup(number_html(shown)), float(shown))
    return None if shown == NOTHING else shown


def revised_since(old: Record, calculated: Calculated) -> Revised:
    changes = compare(old, record_of(calculated))
    methods = changes.methods
    lines: dict[str, Iterable[Line]] = {
        "verdicts": (check_line(each, methods) for each in changes.verdicts),
        "inputs": (value_line(each, methods) for each in changes.inputs),
        "sources": map(source_line, changes.sources),
        "checks": (check_line(each, methods) for each in changes.checks),
        "results": result_lines(changes.results, methods),
    }
    releases = {side: str(each["generator"].get("version")) for side, each in (("old", old), ("new", changes.new))}
    context = {
        "since": _name_of(old),
        "releases": releases if releases["old"] != releases["new"] else None,
        "any_change": bool(changes),
        "any_flip": bool(changes.verdicts),
        "sections": [Section(f"record.{title}", rows) for title, each in lines.items() if (rows := list(each))],
        "warnings": {
            kind: [warning_text(each.steps[-1].node) for each in changes.warnings if each.kind == kind]
            for kind in ("added", "removed")
        },
    }
    return Revised(Chapter("changes.html.j2", Notice("record.title"), context), frozenset(_marks(changes, calculated)))


def _name_of(record: Record) -> Notice:
    """By its revision and fingerprint and never by its path, so that the report is the same in any folder."""
    facts = {"fingerprint": fingerprint(record["inputs"])}
    match record["inputs"]:
        case {"project": {"revisions": [*_, {"id": str(name)}]}}:
            return Notice("record.revision", {"id": Text(name, name), **facts})
    return Notice("record.unnumbered", facts)


def _marks(changes: Changes, calculated: Calculated) -> Iterator[Mark]:
    methods, moved = changes.methods, set[tuple[object, Quantity, float]]()
    for difference in (*changes.inputs, *changes.results):
        quantity = meaning_of(difference.steps, methods).quantity
        if difference.path[0] == "results" and not shows_in_print(difference, quantity):
            continue
        # A removed row has no cell to mark, and its index now belongs to another.
        if difference.kind == "removed" and not isinstance(difference.path[-1], str):
            continue
        for path in _leaves(difference):
            if found := holder_of(calculated, path):
                yield id(found[0]), found[1]
                if path[0] == "results" and quantity and is_number(value := getattr(*found, None)):
                    moved.add((path[1], quantity, value))
    # Findings are not recorded, but each repeats a result.
    for name, result in calculated.results.items():
        numbers = (each for each in result.findings if is_number(each.value))
        yield from ((id(each), "value") for each in numbers if (name, each.label, each.value) in moved)
    for difference in (*changes.verdicts, *changes.checks):
        if difference.new is not ABSENT and (found := holder_of(calculated, (*difference.path, "value"))):
            yield from ((id(found[0]), name) for name in _moved_in_check(difference, methods))


def _leaves(difference: Difference) -> Iterator[tuple[str | int, ...]]:
    """The path of a difference, and of every value in it if it is a whole row or section."""
    pending = [(difference.path, difference.new)]
    while pending:
        path, value = pending.pop()
        if isinstance(value, dict):
            pending += [((*path, key), item) for key, item in value.items() if item is not None]
        elif isinstance(value, list):
            pending += [((*path, index), item) for index, item in enumerate(value)]
        yield path


def _moved_in_check(check: Difference, methods: dict[str, str]) -> Iterator[str]:
    columns = {"ok": "verdict", "depth": "at"}
    if check.old is ABSENT:
        yield from ("value", "limit", "ratio", "verdict")
        return
    quantity = checked_quantity(check.new, methods.get(check.new["calculation"]))
    for each in Comparer(RELATIVE_TOLERANCE).section("checks", check.old, check.new):
        key = str(each.path[-1])
        if key == "limit" or shows_in_print(each, RATIO if key == "ratio" else quantity if key == "value" else None):
            yield columns.get(key, key)
