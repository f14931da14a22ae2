"""Puts laboratory samples on the tests and layers that they were taken from."""

from bisect import bisect_left
from collections.abc import Sequence
from statistics import fmean

from pydantic import ValidationError

from reportgen.ground import SoilProperties
from reportgen.ground.soil import ORDERED_PAIRS
from reportgen.inputs.model import faults_in
from reportgen.readers.headers import PROPERTIES, squeezed
from reportgen.readers.penetration import DRIVE
from reportgen.readers.rows import Doubts, Row, unreadable

_TOUCHING = 1e-6
# More than a laboratory gives, and few enough to print a mean in full.
_MEAN_FIGURES = 4


def of_hole(samples: Sequence[Row], names: Sequence[str], doubts: Doubts) -> list[Row]:
    """The samples of the hole with the first of these names that the file knows. A file of one hole needs no match."""
    holes = list(dict.fromkeys(str(sample.values.get("hole", "")) for sample in samples))
    matches = [hole for name in names for hole in holes if name and squeezed(hole) == squeezed(name)]
    if len(holes) > 1 and not matches:
        raise unreadable("no_such_hole", samples[0].place, name=names[0], items=", ".join(filter(None, holes)))
    if not matches and any(holes):
        doubts.add("other_hole", f"{holes[0]} ≠ {names[0]}", samples[0].place)
    wanted = squeezed((matches or holes or [""])[0])
    spellings = {hole for hole in holes if squeezed(hole) == wanted}
    return [it for it in samples if it.values.get("hole", "") in spellings and "top" in it.values]


def plausible(sample: Row, doubts: Doubts) -> Row:
    """The sample without the values that validation would refuse: a laboratory's slip must not block the boring."""
    values = dict(sample.values)
    while True:
        try:
            SoilProperties.model_validate({key: value for key, value in values.items() if key in PROPERTIES})
        except ValidationError as error:
            for key in dict.fromkeys(str(fault.where[0]) for fault in faults_in(error)):
                doubts.add("value_dropped", f"{key} {values.pop(key)} ({sample.number('top'):.2f} m)", sample.place)
        else:
            return Row(values, sample.place)


def attach(
    samples: Sequence[Row], bottoms: Sequence[float], tests: Sequence[tuple[float, float | None]], doubts: Doubts
) -> tuple[list[dict[str, float]], list[dict[str, float]]]:
    """The mean properties of each layer and of each test, which is given by its depth and its penetration.

    A sample belongs to the test that it overlaps, else to its layer.
    """
    on_layers: list[list[Row]] = [[] for _ in bottoms]
    on_tests: list[list[Row]] = [[] for _ in tests]
    for sample in samples:
        top, bottom = sample.number("top"), sample.number("bottom")
        overlaps = [_overlap(depth, penetration, top, bottom) for depth, penetration in tests]
        if (most := max(overlaps, default=0)) > _TOUCHING:
            for (depth, _), overlap, taken in zip(tests, overlaps, on_tests, strict=True):
                taken += [sample] if overlap == most or top <= depth <= bottom else []
        elif (layer := bisect_left(bottoms, (top + bottom) / 2)) < len(bottoms):
            on_layers[layer].append(sample)
        else:
            doubts.add("sample_below_log", f"{top:.2f} m", sample.place)
    return list(map(_means, on_layers)), list(map(_means, on_tests))


def _overlap(depth: float, penetration: float | None, top: float, bottom: float) -> float:
    start = depth - DRIVE / 2
    end = start + (DRIVE if penetration is None else penetration)
    if top == bottom:
        return DRIVE if start - _TOUCHING <= top <= end + _TOUCHING else 0.0
    return min(end, bottom) - max(start, top)


def _means(samples: Sequence[Row]) -> dict[str, float]:
    means = {}
    for key in PROPERTIES:
        if values := [sample.number(key) for sample in samples if key in sample.values]:
            means[key] = fmean(values) if len(values) == 1 else float(f"{fmean(values):.{_MEAN_FIGURES}g}")
    # Means over different samples can contradict each other, and then the finer measure gives way.
    for lesser, greater in ORDERED_PAIRS:
        if len(samples) > 1 and means.get(lesser, 0) > means.get(greater, float("inf")):
            del means[lesser]
    return means
