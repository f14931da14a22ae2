"""Puts laboratory samples on the tests and layers that they were taken from."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

from reportgen.readers.headers import PROPERTIES, squeezed
from reportgen.readers.penetration import DRIVE
from reportgen.readers.rows import Doubts, Row, Value, unreadable

_TOUCHING = 1e-6


def of_hole(samples: Sequence[Row], names: Sequence[str], doubts: Doubts) -> list[Row]:
    """The samples of the hole with the first of these names that the file knows. A file of one hole needs no match."""
    holes = list(dict.fromkeys(str(sample.values.get("hole", "")) for sample in samples))
    matches = [hole for name in names for hole in holes if name and squeezed(hole) == squeezed(name)]
    if len(holes) > 1 and not matches:
        raise unreadable("no_such_hole", samples[0].place, name=names[0], items=", ".join(filter(None, holes)))
    if not matches and any(holes):
        doubts.add("other_hole", f"{holes[0]} ≠ {names[0]}", samples[0].place)
    wanted = squeezed((matches or holes or [""])[0])
    return [it for it in samples if squeezed(str(it.values.get("hole", ""))) == wanted and "top" in it.values]


def attach(
    samples: Sequence[Row], layers: Sequence[Row], tests: Sequence[Row], doubts: Doubts
) -> tuple[list[Row], list[Row]]:
    """Layers and tests with the mean of their samples. A sample belongs to the test it overlaps, else to its layer."""
    on_layers: dict[int, list[Row]] = defaultdict(list)
    on_tests: dict[int, list[Row]] = defaultdict(list)
    for sample in samples:
        top, bottom = sample.number("top"), sample.number("bottom")
        overlaps = [_overlap(test, top, bottom) for test in tests]
        holding = [index for index, layer in enumerate(layers) if (top + bottom) / 2 <= layer.number("bottom")]
        if max(overlaps, default=0) > _TOUCHING:
            for index, test in enumerate(tests):
                if overlaps[index] == max(overlaps) or top <= test.number("depth") <= bottom:
                    on_tests[index].append(sample)
        elif holding:
            on_layers[holding[0]].append(sample)
        else:
            doubts.add("sample_below_log", f"{top:.2f} m", sample.place)
    return (
        [_with(layer, on_layers[index]) for index, layer in enumerate(layers)],
        [_with(test, on_tests[index]) for index, test in enumerate(tests)],
    )


def _overlap(test: Row, top: float, bottom: float) -> float:
    start = test.number("depth") - DRIVE / 2
    end = start + (test.number("penetration") if "penetration" in test.values else DRIVE)
    if top == bottom:
        return DRIVE if start - _TOUCHING <= top <= end + _TOUCHING else 0.0
    return min(end, bottom) - max(start, top)


def _with(row: Row, samples: list[Row]) -> Row:
    """What the row already has is kept."""
    means: dict[str, Value] = {}
    for key in PROPERTIES:
        if values := [sample.number(key) for sample in samples if key in sample.values]:
            # Six figures are more than any laboratory gives, and keep the record free of a mean's long tail.
            means[key] = float(f"{fmean(values):.6g}")
    return replace(row, values=row.values | {key: mean for key, mean in means.items() if key not in row.values})
