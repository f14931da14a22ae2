"""The keys of the load, and the load as it changes from day to day."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reportgen.inputs import Given, Model
from reportgen.methods.settlement import quantities as s
from reportgen.methods.settlement.treatments import DayNumber
from reportgen.notice import Notice

Array = NDArray[np.float64]
_KINDS = ("pressure", "height", "drawdown", "vacuum")


class Stage(Model):
    """One load, added linearly from `start` to `end`. A negative one unloads."""

    start: DayNumber
    """Day on which the stage starts."""
    end: DayNumber
    """Day on which it ends; the same day for a load put on at once."""
    pressure: Annotated[float | None, Given(s.PRESSURE, -5000, 5000)] = None
    """Pressure on the surface. On an embankment it counts as fill of the same weight."""
    height: Annotated[float | None, Given(s.HEIGHT, -60, 60)] = None
    """Thickness of fill."""
    drawdown: Annotated[float | None, Given(s.DRAWDOWN, -60, 60)] = None
    """Lowering of the water table."""
    vacuum: Annotated[float | None, Given(s.VACUUM, -100, 100)] = None
    """Suction under a membrane, which reaches the tips of the drains."""

    def faults(self) -> Iterator[Notice]:
        if sum(getattr(self, kind) is not None for kind in _KINDS) != 1:
            yield Notice("fault.one_of", {"keys": ", ".join(_KINDS)})
        if self.end < self.start:
            yield Notice("settlement.too_early", {"other": "start", "day": self.start}, ("end",))


class Embankment(Model):
    """A long, symmetrical fill. Its toes stay in place while it rises."""

    crest_width: Annotated[float, Given(s.CREST_WIDTH, 0, 5000)]
    """Width of the crest once all stages are done; of the highest crest if they leave no fill."""
    slope: Annotated[float, Given(s.SLOPE, 0.01, 50)]
    """Horizontal run of the side slopes per unit of rise."""
    unit_weight: Annotated[float, Given(s.FILL_UNIT_WEIGHT, 0.1, 32, usual=(5, 32))]
    """Unit weight of the fill."""


class Rectangle(Model):
    """A loaded rectangle."""

    width: Annotated[float, Given(s.WIDTH, 0.1, 10_000)]
    """The side along which the profile of settlement is drawn."""
    length: Annotated[float, Given(s.LENGTH, 0.1, 10_000)]
    """The other side."""


class Load(NamedTuple):
    """What acts on the ground, on each of some days."""

    pressure: Array
    drawdown: Array
    vacuum: Array

    def pick(self, index: int) -> "Load":
        return Load(*(part[[index]] for part in self))


@dataclass(frozen=True)
class Schedule:
    """Stages in time. On the day of a load put on at once, it has not acted yet."""

    stages: tuple[Stage, ...]
    unit_weight: float

    def pressure_of(self, stage: Stage) -> float:
        return (stage.pressure or 0.0) + (stage.height or 0.0) * self.unit_weight

    @cached_property
    def _steps(self) -> Array:
        return np.array([(self.pressure_of(each), each.drawdown or 0.0, each.vacuum or 0.0) for each in self.stages])

    def at(self, days: ArrayLike) -> Load:
        elapsed = np.array(days, dtype=float, ndmin=1)[:, None] - [stage.start for stage in self.stages]
        duration = np.array([stage.end - stage.start for stage in self.stages])
        done = np.where(duration > 0, np.clip(elapsed / np.where(duration > 0, duration, 1), 0, 1), elapsed > 0)
        # Rounding makes a load that has been taken off exactly nil.
        return Load(*(np.round(done @ self._steps, 9) + 0.0).T)

    def after(self, days: ArrayLike) -> Load:
        return self.at(np.nextafter(np.asarray(days, dtype=float), np.inf))

    def pressure_after(self, stage: Stage) -> float:
        """All the pressure on the ground at the moment a stage is done."""
        return float((self.at if stage.end > stage.start else self.after)(stage.end).pressure[0])

    @cached_property
    def breaks(self) -> Array:
        """Day 0, and the days on which the rate of loading changes."""
        return np.unique([0.0, *(day for stage in self.stages for day in (stage.start, stage.end))])

    @cached_property
    def corner_days(self) -> Array:
        """Just before and just after each break. The load is linear in between, so these hold its extremes."""
        return np.column_stack([self.breaks, np.nextafter(self.breaks, np.inf)]).ravel()

    @cached_property
    def corners(self) -> Load:
        return self.at(self.corner_days)

    @cached_property
    def final(self) -> Load:
        return self.after(self.breaks[-1])

    @cached_property
    def first_unloading(self) -> float | None:
        falls = (np.diff(self.corners) < 0).any(axis=0)
        return float(self.breaks[falls.argmax() // 2]) if falls.any() else None
