"""One method's forecast from the fitted period."""

from dataclasses import dataclass, replace

import numpy as np

from reportgen.formula import Worksheet
from reportgen.formula.equation import Working
from reportgen.methods.observation import equations as eq
from reportgen.methods.observation.curves import CURVES, FURTHEST_LIMIT, Array, Curve, CurveName, Line, Series
from reportgen.methods.observation.inputs import ObservationTarget
from reportgen.methods.observation.record import Record
from reportgen.methods.observation.results import Fit, Outlook, Point
from reportgen.methods.result import read_off

# A forecast is drawn this many fitted periods ahead, which is further than any figure shows.
_DRAWN_PERIODS = 10


@dataclass(frozen=True)
class Period:
    """The part of a record that is fitted."""

    record: Record
    start: float
    series: Series

    @property
    def end(self) -> float:
        return self.start + float(self.series.elapsed[-1])

    @property
    def horizon(self) -> float:
        return self.start + _DRAWN_PERIODS * float(self.series.elapsed[-1])

    def sheet(self) -> Worksheet:
        initial = float(self.series.settlement[0])
        return Worksheet({eq.START: self.start, eq.INITIAL: initial, eq.INTERVAL: self.series.interval})


def fit(name: CurveName, period: Period, target: ObservationTarget | None) -> Fit:
    curve, series = CURVES[name], period.series
    if (line := curve.line(series)) is None:
        return Fit(name=name, reason="too_few")
    found = Fit(
        name=name,
        points=len(line.x),
        intercept=line.intercept,
        slope=line.slope,
        r_squared=1 - line.unexplained,
        line=line,
    )
    if (sheet := _with_limit(curve, line, period)) is None:
        # Monden's line is drawn for a final settlement, so without one it means nothing.
        return replace(found if curve.final else Fit(name=name), reason="no_limit")

    present = sheet.branch()
    present[eq.SETTLEMENT] = float(series.settlement[-1])
    found = replace(
        found,
        final_settlement=sheet[eq.FINAL],
        degree=present.solve(eq.degree),
        residual=present.solve(eq.residual),
        working=sheet.working,
        present=present.working,
    )
    # With no positive intercept, t/(α + βt) passes through infinity instead of rising from S0.
    rises = sheet[eq.FINAL] > sheet[eq.INITIAL] and (name in ("asaoka", "monden") or line.intercept > 0)
    found = _with_curve(found, sheet, period) if rises else replace(found, reason="no_curve")
    return _with_target(found, sheet, period, target) if target else found


def _with_limit(curve: Curve, line: Line, period: Period) -> Worksheet | None:
    if not curve.converges(line):
        return None
    sheet = period.sheet()
    sheet[curve.intercept], sheet[curve.slope] = line.intercept, line.slope
    final = sheet[eq.FINAL] = sheet.solve(curve.final) if curve.final else line.final or 0.0
    furthest = sheet[eq.INITIAL] + FURTHEST_LIMIT * float(np.ptp(period.series.settlement))
    return sheet if 0 < final < furthest else None


def _with_curve(found: Fit, sheet: Worksheet, period: Period) -> Fit:
    equation, series = found.curve.settlement, period.series

    def settlement(elapsed: Array) -> Array:
        return sheet.sweep(equation, {eq.ELAPSED: elapsed})

    misfit = settlement(series.elapsed[1:]) - series.settlement[1:]
    drawn = np.linspace(0, 1, 301) ** 2 * (period.horizon - period.start)
    history = (Point(day=period.start + t, settlement=s) for t, s in zip(drawn, settlement(drawn), strict=True))
    return replace(found, misfit=float(np.sqrt(np.mean(misfit**2))), history=tuple(history))


def _with_target(found: Fit, sheet: Worksheet, period: Period, target: ObservationTarget) -> Fit:
    if target.residual is None and target.degree is None:
        return found
    day, waiting = _day_reached(found, sheet.branch(), period, target)
    calendar = period.record.calendar
    due = period.end if target.day is None else calendar.day_of(target.day, ("target", "day"))
    return replace(
        found,
        target_day=day,
        target_date=calendar.date_of(day),
        waiting=waiting,
        outlook=_outlook(found, sheet.branch(), period, due),
    )


def _day_reached(
    found: Fit, sheet: Worksheet, period: Period, target: ObservationTarget
) -> tuple[float | None, Working]:
    """The first whole day on which the target holds: from the readings if they show it, or else from the curve."""
    sheet[eq.ALLOWED_RESIDUAL], sheet[eq.REQUIRED_DEGREE] = target.residual or 0, target.degree or 0
    one = eq.needed_for_degree if target.degree else eq.needed_for_residual
    needed = sheet.solve(eq.needed_for_both if target.degree and target.residual else one)
    if period.series.settlement[-1] >= needed:
        return min(_whole(period.record.passed_for_good(needed, period.end)), period.end), sheet.working
    if found.reason:
        return None, sheet.working
    # The curve may run ahead of the last reading, but a target that the plate has not met lies in the future.
    day = sheet.solve(found.curve.wait, eq.reached) if needed > sheet[eq.INITIAL] else period.end
    return max(_whole(day), _whole(period.end + 1e-3)), sheet.working


def _outlook(found: Fit, sheet: Worksheet, period: Period, day: float) -> Outlook | None:
    if day <= period.end:
        sheet[eq.SETTLEMENT] = period.record.at(day)
    elif found.reason:
        return None
    else:
        sheet[eq.ELAPSED] = day - period.start
        sheet.solve(found.curve.settlement)
    sheet.solve(eq.degree, eq.residual)
    return read_off(Outlook, sheet, day=day, date=period.record.calendar.date_of(day), working=sheet.working)


def _whole(day: float) -> float:
    return float(np.ceil(day - 1e-6))
