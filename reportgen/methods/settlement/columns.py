"""Sand compaction piles and cement columns in clay."""

from reportgen.formula import Equation, Worksheet, ceil, exp, ln
from reportgen.ground.quantities import COHESION, CV, STRENGTH_GAIN_RATIO
from reportgen.methods import layout
from reportgen.methods.settlement import drains
from reportgen.methods.settlement import quantities as s
from reportgen.methods.settlement.inputs import Settlement
from reportgen.methods.settlement.treatments import Columns, Drains

_AS = 0.01 * layout.REPLACEMENT_RATIO

low_reduction = Equation(s.REDUCTION, 1 / (1 + (s.STRESS_RATIO - 1) * _AS), s.paper("table 4.4"))
high_reduction = Equation(s.REDUCTION, 1 - _AS, s.paper("table 4.4"))
reduced_share = Equation(s.TREATED_SHARE, s.REDUCTION * s.SHARE, s.paper("table 4.4"))

soil_modulus = Equation(s.SOIL_MODULUS, 1 / s.SECANT_MV, s.DERIVED)
composite_share = Equation(
    s.TREATED_SHARE,
    s.COLUMN_LOAD * s.SUBLAYER / (_AS * s.COLUMN_MODULUS + (1 - _AS) * s.SOIL_MODULUS),
    s.paper("eq. 4.6"),
)
column_share = Equation(s.TREATED_SHARE, s.COLUMN_LOAD * s.SUBLAYER / (_AS * s.COLUMN_MODULUS), s.paper("table 4.4"))

pile_distance = Equation(s.PILE_DISTANCE, s.DISTANCE - layout.DIAMETER / 2, layout.GEOMETRY)
recovery = Equation(s.RECOVERY, 1 - exp(-(s.RATE_PARAMETER * CV * s.REST / s.PILE_DISTANCE**2)), s.paper("eq. 4.5"))
installation_gain = Equation(
    s.INSTALLATION_GAIN,
    4 * COHESION / 3 * ln(s.REACH / s.DISTANCE) * STRENGTH_GAIN_RATIO * s.RECOVERY,
    s.paper("eq. 4.4"),
)

count = Equation(s.COUNT, ceil(layout.TREATED_AREA / layout.CELL_AREA), layout.GEOMETRY)
total_length = Equation(s.TOTAL_LENGTH, s.COUNT * layout.TREATED_BOTTOM, layout.GEOMETRY)
column_volume = Equation(s.COLUMN_VOLUME, layout.SECTION_AREA * s.TOTAL_LENGTH, layout.GEOMETRY)


def share_equation(columns: Columns) -> Equation:
    if columns.modulus is None:
        return reduced_share
    return column_share if columns.replacement == "high" else composite_share


def grid_sheet(inputs: Settlement) -> Worksheet:
    """What follows from the grid of drains or columns alone. It is empty without them."""
    sheet, grid = Worksheet({}), inputs.inclusions
    if grid is None:
        return sheet
    sheet[layout.SPACING], sheet[layout.TREATED_BOTTOM] = float(grid.spacing), grid.bottom
    if isinstance(grid, Columns):
        _replace(sheet, grid)
    if grid.kind != "cement":
        sheet[drains.DRAIN_DIAMETER] = grid.diameter
        sheet.solve(drains.cell_diameter[grid.pattern], drains.spacing_ratio, drains.spacing_factor)
    if isinstance(grid, Drains):
        _resist(sheet, grid)
    return sheet


def quantities_sheet(inputs: Settlement, grid: Worksheet) -> Worksheet:
    sheet = grid.branch()
    if inputs.inclusions and inputs.area is not None:
        sheet[layout.TREATED_AREA] = inputs.area
        if inputs.drains:
            sheet.solve(layout.cell_area[inputs.drains.pattern])
        sheet.solve(count, total_length, *([column_volume] if inputs.columns else []))
    return sheet


def _replace(sheet: Worksheet, columns: Columns) -> None:
    sheet[layout.DIAMETER] = columns.diameter
    sheet.solve(layout.section_area, layout.cell_area[columns.pattern], layout.replacement_ratio)
    if columns.modulus is not None:
        sheet[s.COLUMN_MODULUS] = columns.modulus
    elif columns.stress_ratio is not None:
        sheet[s.STRESS_RATIO] = columns.stress_ratio
        sheet.solve(low_reduction)
    else:
        sheet.solve(high_reduction)


def _resist(sheet: Worksheet, grid: Drains) -> None:
    if grid.smear:
        sheet[drains.SMEAR_DIAMETER_RATIO] = grid.smear.diameter_ratio
        sheet[drains.SMEAR_PERMEABILITY_RATIO] = grid.smear.permeability_ratio
        sheet.solve(drains.smear_factor)
    if grid.discharge_capacity is not None:
        sheet[drains.DISCHARGE_CAPACITY] = grid.discharge_capacity
        sheet[drains.FLOW_LENGTH] = grid.bottom / (2 if grid.open_tip else 1)
