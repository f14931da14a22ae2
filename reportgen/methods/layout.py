"""Piles, drains or columns on a regular grid."""

from collections.abc import Mapping
from typing import Literal

from reportgen.formula import DERIVED, PI, Equation, Quantity, Source, sqrt

Pattern = Literal["square", "triangular", "rectangular"]

DIAMETER = Quantity("layout.diameter", "d", "m", 2, exact=True)
SPACING = Quantity("layout.spacing", "x", "m", 2, exact=True)
CROSS_SPACING = Quantity("layout.cross_spacing", "y", "m", 2, exact=True)
SPACING_STEP = Quantity("layout.spacing_step", "Δx", "m", 2, exact=True)
SECTION_AREA = Quantity("layout.section_area", "A_s", "m²", 4)
CELL_AREA = Quantity("layout.cell_area", "A", "m²", 3)
REPLACEMENT_RATIO = Quantity("layout.replacement_ratio", "a_s", "%", 1)
TREATED_AREA = Quantity("layout.treated_area", "A_t", "m²", 0, exact=True)
TREATED_TOP = Quantity("layout.treated_top", "z_1", "m", 2, exact=True)
TREATED_BOTTOM = Quantity("layout.treated_bottom", "z_2", "m", 2, exact=True)

section_area = Equation(SECTION_AREA, PI * DIAMETER**2 / 4, DERIVED)
cell_area: Mapping[Pattern, Equation] = {
    "square": Equation(CELL_AREA, SPACING**2, DERIVED),
    "triangular": Equation(CELL_AREA, sqrt(3) / 2 * SPACING**2, DERIVED),
    "rectangular": Equation(CELL_AREA, SPACING * CROSS_SPACING, DERIVED),
}
replacement_ratio = Equation(REPLACEMENT_RATIO, SECTION_AREA / CELL_AREA * 100, Source("mori", "paper", "eq. 2"))
