"""Where two pieces of a record differ. Rows are matched by name or depth, so one inserted row is one difference."""

import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from enum import Enum
from itertools import zip_longest
from typing import Any, Literal, TypeGuard

from reportgen.inputs.text import LANGUAGES
from reportgen.notice import KeyPath

# Two units in the last of a record's six figures, and the noise that a solver leaves in place of a zero.
RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 2e-5, 1e-9

# What tells one row of a table from the others: all of its names, and the first of its positions.
NAMES = ("calculation", "quantity", "boring", "earthquake", "id")
POSITIONS = ("depth", "bottom", "date", "day", "number", "offset", "radius", "distance", "value")

Pair = tuple[int | None, int | None]


class Absent(Enum):
    """A key or row that one side lacks, which is not the same as its being null."""

    ABSENT = "absent"


ABSENT = Absent.ABSENT


@dataclass(frozen=True)
class Step:
    """A key or index and what stands there: on the new side, or on the old if the new lacks it."""

    key: str | int
    node: Any


@dataclass(frozen=True)
class Difference:
    steps: tuple[Step, ...]
    old: Any
    new: Any

    @property
    def path(self) -> KeyPath:
        return tuple(step.key for step in self.steps)

    @property
    def kind(self) -> Literal["added", "removed", "changed"]:
        return "added" if self.old is ABSENT else "removed" if self.new is ABSENT else "changed"


@dataclass(frozen=True)
class Comparer:
    """With `in_order`, tables of the same length are compared row by row, so that a row which moved is found too."""

    tolerance: float = 0.0
    in_order: bool = False

    def section(self, key: str, old: Any, new: Any) -> list[Difference]:
        return list(self.below((), key, old, new))

    def below(self, above: tuple[Step, ...], key: str | int, old: Any, new: Any) -> Iterator[Difference]:
        steps = (*above, Step(key, old if new is ABSENT else new))
        if isinstance(old, dict) and isinstance(new, dict) and not (is_text(old) and is_text(new)):
            for inner in {**new, **old}:
                yield from self.below(steps, inner, old.get(inner, ABSENT), new.get(inner, ABSENT))
        elif isinstance(old, list) and isinstance(new, list) and (pairs := self._pairs(old, new)) is not None:
            for was, now in pairs:
                sides = ABSENT if was is None else old[was], ABSENT if now is None else new[now]
                yield from self.below(steps, (was or 0) if now is None else now, *sides)
        elif not self._same(old, new):
            yield Difference(steps, old, new)

    def _pairs(self, old: list[Any], new: list[Any]) -> list[Pair] | None:
        """None for a list that is one value, such as the names of borings."""
        if any(isinstance(item, dict | list) for item in (*old, *new)):
            if not (self.in_order and len(old) == len(new)):
                return matched(old, new)
        elif len(old) != len(new) or not all(map(is_number, new)):
            return None
        return [(index, index) for index in range(len(new))]

    def _same(self, old: Any, new: Any) -> bool:
        if is_number(old) and is_number(new):
            return math.isclose(old, new, rel_tol=self.tolerance, abs_tol=ABSOLUTE_TOLERANCE if self.tolerance else 0)
        return type(old) is type(new) and bool(old == new)


def is_number(value: object) -> TypeGuard[float]:
    return isinstance(value, int | float) and not isinstance(value, bool)


def is_text(value: object) -> bool:
    """Words in two languages are one value."""
    return isinstance(value, dict) and bool(value) and all(k in LANGUAGES and type(v) is str for k, v in value.items())


def position_key(rows: Sequence[Any]) -> str | None:
    """The key by which these rows are placed. A check's value is no position."""
    if not all(isinstance(row, dict) for row in rows):
        return None
    keys = POSITIONS[:-1] if any("relation" in row for row in rows) else POSITIONS
    return next((key for key in keys if all(row.get(key) is not None for row in rows)), None)


def matched(old: Sequence[Any], new: Sequence[Any]) -> list[Pair]:
    """Pairs of indices. Rows of different names are never paired; those of the same name go by position."""
    groups: dict[str, tuple[list[int], list[int]]] = {}
    for side, rows in ((1, new), (0, old)):
        for index, row in enumerate(rows):
            names = repr([row.get(key) for key in NAMES]) if isinstance(row, dict) else ""
            groups.setdefault(names, ([], []))[side].append(index)
    pairs = [
        (None if was is None else olds[was], None if now is None else news[now])
        for olds, news in groups.values()
        for was, now in _in_sequence([old[index] for index in olds], [new[index] for index in news])
    ]
    return pairs if len(groups) == 1 else sorted(pairs, key=lambda pair: len(new) if pair[1] is None else pair[1])


def _in_sequence(old: Sequence[Any], new: Sequence[Any]) -> Iterator[Pair]:
    key = position_key([*old, *new])
    was, now = ([json.dumps(row[key] if key else row, sort_keys=True) for row in rows] for rows in (old, new))
    for _, first, last, new_first, new_last in SequenceMatcher(None, was, now, autojunk=False).get_opcodes():
        olds, news = range(first, last), range(new_first, new_last)
        # As many rows as before between the same neighbours are the same rows, moved.
        if len(olds) == len(news) or key is None:
            yield from zip_longest(olds, news)
        else:
            yield from ((index, None) for index in olds)
            yield from ((None, index) for index in news)
