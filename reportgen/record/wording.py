"""Changes as lines that an engineer reads, in no language yet. The terminal and the report both print them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from reportgen.formula import Quantity
from reportgen.inputs import Text
from reportgen.inputs.text import UNPRINTABLE
from reportgen.notice import Notice
from reportgen.record.differences import ABSENT, Difference, is_number, is_text
from reportgen.record.kinds import fields_in
from reportgen.record.meaning import Meaning, checked_quantity, location_of, meaning_of, named, word_for

NOTHING = "–"
_MOST_EXTRA_DIGITS = 12
_MOST_IN_BRIEF = 8
_LONGEST_TEXT = 200


@dataclass(frozen=True)
class Line:
    """A `Speaker` can say each part. `verdicts` are the old and the new, for a check."""

    where: Sequence[object]
    item: object
    old: object = NOTHING
    new: object = NOTHING
    unit: str = ""
    note: object = None
    calculation: str | None = None
    verdicts: tuple[bool | None, bool | None] | None = None


def value_line(difference: Difference, methods: Mapping[str, str]) -> Line:
    return _line(difference, meaning_of(difference.steps, methods))


def check_line(difference: Difference, methods: Mapping[str, str]) -> Line:
    check = difference.steps[-1].node
    name = str(check.get("calculation"))
    quantity = checked_quantity(check, methods.get(name))
    old, new = (dict[str, Any]() if side is ABSENT else side for side in (difference.old, difference.new))
    extra = _extra_digits(quantity, old.get("value"), new.get("value"))
    was, now = location_of(old), location_of(check)
    moved = Notice("record.was_at", {"at": replace(was, boring=None, earthquake=None)})
    return Line(
        [name, now] if any(part is not None for part in vars(now).values()) else [name],
        named(quantity),
        _checked(old, quantity, extra),
        _checked(new, quantity, extra),
        quantity.unit,
        moved if was.depth not in (None, now.depth) else None,
        name,
        (old.get("ok") is True if old else None, new.get("ok") is True if new else None),
    )


def result_lines(differences: Sequence[Difference], methods: Mapping[str, str]) -> Iterator[Line]:
    """The values that the report prints differently, with each column of a table as the line of its largest move.

    Trials, iterations and added or removed rows are only counted.
    """
    groups: dict[object, list[tuple[Difference, Meaning]]] = {}
    # Of a row that is now excluded, or no longer, the reason says more than all the values that went or came.
    excluded = {each.path[:-1] for each in differences if each.path[-1] == "excluded"}
    for index, difference in enumerate(differences):
        if difference.path[:-1] in excluded and difference.path[-1] != "excluded":
            continue
        meaning = meaning_of(difference.steps, methods)
        if shows_in_print(difference, meaning.quantity):
            column = None if _is_working(difference, meaning) else (meaning.key, difference.kind)
            groups.setdefault((repr(meaning.where), column) if meaning.row else index, []).append((difference, meaning))
    headlines = {_gist(*group[0]) for group in groups.values() if not group[0][1].row}
    for group in groups.values():
        difference, meaning = max(group, key=lambda pair: _size(pair[0]))
        count = {"count": len(group)}
        counted = Line(meaning.where, meaning.item, "", "", calculation=meaning.calculation)
        if len(group) == 1 and meaning.row and _gist(difference, meaning) in headlines:
            continue
        if _is_working(difference, meaning):
            yield replace(counted, item=Notice("record.working"), note=Notice("record.values_changed", count))
        elif len(group) == 1:
            yield _line(difference, meaning)
        elif difference.kind != "changed":
            yield replace(counted, note=Notice(f"record.rows_{difference.kind}", count))
        else:
            code = "record.largest_of" if _size(difference) else "record.first_of"
            yield replace(_line(difference, meaning), note=Notice(code, count))


def shows_in_print(difference: Difference, quantity: Quantity | None) -> bool:
    if quantity and is_number(difference.old) and is_number(difference.new):
        return quantity.format(difference.old) != quantity.format(difference.new)
    return True


def source_line(difference: Difference) -> Line:
    old, new = (NOTHING if side is ABSENT else side[:12] for side in (difference.old, difference.new))
    return Line([_text(str(difference.path[-1]))], "SHA-256", old, new)


def warning_text(warning: Mapping[str, Any]) -> Text:
    return Text(*(UNPRINTABLE.sub("", str(warning.get(key) or warning.get("code"))) for key in ("ja", "en")))


def _gist(difference: Difference, meaning: Meaning) -> str:
    """The same for a case's governing value and for the row that it comes from."""
    return repr((meaning.where, meaning.item, difference.old, difference.new))


def _is_working(difference: Difference, meaning: Meaning) -> bool:
    return meaning.tables > 1 or "trials" in difference.path[2:]


def _size(difference: Difference) -> float:
    return abs(difference.new - difference.old) if is_number(difference.old) and is_number(difference.new) else 0


def _line(difference: Difference, meaning: Meaning) -> Line:
    typed = difference.path[0] == "inputs"
    if meaning.quantity and not typed:
        # A result that the record has cut to six figures would pass for one that was typed so.
        meaning = replace(meaning, quantity=replace(meaning.quantity, exact=False))
    extra = _extra_digits(meaning.quantity, difference.old, difference.new)
    old, new = (_shown(side, meaning, extra, typed) for side in (difference.old, difference.new))
    if not typed and isinstance(difference.steps[-1].node, dict):
        old = new = ""
    unit = meaning.quantity.unit if meaning.quantity else ""
    note = None if difference.kind == "changed" else Notice(f"record.{difference.kind}")
    return Line([*meaning.where, *meaning.row], meaning.item, old, new, unit, note, meaning.calculation)


def _extra_digits(quantity: Quantity | None, old: object, new: object) -> int:
    """As many as it takes to tell two numbers apart."""
    if quantity is None or not is_number(old) or not is_number(new):
        return 0
    differing = (n for n in range(_MOST_EXTRA_DIGITS) if quantity.format(old, extra=n) != quantity.format(new, extra=n))
    return next(differing, 0)


def _checked(check: Mapping[str, Any], quantity: Quantity, extra: int) -> str:
    value, limit = check.get("value"), check.get("limit")
    if not is_number(value) or not is_number(limit):
        return NOTHING
    shown = quantity.format(value, extra=extra, limits=[limit])
    return f"{shown} ({check.get('relation')} {quantity.format(limit, exact=True, limits=[value])})"


def _shown(value: Any, meaning: Meaning, extra: int, typed: bool) -> object:
    if value is ABSENT or value is None or value in ([], {}):
        return NOTHING
    if isinstance(value, bool):
        return ("NG", "OK")[value] if meaning.key == "ok" else Notice("record.yes" if value else "record.no")
    if is_number(value):
        return meaning.quantity.format(value, extra=extra, exact=typed) if meaning.quantity else f"{value:.12g}"
    if isinstance(value, list):
        shown = [_shown(item, meaning, extra, typed) for item in value[:_MOST_IN_BRIEF]]
        return [*shown, "…"] if len(value) > len(shown) else shown
    if is_text(value):
        return Text(**{language: _text(words) for language, words in value.items()})
    if isinstance(value, dict):
        return list(_in_brief(value, meaning))[:_MOST_IN_BRIEF] or "…"
    return word_for(meaning.key, _text(value), meaning.method)


def _in_brief(row: dict[str, Any], meaning: Meaning) -> Iterator[object]:
    """The values of a row or section that came or went as a whole."""
    fields = fields_in(meaning.hint, row)
    for key, value in row.items():
        quantity = fields[key].quantity if key in fields else None
        if quantity and is_number(value):
            amount = f"{quantity.format(value, exact=True)} {quantity.unit}".strip()
            yield Notice("record.equals", {"name": named(quantity), "value": amount})
        elif isinstance(value, str) or is_text(value):
            yield _shown(value, replace(meaning, key=key), 0, typed=True)


def _text(words: str) -> str:
    line = " ".join(UNPRINTABLE.sub("", words).split())
    return line if len(line) <= _LONGEST_TEXT else line[:_LONGEST_TEXT] + "…"
