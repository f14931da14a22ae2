"""Consolidation in time."""

from collections.abc import Iterator, Mapping

from verification.comparison import Compared, Section, result_of


def _history(
    name: str, layers: list[dict[str, float]], expected: Mapping[int, str], **keys: object
) -> Iterator[Compared]:
    boring = {"water_table": 0, "layers": [{"soil": "clay", "unit_weight": 16, **layer} for layer in layers]}
    calculation = {"method": "settlement", "compression": "mv", "days": list(expected), **keys}
    for moment in result_of(calculation, borings={"B": boring}).cases[0].history:
        yield Compared(f"{name}, day {moment.day:g}, m", expected[moment.day], moment.settlement, "0.1%")


def _layered() -> Iterator[Compared]:
    soils = ((10, 3.07e-3, 0.0411), (30, 1.95e-3, 0.1918), (60, 9.74e-4, 0.0548), (80, 1.95e-3, 0.0686))
    yield from _history(
        "Four layers",
        [{"bottom": bottom, "mv": mv, "cv": cv} for bottom, mv, cv in soils],
        {740: "3.4806", 2930: "6.9864", 7195: "10.451"},
        stages=[{"start": 0, "end": 0, "pressure": 100}],
        drainage={"top": True, "bottom": True},
    )
    yield from _history(
        "Drains under two ramps",
        [{"bottom": 1, "mv": 0.001, "cv": 0.01, "ch": 0.01}],
        {10: "0.011999", 20: "0.030605", 40: "0.05661", 60: "0.088318"},
        stages=[{"start": start, "end": start + 15, "pressure": 50} for start in (0, 30)],
        drainage={"top": True, "bottom": False},
        drains={"diameter": 0.06, "spacing": 1 / 1.13, "pattern": "square", "bottom": 1},
    )


SECTIONS = (
    Section(
        "Consolidation",
        "The four-layer problem of Schiffman and Stein, and the ramps of Tang and Onitsuka, rescaled. The reference"
        " values are recomputed rather than printed there, and agree with the geotecha package to 0.05 %.",
        _layered,
    ),
)
