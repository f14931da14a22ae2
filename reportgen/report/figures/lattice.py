"""Figures of the lattice method."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle
from numpy.typing import ArrayLike, NDArray

from reportgen.methods.lattice import curves
from reportgen.methods.lattice import equations as eq
from reportgen.methods.lattice.inputs import Lattice
from reportgen.methods.lattice.results import LatticeResult, LatticeRow
from reportgen.report.figures.canvas import BLUE, FULL_WIDTH, GREY, INK, RED, Canvas, log_axis
from reportgen.report.figures.ground import dimension
from reportgen.report.figures.liquefaction import draw_section

_WALL = "#8f9aa6"
_CHART_RATIOS = (10, 20, 30, 40, 50)


def iteration(canvas: Canvas, result: LatticeResult, row: LatticeRow) -> Figure:
    """G/G0 with the iterates, and the chart of equivalent velocity with the design point."""
    figure = canvas.figure(FULL_WIDTH, 66)
    softening, chart = figure.subplots(1, 2)
    strains = _strains(row)
    softening.plot(strains, curves.modulus_ratios(row, strains), color=INK)
    steps = row.iterations
    softening.plot(
        [s.strain for s in steps],
        [s.modulus_ratio for s in steps],
        "o",
        color=RED,
        mfc="white",
        label=canvas.label("lattice.iterates"),
    )
    _design_point(canvas, softening, steps[-1].strain, steps[-1].modulus_ratio)
    log_axis(softening)
    softening.set(
        xlim=strains[[0, -1]], ylim=(0, 1), xlabel=canvas.axis(eq.CURVE_STRAIN), ylabel=canvas.axis(eq.MODULUS_RATIO)
    )
    softening.legend(loc="lower left")

    ratios = np.linspace(1, max(8, np.ceil(1.2 * steps[-1].wall_velocity_ratio)), 40)
    for percent in _CHART_RATIOS:
        fraction = eq.along_from_ratio.value({eq.IMPROVEMENT_RATIO: percent})
        line = curves.velocity_ratios(fraction, fraction, ratios)
        chart.plot(ratios, line, color=GREY, lw=0.6)
        chart.annotate(
            f"{percent} %", (ratios[-1], line[-1]), (2, 0), textcoords="offset points", va="center", size=6.5
        )
    design = canvas.value(eq.IMPROVEMENT_RATIO, result.improvement_ratio)
    chart.plot(
        ratios,
        curves.velocity_ratios(result.wall_fraction_along, result.wall_fraction_across, ratios),
        color=INK,
        label=design,
    )
    chart.plot([s.wall_velocity_ratio for s in steps], [s.velocity_ratio for s in steps], "o", color=RED, mfc="white")
    _design_point(canvas, chart, steps[-1].wall_velocity_ratio, steps[-1].velocity_ratio)
    chart.set(xlim=ratios[[0, -1]], xlabel=canvas.axis(eq.WALL_VELOCITY_RATIO), ylabel=canvas.axis(eq.VELOCITY_RATIO))
    chart.legend(loc="upper left")
    return figure


def response(canvas: Canvas, inputs: Lattice, row: LatticeRow) -> Figure:
    """Stress and pore pressure against strain, with and without the walls."""
    assert row.strain and row.soil_stress and row.shear_stress and row.pore_pressure_ratio is not None
    figure = canvas.figure(FULL_WIDTH, 66)
    stress_axes, pressure_axes = figure.subplots(1, 2)
    strains, free = _strains(row), curves.strain_under(row, row.shear_stress)
    stresses = curves.stresses(row, strains)
    stress_axes.plot(strains, stresses, color=INK)
    if (strength := curves.strength(row)) < stresses[-1]:
        stress_axes.axhline(strength, color=GREY, ls="--", lw=0.7, label=canvas.label("lattice.strength"))
    pressures = curves.pore_pressure_ratios(inputs, row, np.append(stresses, row.shear_stress))
    pressure_axes.plot(strains, pressures[:-1], color=INK)
    for axes, before, after in (
        (stress_axes, row.shear_stress, row.soil_stress),
        (pressure_axes, pressures[-1], row.pore_pressure_ratio),
    ):
        axes.plot(free, before, "o", color=RED, mfc="white", ms=5, label=canvas.label("common.before"))
        axes.plot(row.strain, after, "s", color=BLUE, ms=5, label=canvas.label("common.after"), clip_on=False)
        log_axis(axes)
        axes.set(xlim=strains[[0, -1]], xlabel=canvas.axis(eq.CURVE_STRAIN))
    stress_axes.set(ylim=(0, None), ylabel=canvas.axis(eq.CURVE_STRESS))
    pressure_axes.set(ylim=(0, 1.05), ylabel=canvas.axis(eq.PORE_PRESSURE_RATIO))
    stress_axes.legend(loc="upper left")
    return figure


def layout(canvas: Canvas, inputs: Lattice, result: LatticeResult) -> Figure:
    """Plan and section of two bays. Where only the ratio is known, lengths are fractions of the spacing."""
    figure = canvas.figure(FULL_WIDTH, 76)
    plan, section = figure.subplots(1, 2)
    x = result.spacing or 1.0
    y, thickness = result.cross_spacing or x, inputs.wall.thickness or result.wall_fraction_along
    for bay in range(3):
        plan.add_patch(Rectangle((bay * x - thickness / 2, -thickness / 2), thickness, 2 * y + thickness, fc=_WALL))
        plan.add_patch(Rectangle((-thickness / 2, bay * y - thickness / 2), 2 * x + thickness, thickness, fc=_WALL))
    gap, known = thickness / 2 + 0.12 * max(x, y), result.spacing is not None
    spacing = canvas.value(eq.SPACING, x) if known else canvas.symbol("L")
    dimension(plan, (0, 2 * y + gap), (x, 2 * y + gap), spacing)
    dimension(plan, (-gap, y), (-gap, 2 * y), canvas.value(eq.CROSS_SPACING, y) if known else spacing)
    plan.plot([0, 0, None, x, x], [2 * y, 2 * y + gap, None, 2 * y, 2 * y + gap], color=INK, lw=0.3)
    plan.plot([0, -gap, None, 0, -gap], [y, y, None, 2 * y, 2 * y], color=INK, lw=0.3)
    width = canvas.value(eq.WALL_THICKNESS, thickness) if known else f"{thickness:.3f} {spacing}"
    edges = (x - thickness / 2, x + thickness / 2)
    plan.plot([edges[0]] * 2 + [edges[1]] * 2, [-thickness / 2, -gap, -gap, -thickness / 2], color=INK, lw=0.4)
    plan.annotate(width, (x, -gap), (0, -2), textcoords="offset points", ha="center", va="top")
    plan.set(
        xlim=(-2 * gap, 2 * x + gap),
        ylim=(-2 * gap, 2 * y + 2 * gap),
        aspect="equal",
        title=canvas.label("common.plan"),
    )
    plan.set_axis_off()

    wall = Patch(fc=_WALL, label=canvas.label("lattice.wall"))
    draw_section(canvas, section, inputs, result.governing.before.profile, x, thickness, wall)
    return figure


def _strains(row: LatticeRow) -> NDArray[np.float64]:
    """Whole decades around the strains with and without the walls."""
    assert row.strain and row.shear_stress
    both: ArrayLike = [row.strain, curves.strain_under(row, row.shear_stress)]
    decades = np.log10(both)
    return np.logspace(np.floor(decades.min()) - 1, np.ceil(decades.max() + 0.1), 160)


def _design_point(canvas: Canvas, axes: Axes, x: float, y: float) -> None:
    axes.plot(x, y, "s", color=BLUE, ms=4, label=canvas.label("common.design_point"))
