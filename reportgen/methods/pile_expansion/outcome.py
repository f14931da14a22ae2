"""What one analysis finds, as plain numbers.

Depths and radii name a place as the ground first stood, with depth measured from the top of the layer.
"""

from dataclasses import dataclass, field
from typing import Annotated

from reportgen.methods.pile_expansion import equations as eq

Series = tuple[float, ...]
Grid = tuple[Series, ...]


@dataclass(frozen=True)
class Push:
    """The greatest friction on pile and casing during one push, which is centred at `depth`.

    `friction` sums the lengths on which the ground pushes upwards; `net_friction` takes off those where it drags down.
    """

    time: Annotated[float, eq.TIME]
    depth: Annotated[float, eq.DEPTH]
    friction: Annotated[float, eq.FRICTION]
    net_friction: Annotated[float, eq.NET_FRICTION]


@dataclass(frozen=True)
class Level:
    """A row of elements after consolidation. The lateral coefficient is the outermost σ′r over the initial σ′v."""

    depth: Annotated[float, eq.DEPTH]
    initial_stress: Annotated[float, eq.INITIAL_STRESS]
    initial_specific_volume: Annotated[float, eq.INITIAL_VOLUME]
    specific_volume_change: Annotated[float, eq.VOLUME_CHANGE]
    lateral_coefficient: Annotated[float, eq.LATERAL_COEFFICIENT]


@dataclass(frozen=True)
class Ring:
    """One upright line of nodes: the most that its top rose and sank, and that any part of it moved sideways."""

    radius: Annotated[float, eq.RADIUS]
    heave: Annotated[float, eq.HEAVE]
    settlement: Annotated[float, eq.SETTLEMENT]
    lateral_movement: Annotated[float, eq.LATERAL_MOVEMENT]


@dataclass(frozen=True)
class Snapshot:
    """Node positions and element values, row by row from the base. `height` is above the base."""

    time: float
    radius: Grid
    height: Grid
    specific_volume_change: Grid
    excess_pore_pressure: Grid
    ocr: Grid


@dataclass(frozen=True)
class StressPath:
    radius: float
    depth: float
    p: Series
    q: Series
    specific_volume: Series


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """`heave` is the greatest at any time. The change of specific volume is a mean, after consolidation."""

    initial_specific_volume: Annotated[float, eq.INITIAL_VOLUME]
    specific_volume_change: Annotated[float, eq.VOLUME_CHANGE]
    least_specific_volume: Annotated[float, eq.LEAST_VOLUME]
    heave: Annotated[float, eq.HEAVE]
    max_friction: Annotated[float, eq.FRICTION]
    max_excess_pore_pressure: Annotated[float, eq.MOST_PRESSURE]
    min_excess_pore_pressure: Annotated[float, eq.LEAST_PRESSURE]
    drained_water: Annotated[float, eq.DRAINED_WATER]
    lost_volume: Annotated[float, eq.LOST_VOLUME]
    steps: Annotated[int, eq.STEPS]
    cutbacks: Annotated[int, eq.CUTBACKS]
    folding_elements: Annotated[int, eq.FOLDING]
    pushes: tuple[Push, ...]
    levels: tuple[Level, ...]
    rings: tuple[Ring, ...]
    iterations: int = field(repr=False)
    snapshots: tuple[Snapshot, ...] = field(repr=False)
    stress_paths: tuple[StressPath, ...] = field(repr=False)
