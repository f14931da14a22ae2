"""The results of heavy tamping."""

from dataclasses import dataclass, field
from typing import Annotated

from reportgen.formula.equation import Working
from reportgen.ground import Soil
from reportgen.ground import quantities as q
from reportgen.ground.density import INITIAL_DENSITY
from reportgen.inputs import Text
from reportgen.methods.heavy_tamping import equations as eq
from reportgen.methods.heavy_tamping.inputs import Procedure
from reportgen.methods.result import Result


@dataclass(frozen=True, kw_only=True)
class Plan(Result):
    """One rig by one procedure. `momentum` is what the depth requires, or what the given drops deliver.

    `chart_depth` is the depth that the momentum chart gives for a plan by energy, if both were asked for.
    """

    procedure: Procedure
    rig: Text | None
    mass: Annotated[float, eq.MASS]
    drop_height: Annotated[float, eq.DROP_HEIGHT]
    velocity: Annotated[float | None, eq.VELOCITY] = None
    momentum: Annotated[float | None, eq.MOMENTUM] = None
    drops_exact: Annotated[float | None, eq.EXACT_DROPS] = None
    drops: Annotated[float, eq.DROPS]
    delivered_momentum: Annotated[float | None, eq.DELIVERED_MOMENTUM] = None
    delivered_energy: Annotated[float | None, eq.DELIVERED_ENERGY] = None
    reach: Annotated[float, eq.REACH]
    chart_depth: Annotated[float | None, eq.CHART_DEPTH] = None
    chart_spacing: Annotated[float | None, eq.CHART_SPACING] = None
    spacing: Annotated[float, eq.SPACING]
    min_spacing: Annotated[float, eq.MIN_SPACING]
    energy_per_area: Annotated[float, eq.ENERGY_PER_AREA]
    points: Annotated[float | None, eq.POINTS] = None
    total_drops: Annotated[float | None, eq.TOTAL_DROPS] = None
    working: Working = field(repr=False)


@dataclass(frozen=True, kw_only=True)
class GroundRow:
    """A test, or the middle of a layer that has none. Only granular soil has a relative density."""

    depth: Annotated[float, q.DEPTH]
    soil: Soil | None
    assumed: tuple[str, ...]
    n: Annotated[float | None, q.N_VALUE] = None
    effective_stress: Annotated[float | None, q.EFFECTIVE_STRESS] = None
    fines: Annotated[float | None, q.FINES] = None
    relative_density: Annotated[float | None, INITIAL_DENSITY] = None


@dataclass(frozen=True, kw_only=True)
class GroundCase:
    """One boring down to the improved depth."""

    boring: str
    rows: tuple[GroundRow, ...]


@dataclass(frozen=True, kw_only=True)
class HeavyTampingResult(Plan):
    """The plan chosen. `rigs` holds a plan for each rig listed, and `other` the plan by the other procedure."""

    improved_depth: Annotated[float, eq.DEPTH]
    rigs: tuple[Plan, ...]
    other: Plan | None
    cases: tuple[GroundCase, ...]
    chosen: Plan = field(repr=False)
