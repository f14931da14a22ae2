"""Soil properties against consolidation pressure, as laboratories give them."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pydantic import Field

from reportgen.ground import quantities as q
from reportgen.inputs import Given, Model
from reportgen.notice import Notice

_POINTS = Field(min_length=2, max_length=200)


class Curve(Model):
    """A property against pressure: straight between points on logarithmic axes, and level beyond the ends."""

    pressure: Annotated[tuple[Annotated[float, Given(q.CONSOLIDATION_PRESSURE, 0.01, 100_000)], ...], _POINTS]
    """Consolidation pressures, ascending."""
    values: tuple[float, ...]

    def faults(self) -> Iterator[Notice]:
        if len(self.values) != len(self.pressure):
            yield Notice("ground.curve_lengths", {"values": len(self.values), "count": len(self.pressure)}, ("values",))
        for index, (before, pressure) in enumerate(pairwise(self.pressure), start=1):
            if pressure <= before:
                yield Notice("ground.curve_order", {"value": pressure, "before": before}, ("pressure", index))

    def at(self, pressure: ArrayLike) -> NDArray[np.float64]:
        return np.asarray(np.exp(np.interp(np.log(pressure), np.log(self.pressure), np.log(self.values))))


class MvCurve(Curve):
    """mv against mean consolidation pressure."""

    values: Annotated[tuple[Annotated[float, Given(q.MV, 1e-8, 0.1)], ...], _POINTS]
    """mv at each pressure."""


class CvCurve(Curve):
    """A coefficient of consolidation against mean consolidation pressure."""

    values: Annotated[tuple[Annotated[float, Given(q.CV, 1e-6, 1e4, usual=(1e-5, 5))], ...], _POINTS]
    """The coefficient at each pressure."""


class VoidRatioCurve(Curve):
    """The loading branch of an e–log p curve: straight between points, and continued straight beyond the ends."""

    values: Annotated[tuple[Annotated[float, Given(q.CURVE_VOID_RATIO, 0.05, 40)], ...], _POINTS]
    """Void ratio at each pressure."""

    def faults(self) -> Iterator[Notice]:
        yield from super().faults()
        for index, (before, value) in enumerate(pairwise(self.values), start=1):
            if value > before:
                yield Notice("ground.curve_rises", {"value": value, "before": before}, ("values", index))

    @property
    def slopes(self) -> NDArray[np.float64]:
        """The fall in void ratio per tenfold pressure, between each pair of points."""
        return np.asarray(-np.diff(self.values) / np.diff(np.log10(self.pressure)))

    def at(self, pressure: ArrayLike) -> NDArray[np.float64]:
        x, known, slopes = np.log10(pressure), np.log10(self.pressure), self.slopes
        beyond = slopes[0] * np.maximum(known[0] - x, 0) - slopes[-1] * np.maximum(x - known[-1], 0)
        return np.asarray(np.interp(x, known, self.values) + beyond)
