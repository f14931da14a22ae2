"""What one analysis finds, as plain numbers. Lengths are in m, forces in kN, stresses in kPa and times in s.

Depths and radii name a place as the ground first stood, with depth measured from the top of the layer.
"""

from dataclasses import dataclass

Series = tuple[float, ...]
Grid = tuple[Series, ...]


@dataclass(frozen=True)
class Push:
    """The greatest friction on pile and casing during one push, which is centred at `depth`.

    `friction` sums the lengths on which the ground pushes upwards; `net_friction` takes off those where it drags down.
    """

    time: float
    depth: float
    friction: float
    net_friction: float


@dataclass(frozen=True)
class Level:
    """A row of elements after consolidation. The lateral coefficient is the outermost σ′r over the initial σ′v."""

    depth: float
    initial_stress: float
    initial_specific_volume: float
    specific_volume_change: float
    lateral_coefficient: float


@dataclass(frozen=True)
class Ring:
    """One upright line of nodes: the most that its top rose and sank, and that any part of it moved outwards."""

    radius: float
    heave: float
    settlement: float
    lateral_movement: float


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


@dataclass(frozen=True)
class Outcome:
    """`heave` is the greatest at any time; the change of specific volume is after consolidation."""

    initial_specific_volume: float
    specific_volume_change: float
    heave: float
    max_friction: float
    max_excess_pore_pressure: float
    min_excess_pore_pressure: float
    drained_water: float
    lost_volume: float
    steps: int
    iterations: int
    cutbacks: int
    folding_elements: int
    pushes: tuple[Push, ...]
    levels: tuple[Level, ...]
    rings: tuple[Ring, ...]
    snapshots: tuple[Snapshot, ...]
    stress_paths: tuple[StressPath, ...]
