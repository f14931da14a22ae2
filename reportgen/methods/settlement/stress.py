"""The increase in vertical stress under a wide load, an embankment or a rectangle."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from reportgen.formula import (
    DERIVED,
    PI,
    Equation,
    Expression,
    Quantity,
    Source,
    Worksheet,
    atan,
    maximum,
    minimum,
    sqrt,
)
from reportgen.ground import Profile
from reportgen.ground.quantities import DEPTH, WATER_TABLE, WATER_UNIT_WEIGHT
from reportgen.methods.settlement import quantities as s
from reportgen.methods.settlement.inputs import Settlement
from reportgen.methods.settlement.loads import Array, Load, Schedule

_OSTERBERG = Source("osterberg", "two-sources")
_A, _B, _Z = s.SLOPE_WIDTH, s.HALF_CREST, DEPTH

slope_width = Equation(_A, s.SLOPE * s.PRESSURE / s.FILL_UNIT_WEIGHT, DERIVED)
half_crest = Equation(_B, s.HALF_BASE - _A, DERIVED)
half_influence = Equation(
    s.HALF_INFLUENCE, 1 / PI * ((_A + _B) / _A * atan((_A + _B) / _Z) - _B / _A * atan(_B / _Z)), _OSTERBERG
)
embankment_influence = Equation(s.INFLUENCE, 2 * s.HALF_INFLUENCE, _OSTERBERG)

_QUARTER = s.HALF_WIDTH * s.HALF_LENGTH
diagonal = Equation(s.DIAGONAL, sqrt(s.HALF_WIDTH**2 + s.HALF_LENGTH**2 + _Z**2), DERIVED)
corner_influence = Equation(
    s.CORNER_INFLUENCE,
    1
    / (2 * PI)
    * (
        atan(_QUARTER / (_Z * s.DIAGONAL))
        + _QUARTER * _Z / s.DIAGONAL * (1 / (s.HALF_WIDTH**2 + _Z**2) + 1 / (s.HALF_LENGTH**2 + _Z**2))
    ),
    DERIVED,
)
rectangle_influence = Equation(s.INFLUENCE, 4 * s.CORNER_INFLUENCE, DERIVED)

drawdown_stress = Equation(
    s.DRAWDOWN_STRESS, WATER_UNIT_WEIGHT * minimum(maximum(DEPTH - WATER_TABLE, 0), s.DRAWDOWN), DERIVED
)


@cache
def increment(drawdown: bool, vacuum: bool) -> Equation:
    total: Expression = s.INFLUENCE * s.PRESSURE
    for present, term in ((drawdown, s.DRAWDOWN_STRESS), (vacuum, s.VACUUM)):
        total = total + term if present else total
    return Equation(s.INCREMENT, total, DERIVED if drawdown or vacuum else s.paper("eq. 4.1"))


def toe(inputs: Settlement) -> float | None:
    """The distance from the middle of the load to its edge."""
    if fill := inputs.embankment:
        pressures = Schedule(inputs.stages, fill.unit_weight).corners.pressure
        return fill.crest_width / 2 + fill.slope * float(pressures[-1] or pressures.max()) / fill.unit_weight
    return inputs.rectangle.width / 2 if inputs.rectangle else None


def headroom(inputs: Settlement) -> float:
    """How much higher an embankment could rise before its slopes met."""
    fill, edge = inputs.embankment, toe(inputs)
    if fill is None or edge is None:
        return math.inf
    return edge / fill.slope - float(inputs.schedule().corners.pressure.max()) / fill.unit_weight


@dataclass(frozen=True)
class Stresses:
    """`vacuum_depth` is how far down a vacuum reaches."""

    inputs: Settlement
    profile: Profile
    vacuum_depth: float

    @cached_property
    def toe(self) -> float | None:
        return toe(self.inputs)

    def increase(self, load: Load, depth: float, offset: Array | float = 0.0, spread: bool = True) -> Array:
        """The increase in effective stress once a load has consolidated, for many loads or at many offsets."""
        known = self._known(load, depth)
        known[s.INFLUENCE] = self._influence(known, offset) if spread else np.ones(1)
        known[s.DRAWDOWN_STRESS] = drawdown_stress.array(known)
        if self.toe is not None:
            known[s.VACUUM] = known[s.VACUUM] * (offset <= self.toe)
        return increment(True, True).array(known)

    def sheet(self, load: Load, depth: float) -> Worksheet:
        """The same, worked out for one load under its middle."""
        sheet = Worksheet({quantity: float(value[0]) for quantity, value in self._known(load, depth).items()})
        sheet[s.INFLUENCE] = 1.0
        if self.inputs.embankment and sheet[s.PRESSURE]:
            sheet.solve(slope_width, half_crest, half_influence, embankment_influence)
        elif self.inputs.rectangle:
            sheet.solve(diagonal, corner_influence, rectangle_influence)
        if sheet[s.DRAWDOWN]:
            sheet.solve(drawdown_stress)
        sheet.solve(increment(bool(sheet[s.DRAWDOWN]), bool(sheet[s.VACUUM])))
        return sheet

    def _known(self, load: Load, depth: float) -> dict[Quantity, Array]:
        profile = self.profile
        # Lowering water that stands above the ground changes no effective stress.
        standing = profile.water_depth - profile.boring.water_table
        known: dict[Quantity, Array | float] = {
            DEPTH: depth,
            WATER_TABLE: profile.water_depth,
            WATER_UNIT_WEIGHT: profile.constants.water_unit_weight,
            s.PRESSURE: load.pressure,
            s.DRAWDOWN: np.maximum(load.drawdown - standing, 0),
            s.VACUUM: load.vacuum * (depth < self.vacuum_depth),
        }
        if (fill := self.inputs.embankment) and self.toe is not None:
            known |= {s.SLOPE: fill.slope, s.FILL_UNIT_WEIGHT: fill.unit_weight, s.HALF_BASE: self.toe}
            # No fill has no slope; any width serves, since the influence then multiplies nothing.
            known[_A] = np.where(load.pressure > 0, slope_width.array(known), self.toe)
            known[_B] = half_crest.array(known)
        if area := self.inputs.rectangle:
            known |= {s.HALF_WIDTH: area.width / 2, s.HALF_LENGTH: area.length / 2}
        return {quantity: np.array(value, dtype=float, ndmin=1) for quantity, value in known.items()}

    def _influence(self, known: Mapping[Quantity, Array], offset: Array | float) -> Array:
        """The loads to the left and to the right of the point. Both formulas hold for a negative width too."""
        total = np.zeros(1) if self.toe is not None else np.ones(1)
        for shift in (offset, -offset):
            if self.inputs.embankment:
                total = total + half_influence.array({**known, s.HALF_CREST: known[s.HALF_CREST] + shift})
            elif self.inputs.rectangle:
                side = {**known, s.HALF_WIDTH: known[s.HALF_WIDTH] + shift}
                total = total + 2 * corner_influence.array({**side, s.DIAGONAL: diagonal.array(side)})
        return total
