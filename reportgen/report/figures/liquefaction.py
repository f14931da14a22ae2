"""Figures of the liquefaction assessment, and of FL before and after an improvement."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle

from reportgen.ground import Profile
from reportgen.ground.quantities import DEPTH, FINES, N_VALUE, THICKNESS
from reportgen.methods.liquefaction.improvement import Improvement
from reportgen.methods.liquefaction.quantities import DEEPEST_ASSESSED, FL
from reportgen.methods.liquefaction.results import Case
from reportgen.methods.liquefaction.screening import MOST_FINES
from reportgen.report.figures.canvas import BLUE, FULL_WIDTH, GREY, INK, RED, Canvas
from reportgen.report.figures.ground import depth_limits, depth_panels, dimension, soil_column, soil_legend

_LIQUEFIES, _TREATED = "#f3d9d5", "#e4ecf4"
# An unclipped line with no points would be laid out as if it reached the corner of the figure.
_UNCLIPPED: dict[str, Any] = {"clip_on": False, "in_layout": False}


def shown_depth(case: Case, at_least: float = 0) -> float:
    return float(math.ceil(max(min(case.profile.depth, DEEPEST_ASSESSED), at_least)))


def profile(canvas: Canvas, case: Case) -> Figure:
    """The soil, N, Fc and FL on one depth axis."""
    figure, deepest = canvas.figure(FULL_WIDTH, 74), shown_depth(case)
    blows, fines, safety = depth_panels(canvas, figure, case.profile, deepest, [3, 3, 4])
    rows = [row for row in case.rows if row.depth <= deepest]
    blows.plot([row.n for row in rows], [row.depth for row in rows], "o-", color=INK, **_UNCLIPPED)
    blows.set(xlim=(0, max([50, *(row.n for row in rows)])), xlabel=canvas.axis(N_VALUE))
    graded = [row for row in rows if row.fines is not None]
    fines.plot([row.fines or 0 for row in graded], [row.depth for row in graded], "s", color=BLUE, **_UNCLIPPED)
    fines.axvline(MOST_FINES, color=GREY, ls="--", lw=0.6)
    fines.set_xticks([0, MOST_FINES, 70, 100])
    fines.set(xlim=(0, 100), xlabel=canvas.axis(FINES))
    for row in rows:
        if row.liquefies and row.top is not None and row.bottom is not None:
            safety.axhspan(row.top, row.bottom, color=_LIQUEFIES, lw=0, zorder=0)
    fl_axis(canvas, safety, 2)
    plot_by_depth(safety, [(row.depth, row.fl) for row in rows], color=RED, marker="o")
    shading = [Patch(fc=_LIQUEFIES, label=canvas.label("liquefaction.liquefies"))] if case.crust is not None else []
    handles = [*soil_legend(canvas, case.profile, deepest), *shading, *off_scale_legend(canvas, [safety])]
    figure.legend(
        handles=handles, loc="outside lower center", ncols=min(len(handles), 7), frameon=False, columnspacing=1
    )
    return figure


def before_and_after(canvas: Canvas, inputs: Improvement, before: Case, rows: Sequence[Any]) -> Figure:
    """`rows` have a `depth` and an `fl_after`."""
    figure = canvas.figure(140, 78)
    (safety,) = depth_panels(canvas, figure, before.profile, shown_depth(before, inputs.bottom), [7])
    draw_before_and_after(canvas, safety, inputs, before, rows)
    handles = [*safety.get_legend_handles_labels()[0], *off_scale_legend(canvas, [safety])]
    figure.legend(handles=handles, loc="outside right upper", frameon=False)
    return figure


def draw_before_and_after(canvas: Canvas, axes: Axes, inputs: Improvement, before: Case, rows: Sequence[Any]) -> None:
    axes.axhspan(inputs.top, inputs.bottom, color=_TREATED, lw=0, zorder=0, label=canvas.label("liquefaction.treated"))
    after = [(row.depth, row.fl_after) for row in rows]
    fl_axis(canvas, axes, min(max([2, *(math.ceil(fl) for _, fl in after if fl is not None)]), 5))
    untreated = [(row.depth, row.fl) for row in before.rows]
    plot_by_depth(axes, untreated, color=RED, marker="o", mfc="white", label=canvas.label("common.before"))
    plot_by_depth(axes, after, color=BLUE, marker="s", label=canvas.label("common.after"))
    _, limit = inputs.required_fl
    if limit > 1:
        axes.axvline(limit, color=RED, ls="--", lw=0.7, label=canvas.label("common.limit"))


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
    axes.set(xlim=(-0.5 * spacing, 3.2 * spacing), ylim=depth_limits(ground, deepest), xticks=[])
    axes.set(ylabel=canvas.axis(DEPTH), title=canvas.label("common.section"))
    axes.spines[["right", "top", "bottom"]].set_visible(False)
    axes.grid(False)
    handles = [body, *soil_legend(canvas, ground, deepest)]
    axes.figure.legend(handles=handles, loc="outside lower center", ncols=len(handles), frameon=False)


def fl_axis(canvas: Canvas, axes: Axes, most: float) -> None:
    axes.axvline(1, color=INK, lw=0.8)
    axes.set(xlim=(0, most), xlabel=canvas.axis(FL))
    axes.locator_params("x", nbins=6, steps=[1, 5, 10])


def plot_by_depth(axes: Axes, points: Iterable[tuple[float, float | None]], **style: Any) -> None:
    """A value beyond the axis is an arrowhead at its edge."""
    most = axes.get_xlim()[1]
    known = {depth: value for depth, value in points if value is not None}
    within = {depth: value for depth, value in known.items() if value <= most}
    axes.plot(list(within.values()), list(within), ls="", **_UNCLIPPED, **style)
    if beyond := [depth for depth in known if depth not in within]:
        style.update(marker=">", label=None)
        axes.plot([most] * len(beyond), beyond, ls="", **_UNCLIPPED, **style)


def off_scale_legend(canvas: Canvas, panels: Iterable[Axes]) -> list[Line2D]:
    """The entry that explains the arrowheads, if there are any."""
    if not any(line.get_marker() == ">" for axes in panels for line in axes.lines):
        return []
    return [Line2D([], [], ls="", marker=">", color=GREY, label=canvas.label("liquefaction.off_scale"))]
