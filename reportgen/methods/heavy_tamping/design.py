"""The choice of rig, with its plan checked against the ground."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from reportgen.formula import Quantity
from reportgen.methods.calculation import Site
from reportgen.methods.heavy_tamping import equations as eq
from reportgen.methods.heavy_tamping.ground import ground_case, ground_checks, ground_warnings
from reportgen.methods.heavy_tamping.inputs import HeavyTamping, Rig
from reportgen.methods.heavy_tamping.procedures import plan
from reportgen.methods.heavy_tamping.results import HeavyTampingResult, Plan
from reportgen.methods.layout import TREATED_AREA
from reportgen.methods.result import Design, Entry
from reportgen.methods.search import search
from reportgen.notice import Faults, Notice, distinct

# The total momenta that the paper itself designs for in table 6, in t·m/s. Its model tests lie within them.
PUBLISHED_MOMENTA = (4_600, 27_000)


def calculate(inputs: HeavyTamping, site: Site) -> HeavyTampingResult:
    gravity = site.constants.gravity
    rigs = sorted(inputs.candidates, key=lambda rig: _blow(inputs, rig))
    plans = [plan(inputs, rig, gravity) for rig in rigs]
    best = search(range(len(plans)), lambda index: plans[int(index)])
    chosen, other = best.result, None
    if inputs.both_procedures:
        swapped = inputs.model_copy(update={"procedure": inputs.other_procedure, "drops": None})
        other = plan(swapped, rigs[int(best.value)], gravity)

    depth = inputs.depth or chosen.reach
    profiles = site.select_profiles(inputs.borings) if site.profiles and inputs.ground_check != "none" else ()
    faults, cases, warnings = Faults(), [], [*_warnings(inputs, chosen)]
    for profile in profiles:
        with faults.gathering():
            cases.append(ground_case(profile, depth))
            warnings += ground_warnings(profile, cases[-1], depth)
    faults.refuse_if_any()
    if not profiles:
        warnings.append(Notice("heavy_tamping.ground_unchecked"))

    result = HeavyTampingResult(
        **vars(chosen),
        improved_depth=depth,
        rigs=tuple(plans) if inputs.rigs else (),
        other=other,
        cases=tuple(cases),
        chosen=chosen,
    )
    headline = {
        eq.REACH: chosen.reach,
        eq.DROPS: chosen.drops,
        eq.MIN_SPACING: chosen.min_spacing,
        eq.ENERGY_PER_AREA: chosen.energy_per_area,
    }
    return replace(
        result,
        checks=(*chosen.checks, *(check for case in cases for check in ground_checks(inputs, case))),
        warnings=distinct(warnings),
        findings=tuple(entry for entry in _entries(headline) if entry.label not in {c.quantity for c in chosen.checks}),
        design=_design(inputs, result),
    )


def _blow(inputs: HeavyTamping, rig: Rig) -> float:
    """In proportion to one blow's momentum or energy, so that a later rig passes whatever an earlier one does."""
    return float(rig.mass * rig.drop_height ** (0.5 if inputs.procedure == "momentum" else 1))


def _warnings(inputs: HeavyTamping, chosen: Plan) -> Iterator[Notice]:
    if inputs.rigs and not chosen.ok:
        yield Notice("heavy_tamping.no_rig", where=("rigs",))
    if chosen.momentum is None:
        return
    if not PUBLISHED_MOMENTA[0] <= chosen.momentum <= PUBLISHED_MOMENTA[1]:
        yield Notice("heavy_tamping.extrapolated", {"momentum": Entry(eq.MOMENTUM, chosen.momentum)})
    if inputs.series < 3:
        yield Notice("heavy_tamping.few_series", where=("series",))
    if inputs.close_spacing and inputs.depth_gain:
        gain = Entry(eq.DEPTH_GAIN, inputs.depth_gain)
        yield Notice("heavy_tamping.gain_credited", {"gain": gain}, ("close_spacing",))


def _entries(values: Mapping[Quantity, float | None]) -> tuple[Entry, ...]:
    return tuple(Entry(quantity, value) for quantity, value in values.items() if value is not None)


def _design(inputs: HeavyTamping, result: HeavyTampingResult) -> Design:
    specification = {
        eq.MASS: result.mass,
        eq.DROP_HEIGHT: result.drop_height,
        eq.DROPS: result.drops,
        eq.SERIES: inputs.series,
        eq.MIN_SPACING: result.min_spacing,
        eq.DEPTH: result.improved_depth,
        eq.POINTS: result.points,
    }
    priced = _entries({TREATED_AREA: inputs.area, eq.TOTAL_DROPS: result.total_drops})
    return Design(_entries(specification), dict(zip(("area", "drops"), priced, strict=False)))
