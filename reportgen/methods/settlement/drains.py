"""Radial flow to vertical drains, after Barron. The paper garbles eqs. 6–10 of its table 4.4."""

from collections.abc import Mapping
from typing import Literal

from reportgen.formula import DERIVED, PI, Equation, Quantity, Source, ln
from reportgen.ground.quantities import CH, DEPTH, MV, WATER_UNIT_WEIGHT
from reportgen.methods.layout import SPACING

Grid = Literal["square", "triangular"]

DRAIN_DIAMETER = Quantity("settlement.drain_diameter", "d_w", "m", 2, exact=True)
CELL_DIAMETER = Quantity("settlement.cell_diameter", "d_e", "m", 3)
SPACING_RATIO = Quantity("settlement.spacing_ratio", "n", "", 2)
SPACING_FACTOR = Quantity("settlement.spacing_factor", "F_n", "", 4)
SMEAR_DIAMETER_RATIO = Quantity("settlement.smear_diameter_ratio", "s", "", 1, exact=True)
SMEAR_PERMEABILITY_RATIO = Quantity("settlement.smear_permeability_ratio", "k_h/k_s", "", 1, exact=True)
SMEAR_FACTOR = Quantity("settlement.smear_factor", "F_d", "", 4)
PERMEABILITY = Quantity("settlement.permeability", "k_h", "m/day", 3, significant=True)
DISCHARGE_CAPACITY = Quantity("settlement.discharge_capacity", "q_w", "m³/day", 3, significant=True)
FLOW_LENGTH = Quantity("settlement.flow_length", "l", "m", 2, exact=True)
WELL_FACTOR = Quantity("settlement.well_factor", "F_r", "", 4)
DRAIN_FACTOR = Quantity("settlement.drain_factor", "F", "", 4)
DRAIN_RATE = Quantity("settlement.drain_rate", "λ", "day⁻¹", 4, significant=True)

BARRON = Source("barron", "two-sources")

cell_diameter: Mapping[Grid, Equation] = {
    "square": Equation(CELL_DIAMETER, 1.13 * SPACING, BARRON),
    "triangular": Equation(CELL_DIAMETER, 1.05 * SPACING, BARRON),
}
spacing_ratio = Equation(SPACING_RATIO, CELL_DIAMETER / DRAIN_DIAMETER, BARRON)
spacing_factor = Equation(
    SPACING_FACTOR,
    SPACING_RATIO**2 / (SPACING_RATIO**2 - 1) * ln(SPACING_RATIO) - (3 * SPACING_RATIO**2 - 1) / (4 * SPACING_RATIO**2),
    BARRON,
)
smear_factor = Equation(
    SMEAR_FACTOR, (SMEAR_PERMEABILITY_RATIO - 1) * ln(SMEAR_DIAMETER_RATIO), Source("hansbo", "one-source")
)
permeability = Equation(PERMEABILITY, CH * MV * WATER_UNIT_WEIGHT, DERIVED)
well_factor = Equation(
    WELL_FACTOR,
    PI * DEPTH * (2 * FLOW_LENGTH - DEPTH) * PERMEABILITY / DISCHARGE_CAPACITY,
    Source("hansbo", "two-sources"),
)
# Keyed by whether there is smear, and whether there is well resistance.
drain_factor: Mapping[tuple[bool, bool], Equation] = {
    (False, False): Equation(DRAIN_FACTOR, SPACING_FACTOR, BARRON),
    (True, False): Equation(DRAIN_FACTOR, SPACING_FACTOR + SMEAR_FACTOR, smear_factor.source),
    (False, True): Equation(DRAIN_FACTOR, SPACING_FACTOR + WELL_FACTOR, well_factor.source),
    (True, True): Equation(DRAIN_FACTOR, SPACING_FACTOR + SMEAR_FACTOR + WELL_FACTOR, smear_factor.source),
}
drain_rate = Equation(DRAIN_RATE, 8 * CH / (DRAIN_FACTOR * CELL_DIAMETER**2), BARRON)
