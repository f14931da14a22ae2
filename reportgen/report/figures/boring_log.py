"""The boring log."""

from matplotlib.figure import Figure

from reportgen.ground import Profile
from reportgen.ground.quantities import N_VALUE
from reportgen.report.figures.canvas import Canvas
from reportgen.report.figures.ground import depth_panels


def log(canvas: Canvas, profile: Profile) -> Figure:
    figure = canvas.figure(100, 110)
    (panel,) = depth_panels(canvas, figure, profile, profile.depth, [4])
    panel.plot([test.n for test in profile.boring.spt], [test.depth for test in profile.boring.spt], "o-")
    panel.set(xlim=(0, 50), xlabel=canvas.axis(N_VALUE))
    return figure
