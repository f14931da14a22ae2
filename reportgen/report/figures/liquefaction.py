"""Figures of the liquefaction assessment, and of FL before and after an improvement."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from reportgen.ground import Profile
from reportgen.ground.quantities import DEPTH, FINES, N_VALUE, THICKNESS
from reportgen.methods.liquefaction.improvement import Improvement
from reportgen.methods.liquefaction.quantities import DEEPEST_ASSESSED, FL
from reportgen.methods.liquefaction.results import Case
from reportgen.report.figures.canvas import BLUE, FULL_WIDTH, GREY, INK, RED, Canvas
from reportgen.report.figures.ground import depth_panels, dimension, soil_column, soil_legend

_LIQUEFIES, _TREATED = "#f3d9d5", "#e4ecf4"


def shown_depth(case: Case, at_least: float = 0) -> float:
    return float(math.ceil(max(min(case.profile.depth, DEEPEST_ASSESSED), at_least)))


def profile(canvas: Canvas, case: Case) -> Figure:
    """The soil, N, Fc and FL on one depth axis."""
    figure, deepest = canvas.figure(FULL_WIDTH, 88), shown_depth(case)
    blows, fines, safety = depth_panels(canvas, figure, case.profile, deepest, [3, 3, 4])
    rows = [row for row in case.rows if row.depth <= deepest]
    blows.plot([row.n for row in rows], [row.depth for row in rows], "o-", color=INK, clip_on=False)
    blows.set(xlim=(0, max([50, *(row.n for row in rows)])), xlabel=canvas.axis(N_VALUE))
    graded = [row for row in rows if row.fines is not None]
    fines.plot([row.fines or 0 for row in graded], [row.depth for row in graded], "s", color=BLUE, clip_on=False)
    fines.axvline(35, color=GREY, ls="--", lw=0.6)
    fines.set(xlim=(0, 100), xlabel=canvas.axis(FINES))
    for row in rows:
        if row.liquefies and row.top is not None and row.bottom is not None:
            safety.axhspan(row.top, row.bottom, color=_LIQUEFIES, lw=0, zorder=0)
    fl_axis(canvas, safety, 2)
    plot_fl(safety, [(row.depth, row.fl) for row in rows], color=RED, marker="o")
    handles = [
        *soil_legend(canvas, case.profile, deepest),
        Patch(fc=_LIQUEFIES, label=canvas.label("liquefaction.liquefies")),
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=len(handles), frameon=False, columnspacing=1)
    return figure


def before_and_after(canvas: Canvas, inputs: Improvement, before: Case, rows: Sequence[Any]) -> Figure:
    """`rows` have a `depth` and an `fl_after`."""
    figure = canvas.figure(140, 78)
    (safety,) = depth_panels(canvas, figure, before.profile, shown_depth(before, inputs.bottom), [7])
    draw_before_and_after(canvas, safety, inputs, before, rows)
    figure.legend(loc="outside right upper", frameon=False)
    return figure


def draw_before_and_after(canvas: Canvas, axes: Axes, inputs: Improvement, before: Case, rows: Sequence[Any]) -> None:
    axes.axhspan(inputs.top, inputs.bottom, color=_TREATED, lw=0, zorder=0, label=canvas.label("liquefaction.treated"))
    after = [(row.depth, row.fl_after) for row in rows]
    fl_axis(canvas, axes, min(max([2, *(math.ceil(fl) for _, fl in after if fl is not None)]), 5))
    untreated = [(row.depth, row.fl) for row in before.rows]
    plot_fl(axes, untreated, color=RED, marker="o", mfc="white", label=canvas.label("common.before"))
    plot_fl(axes, after, color=BLUE, marker="s", label=canvas.label("common.after"))


def draw_section(
    canvas: Canvas, axes: Axes, inputs: Improvement, ground: Profile, spacing: float, width: float, body: Patch
) -> None:
    """Three walls or piles in the ground, and the figure's legend. `body` is their entry in it."""
    deepest = float(math.ceil(max(inputs.bottom + 1, min(ground.depth, inputs.bottom + 5))))
    height, colour = inputs.bottom - inputs.top, body.get_facecolor()
    soil_column(axes, ground, deepest, -0.5 * spacing, 3.25 * spacing)
    for bay in range(3):
        axes.add_patch(Rectangle((bay * spacing - width / 2, inputs.top), width, height, fc=colour, ec=INK, zorder=3))
    edge = 2.9 * spacing
    dimension(axes, (edge, inputs.top), (edge, inputs.bottom), canvas.value(THICKNESS, height), side=-1)
    axes.set(xlim=(-0.5 * spacing, 3.2 * spacing), ylim=(deepest, min(0, ground.boring.water_table)), xticks=[])
    axes.set(ylabel=canvas.axis(DEPTH), title=canvas.label("common.section"))
    axes.spines[["right", "top", "bottom"]].set_visible(False)
    axes.grid(False)
    handles = [body, *soil_legend(canvas, ground, deepest)]
    axes.figure.legend(handles=handles, loc="outside lower center", ncols=len(handles), frameon=False)


def fl_axis(canvas: Canvas, axes: Axes, most: float) -> None:
    axes.axvline(1, color=INK, lw=0.8)
    axes.set(xlim=(0, most), xlabel=canvas.axis(FL))


def plot_fl(axes: Axes, points: Iterable[tuple[float, float | None]], **style: Any) -> None:
    """A value beyond the axis is an arrowhead at its edge."""
    most = axes.get_xlim()[1]
    known = [(depth, fl) for depth, fl in points if fl is not None]
    within, beyond = [point for point in known if point[1] <= most], [depth for depth, fl in known if fl > most]
    axes.plot([fl for _, fl in within], [depth for depth, _ in within], ls="", **style)
    if beyond:
        style.update(marker=">", label=None)
        axes.plot([most] * len(beyond), beyond, ls="", clip_on=False, **style)
