"""The results of the observational methods."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Literal

from reportgen.formula.equation import Working
from reportgen.methods.observation import equations as eq
from reportgen.methods.observation.curves import CURVES, Curve, CurveName, Line
from reportgen.methods.observation.inputs import DrainLayout
from reportgen.methods.result import Result


@dataclass(frozen=True, kw_only=True)
class Observed:
    """A reading, with settlement counted downwards. `elapsed` is None outside the fitted period."""

    date: datetime.date | None
    day: Annotated[float, eq.DAY]
    fill: Annotated[float | None, eq.FILL]
    settlement: Annotated[float, eq.SETTLEMENT]
    elapsed: Annotated[float | None, eq.ELAPSED]
    hyperbolic: Annotated[float | None, eq.HYPERBOLIC_Y] = None
    hoshino: Annotated[float | None, eq.HOSHINO_Y] = None
    monden: Annotated[float | None, eq.MONDEN_Y] = None

    @property
    def iso_date(self) -> str | None:
        return self.date.isoformat() if self.date else None


@dataclass(frozen=True, kw_only=True)
class AsaokaStep:
    day: Annotated[float, eq.DAY]
    previous: Annotated[float, eq.PREVIOUS]
    settlement: Annotated[float, eq.NEXT]


@dataclass(frozen=True, kw_only=True)
class Point:
    day: Annotated[float, eq.DAY]
    settlement: Annotated[float, eq.SETTLEMENT]


@dataclass(frozen=True, kw_only=True)
class Outlook:
    """The state on the target's day. `elapsed` is set if that is forecast rather than read."""

    day: Annotated[float, eq.DAY]
    date: datetime.date | None
    elapsed: Annotated[float | None, eq.ELAPSED] = None
    settlement: Annotated[float, eq.SETTLEMENT]
    degree: Annotated[float, eq.DEGREE]
    residual: Annotated[float, eq.RESIDUAL]
    working: Working = field(repr=False)


@dataclass(frozen=True, kw_only=True)
class Fit:
    """One method's forecast. `degree` and `residual` are at the last fitted reading.

    `reason` says why values are missing: there are too few points, the line has no limit, or it has a limit but gives
    no curve that rises to it.
    """

    name: CurveName = field(repr=False)
    reason: Literal["too_few", "no_limit", "no_curve"] | None = None
    points: Annotated[int | None, eq.POINTS] = None
    intercept: float | None = None
    slope: float | None = None
    r_squared: Annotated[float | None, eq.R_SQUARED] = None
    misfit: Annotated[float | None, eq.MISFIT] = None
    final_settlement: Annotated[float | None, eq.FINAL] = None
    degree: Annotated[float | None, eq.DEGREE] = None
    residual: Annotated[float | None, eq.RESIDUAL] = None
    target_day: Annotated[float | None, eq.REACHED] = None
    target_date: datetime.date | None = None
    outlook: Outlook | None = None
    line: Line | None = field(default=None, repr=False, compare=False)
    history: tuple[Point, ...] = field(default=(), repr=False)
    working: Working = field(default=(), repr=False)
    present: Working = field(default=(), repr=False)
    waiting: Working = field(default=(), repr=False)

    @property
    def curve(self) -> Curve:
        return CURVES[self.name]

    @property
    def needed(self) -> float | None:
        """The settlement that meets the target."""
        return self.waiting[0].result if self.waiting else None


@dataclass(frozen=True, kw_only=True)
class Overlay:
    """The design's prediction beside what was observed. It has no final settlement while its load is changing."""

    boring: str
    settlement: Annotated[float, eq.PREDICTED]
    final_settlement: Annotated[float | None, eq.PREDICTED_FINAL] = None
    ratio: Annotated[float | None, eq.AGAINST_PREDICTION] = None
    history: tuple[Point, ...] = field(repr=False)
    working: Working = field(repr=False)


@dataclass(frozen=True, kw_only=True)
class ObservationResult(Result):
    """`sign` is how the readings wrote settlement. `adopted` is None if no method that may decide has a limit."""

    sign: Literal["positive", "negative"]
    day_zero: datetime.date | None
    start_day: Annotated[float, eq.START]
    start_date: datetime.date | None
    start_settlement: Annotated[float, eq.INITIAL]
    last_day: Annotated[float, eq.DAY]
    last_date: datetime.date | None
    last_settlement: Annotated[float, eq.LATEST]
    interval: Annotated[float, eq.INTERVAL]
    adopted: CurveName | None
    fits: Mapping[CurveName, Fit]
    cv: Annotated[float | None, eq.CV] = None
    ch: Annotated[float | None, eq.CH] = None
    drains: DrainLayout | None = field(default=None, repr=False)
    prediction: Overlay | None = None
    rows: tuple[Observed, ...]
    steps: tuple[AsaokaStep, ...]
    back_figuring: Working = field(default=(), repr=False)
