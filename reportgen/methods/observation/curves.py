"""The four curves. Each turns the readings into a straight line, which is fitted by least squares."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from reportgen.formula import Equation, Quantity
from reportgen.methods.observation import equations as eq

CurveName = Literal["asaoka", "hyperbolic", "hoshino", "monden"]
Array = NDArray[np.float64]

FEWEST_POINTS = 3
FURTHEST_LIMIT = 100
"""A limit this many times the observed rise away is a straight line's, blurred by scatter, and counts as none."""


@dataclass(frozen=True)
class Series:
    """Settlement against the time since the start of the fit. The first point is the start itself."""

    elapsed: Array
    settlement: Array
    interval: float

    @property
    def rise(self) -> Array:
        return self.settlement - float(self.settlement[0])


@dataclass(frozen=True)
class Line:
    """y = intercept + slope·x through some points. `final` is set if the points were drawn for a final settlement."""

    x: Array
    y: Array
    intercept: float
    slope: float
    unexplained: float
    final: float | None = None

    @classmethod
    def through(cls, x: Array, y: Array, final: float | None = None) -> "Line | None":
        if len(x) < FEWEST_POINTS or np.ptp(x) == 0:
            return None
        dx, dy = x - x.mean(), y - y.mean()
        slope = float(dx @ dy / (dx @ dx))
        misfit = dy - slope * dx
        unexplained = float(misfit @ misfit / (dy @ dy)) if dy.any() else 0.0
        return cls(x, y, float(y.mean() - slope * x.mean()), slope, unexplained, final)


@dataclass(frozen=True)
class Curve:
    """`final` is None where the final settlement is searched for. `converges` tells a line that has a limit."""

    line: Callable[[Series], Line | None]
    converges: Callable[[Line], bool]
    axes: tuple[Quantity, Quantity]
    intercept: Quantity
    slope: Quantity
    final: Equation | None
    settlement: Equation
    wait: Equation


def _asaoka(series: Series) -> Line | None:
    steps = np.arange(int(series.elapsed[-1] / series.interval + 1e-9) + 1) * series.interval
    settlement = np.interp(steps, series.elapsed, series.settlement)
    return Line.through(settlement[:-1], settlement[1:])


def _time_over_rise(power: int) -> Callable[[Series], Line | None]:
    def line(series: Series) -> Line | None:
        # A reading that has not passed S0 has no place on this plot.
        risen = series.rise > 1e-9
        return Line.through(series.elapsed[risen], series.elapsed[risen] / series.rise[risen] ** power)

    return line


def _monden(series: Series) -> Line | None:
    from scipy.optimize import minimize_scalar

    largest, span = float(series.settlement.max()), float(np.ptp(series.settlement))
    if len(series.elapsed) <= FEWEST_POINTS or span == 0 or largest <= 0:
        return None

    def line_for(final: float) -> Line:
        line = Line.through(series.elapsed, np.log1p(-series.settlement / final), final)
        assert line is not None
        return line

    def crookedness(gap: float) -> float:
        return line_for(largest + span * 10**gap).unexplained

    # The gap between the last reading and the limit may be of any order, so its logarithm is searched.
    gaps = np.linspace(-6, 3, 91)
    best = int(np.argmin([crookedness(gap) for gap in gaps]))
    bounds = gaps[max(best - 1, 0)], gaps[min(best + 1, len(gaps) - 1)]
    gap = minimize_scalar(crookedness, bounds=bounds, method="bounded", options={"xatol": 1e-9}).x
    # The minimum is flat, so finer steps than 0.01 mm would differ from one machine to the next.
    return line_for(float(np.floor((largest + span * 10**gap) * 1e5) + 1) / 1e5)


CURVES: Mapping[CurveName, Curve] = {
    "asaoka": Curve(
        _asaoka,
        lambda line: 0 < line.slope < 1,
        (eq.PREVIOUS, eq.NEXT),
        eq.BETA_0,
        eq.BETA_1,
        eq.asaoka_final,
        eq.asaoka_curve,
        eq.asaoka_wait,
    ),
    "hyperbolic": Curve(
        _time_over_rise(1),
        lambda line: line.slope > 0,
        (eq.ELAPSED, eq.HYPERBOLIC_Y),
        eq.ALPHA,
        eq.BETA,
        eq.hyperbolic_final,
        eq.hyperbolic_curve,
        eq.hyperbolic_wait,
    ),
    "hoshino": Curve(
        _time_over_rise(2),
        lambda line: line.slope > 0,
        (eq.ELAPSED, eq.HOSHINO_Y),
        eq.HOSHINO_A,
        eq.HOSHINO_B,
        eq.hoshino_final,
        eq.hoshino_curve,
        eq.hoshino_wait,
    ),
    "monden": Curve(
        _monden,
        lambda line: line.slope < 0,
        (eq.ELAPSED, eq.MONDEN_Y),
        eq.MONDEN_C,
        eq.MONDEN_K,
        None,
        eq.monden_curve,
        eq.monden_wait,
    ),
}
