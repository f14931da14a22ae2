"""The results of the pile-expansion method."""

from dataclasses import dataclass, field
from typing import Annotated

from reportgen.formula.equation import Working
from reportgen.methods.layout import SPACING
from reportgen.methods.pile_expansion import equations as eq
from reportgen.methods.pile_expansion.cell import Cell
from reportgen.methods.pile_expansion.outcome import Outcome, Ring
from reportgen.methods.result import Result


@dataclass(frozen=True, kw_only=True)
class Variant:
    """One analysis of a study. `adopted` marks the design itself, and `excluded` says why there are no numbers.

    `difference` is the largest relative departure of the four results from the design's, in a convergence study.
    """

    rate: Annotated[float, eq.RATE]
    spacing: Annotated[float, SPACING]
    radial: Annotated[int, eq.COLUMNS]
    vertical: Annotated[int, eq.ROWS]
    steps_per_stage: Annotated[int, eq.STEPS_PER_STAGE]
    adopted: bool
    excluded: str | None = None
    specific_volume_change: Annotated[float | None, eq.VOLUME_CHANGE] = None
    heave: Annotated[float | None, eq.HEAVE] = None
    max_friction: Annotated[float | None, eq.FRICTION] = None
    max_excess_pore_pressure: Annotated[float | None, eq.MOST_PRESSURE] = None
    difference: Annotated[float | None, eq.DIFFERENCE] = None


@dataclass(frozen=True, kw_only=True)
class NeighbourMovement:
    """Under one pile in open ground, which is modelled as far as `outer_radius`."""

    distance: Annotated[float, eq.DISTANCE]
    outer_radius: Annotated[float, eq.OUTER_RADIUS]
    vertical: Annotated[float, eq.NEIGHBOUR_VERTICAL]
    lateral: Annotated[float, eq.NEIGHBOUR_LATERAL]
    rings: tuple[Ring, ...]


@dataclass(frozen=True, kw_only=True)
class PileExpansionResult(Outcome, Result):
    """The design's own analysis, and the studies around it; a study that was not asked for is empty."""

    ocr: Annotated[float, eq.OCR]
    outer_radius: Annotated[float, eq.OUTER_RADIUS]
    lift: Annotated[float | None, eq.LIFT]
    duration: Annotated[float, eq.DURATION]
    mean_heave: Annotated[float, eq.MEAN_HEAVE]
    radial: Annotated[int, eq.COLUMNS]
    vertical: Annotated[int, eq.ROWS]
    neighbour: NeighbourMovement | None
    rates: tuple[Variant, ...]
    spacings: tuple[Variant, ...]
    convergence: tuple[Variant, ...]
    cell: Cell = field(repr=False)
    setup: Working = field(repr=False)
    initial_state: Working = field(repr=False)
    balance: Working = field(repr=False)
