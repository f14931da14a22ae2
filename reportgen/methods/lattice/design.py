"""A lattice checked over all its cases, and the search for the lightest one."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.formula import Worksheet
from reportgen.methods.calculation import Site
from reportgen.methods.lattice import equations as eq
from reportgen.methods.lattice.confinement import confine
from reportgen.methods.lattice.inputs import LEAST_RATIO, MOST_RATIO, Lattice
from reportgen.methods.lattice.results import LatticeCase, LatticeResult
from reportgen.methods.layout import TREATED_AREA, TREATED_BOTTOM, TREATED_TOP
from reportgen.methods.liquefaction.improvement import (
    by_depth,
    greatest_pl,
    improved,
    improvement_warnings,
    target_checks,
)
from reportgen.methods.liquefaction.results import Case
from reportgen.methods.result import Check, Design, Entry, check_depths, read_off
from reportgen.methods.search import multiples, search
from reportgen.notice import Faults, Notice, distinct

_WIDEST_SPACING_OVER_DEPTH = 0.8
_CHECKED_RATIOS = (10, 60)


def calculate(inputs: Lattice, site: Site) -> LatticeResult:
    cases = inputs.cases_in(site)
    if inputs.improvement_ratio == "auto":
        key, steps = "improvement_ratio", multiples(inputs.ratio_step, LEAST_RATIO, MOST_RATIO)
    elif inputs.spacing == "auto":
        closest = 1.5 * (inputs.wall.thickness or 0)
        key, steps = "spacing", multiples(inputs.spacing_step, closest, inputs.max_spacing)[::-1]
    else:
        return _check(inputs, cases)
    best = search(steps, lambda step: _check(inputs.model_copy(update={key: step}), cases))
    warnings = best.result.warnings
    if not best.found or best.value == steps[0]:
        warnings = (Notice("lattice.lightest_passes" if best.found else "lattice.no_design", where=(key,)), *warnings)
    return replace(best.result, trials=best.trials, warnings=warnings)


def _grid(inputs: Lattice) -> Worksheet:
    given = {
        eq.WALL_VS: inputs.wall.vs,
        eq.WALL_DENSITY: inputs.wall.density,
        eq.WALL_THICKNESS: inputs.wall.thickness,
        eq.IMPROVEMENT_RATIO: inputs.improvement_ratio,
        eq.SPACING: inputs.spacing,
        eq.CROSS_SPACING: inputs.cross_spacing or inputs.spacing,
        eq.SLOPE: inputs.strength_slope,
        eq.BUILD_UP: inputs.pore_pressure_constant,
        TREATED_TOP: inputs.top,
        TREATED_BOTTOM: inputs.bottom,
        TREATED_AREA: inputs.area,
    }
    sheet = Worksheet({quantity: value for quantity, value in given.items() if isinstance(value, float)})
    if inputs.spacing is not None:
        sheet.solve(eq.along_from_spacing, eq.across_from_spacing, eq.ratio_from_walls)
    else:
        sheet.solve(eq.along_from_ratio, eq.across_in_square)
        if inputs.wall.thickness is not None:
            sheet[eq.CROSS_SPACING] = sheet.solve(eq.spacing_from_ratio)
    if inputs.wall.thickness is not None:
        sheet.solve(eq.spacing_over_depth)
    if inputs.area is not None:
        sheet.solve(eq.volume)
    sheet.solve(eq.wall_modulus)
    return sheet


def _check(inputs: Lattice, before: Sequence[Case]) -> LatticeResult:
    grid, faults, cases = _grid(inputs), Faults(), []
    for case in before:
        with faults.gathering():
            cases.append(_case(inputs, grid, case))
    faults.refuse_if_any()
    return read_off(
        LatticeResult,
        grid,
        cases=tuple(cases),
        working=grid.working,
        checks=tuple(check for case in cases for check in _checks(inputs, case)),
        warnings=distinct(_warnings(inputs, grid, cases)),
        findings=(
            Entry(eq.IMPROVEMENT_RATIO, grid[eq.IMPROVEMENT_RATIO]),
            greatest_pl(cases),
        ),
        design=_design(grid),
    )


def _case(inputs: Lattice, grid: Worksheet, before: Case) -> LatticeCase:
    faults, rows = Faults(), []
    for row in before.rows:
        with faults.gathering():
            rows.append(confine(inputs, grid, before.profile, row))
    faults.refuse_if_any()
    treated = [row for row in rows if row.iterations]
    return LatticeCase(
        **improved(inputs, before, by_depth(rows, "fl_after")),
        pore_pressure_ratio=max(by_depth(treated, "pore_pressure_ratio").values(), default=None),
        wall_shear=max(by_depth(treated, "wall_shear").values(), default=None),
        rows=tuple(rows),
    )


def _checks(inputs: Lattice, case: LatticeCase) -> Iterator[Check]:
    yield from target_checks(inputs.target, case.before, by_depth(case.rows, "fl_after"), case.pl_after)
    for name, quantity, limit in (
        ("pore_pressure_ratio", eq.PORE_PRESSURE_RATIO, inputs.target.pore_pressure_ratio if inputs.target else None),
        ("wall_shear", eq.WALL_SHEAR, inputs.wall.allowable_shear),
    ):
        if limit is not None and (values := by_depth(case.rows, name)):
            yield check_depths(quantity, values, "≤", limit, case.before.at())


def _warnings(inputs: Lattice, grid: Worksheet, cases: Sequence[LatticeCase]) -> Iterator[Notice]:
    if (slenderness := grid.get(eq.SPACING_OVER_DEPTH)) is None:
        yield Notice("lattice.spacing_unknown", where=("wall",))
    elif slenderness > _WIDEST_SPACING_OVER_DEPTH:
        yield Notice("lattice.wide_spacing", {"ratio": Entry(eq.SPACING_OVER_DEPTH, slenderness)})
    if not _CHECKED_RATIOS[0] <= grid[eq.IMPROVEMENT_RATIO] <= _CHECKED_RATIOS[1]:
        yield Notice("lattice.ratio_unchecked", {"ratio": grid[eq.IMPROVEMENT_RATIO]})
    if inputs.wall.allowable_shear is None:
        yield Notice("lattice.shear_unchecked", where=("wall",))
    for case in cases:
        if case.before.shaking is not None:
            yield Notice("lattice.on_jra", where=("assessment",))
        yield from improvement_warnings(inputs, case)


def _design(grid: Worksheet) -> Design:
    square = grid.get(eq.SPACING) == grid.get(eq.CROSS_SPACING)
    spacings = (eq.SPACING,) if square else (eq.SPACING, eq.CROSS_SPACING)
    shown = (eq.IMPROVEMENT_RATIO, eq.WALL_THICKNESS, *spacings, TREATED_TOP, TREATED_BOTTOM, TREATED_AREA)
    volume = grid.get(eq.VOLUME)
    return Design(
        tuple(Entry(quantity, value) for quantity in shown if (value := grid.get(quantity))),
        {} if volume is None else {"volume": Entry(eq.VOLUME, volume)},
    )
