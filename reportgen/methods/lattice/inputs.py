"""The keys of a `lattice` calculation."""

from collections.abc import Iterator
from typing import Annotated, Literal

from reportgen.inputs import Auto, Given, Model
from reportgen.methods.lattice import equations as eq
from reportgen.methods.layout import SPACING_STEP
from reportgen.methods.liquefaction.improvement import Improvement
from reportgen.methods.liquefaction.inputs import Target
from reportgen.notice import Notice

LEAST_RATIO, MOST_RATIO = 1, 90


class Wall(Model):
    """The mixed soil of the walls, taken as elastic."""

    vs: Annotated[float, Given(eq.WALL_VS, 100, 3000)]
    """Shear-wave velocity."""
    density: Annotated[float, Given(eq.WALL_DENSITY, 1, 2.6)]
    """Density."""
    thickness: Annotated[float | None, Given(eq.WALL_THICKNESS, 0.1, 5)] = None
    """Effective thickness; required with `spacing`."""
    allowable_shear: Annotated[float | None, Given(eq.ALLOWABLE_SHEAR, 10, 20_000)] = None
    """Allowable shear stress; without it the wall shear is reported but not checked."""


class LatticeTarget(Target):
    """Limits on the confined soil."""

    pore_pressure_ratio: Annotated[float | None, Given(eq.PORE_PRESSURE_RATIO, 0.001, 0.999)] = None
    """Greatest excess pore-pressure ratio."""


class Lattice(Improvement):
    """A lattice of deep-mixing walls. Give `improvement_ratio` or `spacing`."""

    method: Literal["lattice"] = "lattice"
    """The method."""
    wall: Wall
    """The walls."""
    improvement_ratio: Annotated[float | Auto | None, Given(eq.IMPROVEMENT_RATIO, LEAST_RATIO, MOST_RATIO)] = None
    """Share of the plan area in walls, on a square grid; `auto` finds the least that passes."""
    ratio_step: Annotated[float, Given(eq.RATIO_STEP, 0.1, 10)] = 1.0
    """Step of `improvement_ratio: auto`."""
    spacing: Annotated[float | Auto | None, Given(eq.SPACING, 0.5, 100)] = None
    """Distance between the centres of walls; `auto` finds the widest that passes."""
    cross_spacing: Annotated[float | None, Given(eq.CROSS_SPACING, 0.5, 100)] = None
    """The other spacing of a rectangular grid."""
    spacing_step: Annotated[float, Given(SPACING_STEP, 0.01, 5)] = 0.1
    """Step of `spacing: auto`."""
    max_spacing: Annotated[float, Given(eq.SPACING, 1, 100)] = 30.0
    """Widest spacing that `auto` tries."""
    strength_slope: Annotated[float, Given(eq.SLOPE, -1, -0.05)] = -0.25
    """Slope k of the strength curve on logarithmic axes."""
    pore_pressure_constant: Annotated[float, Given(eq.BUILD_UP, 0.2, 3)] = 0.7
    """De Alba's constant α."""
    max_iterations: Annotated[int, Given(eq.ITERATION, 2, 200)] = 50
    """Iterations after which a strain that has not settled is an error."""
    target: LatticeTarget | None = None
    """FL > 1 if not given."""

    def faults(self) -> Iterator[Notice]:
        yield from super().faults()
        if (self.improvement_ratio is None) == (self.spacing is None):
            yield Notice("fault.one_of", {"keys": "improvement_ratio, spacing"})
        if self.spacing is None and self.cross_spacing is not None:
            yield Notice("fault.needs", {"key": "spacing"}, ("cross_spacing",))
        if self.spacing is not None and self.wall.thickness is None:
            yield Notice("fault.needs", {"key": "wall.thickness"}, ("spacing",))
        for key in ("spacing", "cross_spacing"):
            if isinstance(spacing := getattr(self, key), float) and spacing <= (self.wall.thickness or 0):
                yield Notice("lattice.walls_touch", {"thickness": self.wall.thickness}, (key,))
