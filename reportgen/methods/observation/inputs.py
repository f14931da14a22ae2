"""The keys of an `observation` calculation."""

import datetime
from collections.abc import Iterator
from contextlib import suppress
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from reportgen.dates import read_date
from reportgen.inputs import Day, Given, Model, Reference
from reportgen.methods.calculation import Calculation, CalculationName
from reportgen.methods.layout import SPACING
from reportgen.methods.observation import equations as eq
from reportgen.methods.observation.curves import CurveName
from reportgen.methods.settlement.drains import DRAIN_DIAMETER, Grid
from reportgen.methods.settlement.treatments import Smear
from reportgen.notice import Notice, Refusal, refusal

MOST_READINGS = 5000
_DAYS = Given(eq.DAY, -36_500, 36_500)


def _moment(given: Any) -> float | datetime.date:
    if isinstance(given, datetime.date):
        return given
    with suppress(ValueError):
        return read_date(str(given))
    try:
        return _DAYS.read(given)
    except Refusal:
        raise refusal("observation.not_a_moment", text=str(given)[:60]) from None


Moment = Annotated[float | datetime.date, BeforeValidator(_moment), WithJsonSchema({"type": ["number", "string"]})]


class Reading(Model):
    """One reading of a settlement plate, with its `day`, its `date` or both."""

    day: Annotated[float | None, _DAYS] = None
    """Days since day zero."""
    date: Day | None = None
    """Date of the reading."""
    settlement: Annotated[float, Given(eq.SETTLEMENT, -50, 50, usual=(-20, 20))]
    """Settlement so far, written as positive or as negative throughout."""
    fill: Annotated[float | None, Given(eq.FILL, -20, 100)] = None
    """Height or thickness of the fill on that day."""

    def faults(self) -> Iterator[Notice]:
        if self.day is None and self.date is None:
            yield Notice("observation.time_needed")


class DrainLayout(Model):
    """The drains under the plate."""

    diameter: Annotated[float, Given(DRAIN_DIAMETER, 0.01, 2)]
    """Diameter; for a band drain, its equivalent diameter."""
    spacing: Annotated[float, Given(SPACING, 0.1, 20)]
    """Distance between centres."""
    pattern: Grid
    """The grid."""
    smear: Smear | None = None
    """Without it, the back-figured ch includes the effect of smear."""

    def faults(self) -> Iterator[Notice]:
        if self.spacing < (footprint := self.diameter * (self.smear.diameter_ratio if self.smear else 1)):
            yield Notice("settlement.overlap", {"diameter": footprint}, ("spacing",))


class ObservationTarget(Model):
    """Limits, checked with the adopted method."""

    residual: Annotated[float | None, Given(eq.ALLOWED_RESIDUAL, 0.001, 30, usual=(0.001, 3))] = None
    """Greatest settlement still to come."""
    degree: Annotated[float | None, Given(eq.REQUIRED_DEGREE, 1, 99.9)] = None
    """Least degree of consolidation."""
    total: Annotated[float | None, Given(eq.FINAL, 0.001, 50, usual=(0.001, 9))] = None
    """Greatest final settlement."""
    day: Moment | None = None
    """The day or date on which `residual` and `degree` must hold; the last reading's if not given."""

    def faults(self) -> Iterator[Notice]:
        if self.residual is None and self.degree is None and (self.day is not None or self.total is None):
            yield Notice("observation.target_empty")


class Observation(Calculation):
    """A forecast from the readings of one settlement plate."""

    method: Literal["observation"] = "observation"
    """The method."""
    readings: Annotated[tuple[Reading, ...], Field(min_length=4, max_length=MOST_READINGS)]
    """The readings, unless they come from a `file`."""
    start: Moment = Field(alias="from")
    """The day or date on which the fits start, once the load is constant."""
    to: Moment | None = None
    """Readings after this day or date are shown but not used."""
    interval: Annotated[float | None, Given(eq.INTERVAL, 0.5, 3650)] = None
    """Asaoka's time step; the median gap between the fitted readings if not given."""
    day_zero: Day | None = None
    """The date of day 0; the first reading's if not given."""
    adopt: CurveName | None = None
    """The method that the targets are checked with; if not given, the larger of `asaoka` and `hyperbolic`."""
    drainage_length: Annotated[float | None, Given(eq.DRAINAGE_LENGTH, 0.05, 100)] = None
    """Longest drainage path in the clay, from which cv is back-figured."""
    drains: DrainLayout | None = None
    """Drains, from which ch is back-figured; the prediction's if not given."""
    prediction: CalculationName | None = None
    """A `settlement` calculation to lay over the readings; its day 0 is the readings' day 0."""
    boring: Annotated[str, Reference("borings")] | None = None
    """The prediction's boring, if it has several."""
    target: ObservationTarget | None = None
    """Limits to check."""

    def faults(self) -> Iterator[Notice]:
        if self.boring is not None and self.prediction is None:
            yield Notice("fault.needs", {"key": "prediction"}, ("boring",))
