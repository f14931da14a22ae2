"""What follows from the grid of drains or columns: the unit cell, the replacement, and the quantities of work."""

from reportgen.formula import DERIVED, Equation, Worksheet, ceil
from reportgen.methods import layout
from reportgen.methods.settlement import drains
from reportgen.methods.settlement import quantities as s
from reportgen.methods.settlement.columns import high_reduction, low_reduction
from reportgen.methods.settlement.inputs import Settlement
from reportgen.methods.settlement.treatments import Columns, Drains, Smear

count = Equation(s.COUNT, ceil(layout.TREATED_AREA / layout.CELL_AREA), DERIVED)
total_length = Equation(s.TOTAL_LENGTH, s.COUNT * layout.TREATED_BOTTOM, DERIVED)
column_volume = Equation(s.COLUMN_VOLUME, layout.SECTION_AREA * s.TOTAL_LENGTH, DERIVED)


def grid_sheet(inputs: Settlement) -> Worksheet:
    """What follows from the grid of drains or columns alone. It is empty without them."""
    sheet, grid = Worksheet({}), inputs.inclusions
    if grid is None:
        return sheet
    sheet[layout.SPACING], sheet[layout.TREATED_BOTTOM] = float(grid.spacing), grid.bottom
    if isinstance(grid, Columns):
        _replace(sheet, grid)
    if grid.kind != "cement":
        add_unit_cell(sheet, grid.diameter, grid.pattern, grid.smear if isinstance(grid, Drains) else None)
    if isinstance(grid, Drains) and grid.discharge_capacity is not None:
        sheet[drains.DISCHARGE_CAPACITY] = grid.discharge_capacity
        sheet[drains.FLOW_LENGTH] = grid.bottom / (2 if grid.open_tip else 1)
    return sheet


def add_unit_cell(sheet: Worksheet, diameter: float, pattern: drains.Grid, smear: Smear | None) -> None:
    """The clay around one drain, on a sheet that knows the spacing."""
    sheet[drains.DRAIN_DIAMETER] = diameter
    sheet.solve(drains.cell_diameter[pattern], drains.spacing_ratio, drains.spacing_factor)
    if smear:
        sheet[drains.SMEAR_DIAMETER_RATIO] = smear.diameter_ratio
        sheet[drains.SMEAR_PERMEABILITY_RATIO] = smear.permeability_ratio
        sheet.solve(drains.smear_factor)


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
