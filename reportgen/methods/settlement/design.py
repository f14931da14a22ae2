"""A design checked on all its borings, and the search for the one key that is `auto`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.formula import DERIVED, Equation, Quantity, Worksheet
from reportgen.formula.quantity import settled
from reportgen.ground import Profile
from reportgen.methods import layout
from reportgen.methods.calculation import Site
from reportgen.methods.result import Check, Design, Entry, Location, read_off
from reportgen.methods.search import multiples, search
from reportgen.methods.settlement import drains
from reportgen.methods.settlement import quantities as s
from reportgen.methods.settlement.case import analyse, elaborate
from reportgen.methods.settlement.cautions import cautions
from reportgen.methods.settlement.grid import grid_sheet, quantities_sheet
from reportgen.methods.settlement.ground import Ground
from reportgen.methods.settlement.inputs import Settlement
from reportgen.methods.settlement.results import SettlementCase, SettlementResult
from reportgen.methods.settlement.stress import headroom, toe
from reportgen.methods.settlement.views import stage_rows
from reportgen.notice import Faults, Notice, Refusal, distinct, refusal

surcharge_volume = Equation(s.SURCHARGE_VOLUME, layout.TREATED_AREA * s.SURCHARGE_HEIGHT, DERIVED)

# A search heeds only the checks that its key improves. The design that it finds must still pass the others.
_HEEDED: dict[tuple[str, str], tuple[Quantity, ...]] = {
    ("drains", "spacing"): (s.RESIDUAL, s.DEGREE, s.STAGE_PRESSURE),
    ("columns", "spacing"): (s.TOTAL_SETTLEMENT, s.RESIDUAL, s.DEGREE),
    ("surcharge", "height"): (s.RESIDUAL,),
    ("surcharge", "remove"): (s.RESIDUAL, s.DEGREE),
}


def calculate(inputs: Settlement, site: Site) -> SettlementResult:
    profiles = site.select_profiles(inputs.borings)
    if (room := settled(headroom(inputs) + 1) - 1) < 0:
        raise refusal("settlement.no_crest", ("embankment", "crest_width"), excess=Entry(s.HEIGHT, -room))
    if not inputs.automatic:
        return _result(inputs, profiles, in_full=True)
    part, key = where = inputs.automatic[0]

    def choosing(value: float) -> Settlement:
        return inputs.model_copy(update={part: getattr(inputs, part).model_copy(update={key: value})})

    def attempt(value: float) -> SettlementResult:
        result = _result(choosing(value), profiles, in_full=False)
        return replace(result, checks=tuple(check for check in result.checks if check.quantity in _HEEDED[where]))

    try:
        steps = _steps(inputs, key)
    except Refusal as refused:
        raise Refusal(*(fault.under(*where) for fault in refused.faults)) from None
    # Closer columns leave the slow clay below their tips a greater share of the settlement, which lowers the degree.
    best = search(steps, attempt, monotone=part != "columns" or inputs.target.degree is None)
    result = _result(choosing(best.value), profiles, in_full=True)
    failure = () if best.found else (Notice("settlement.no_design", {"key": f"{part}.{key}"}, where),)
    return replace(result, trials=best.trials, warnings=(*failure, *result.warnings))


def _steps(inputs: Settlement, key: str) -> list[float]:
    """From cheap to costly."""
    if key == "spacing" and (grid := inputs.inclusions):
        return multiples(grid.spacing_step, max(grid.min_spacing, grid.footprint), grid.max_spacing)[::-1]
    extra = inputs.surcharge
    assert extra
    if key == "height":
        return multiples(extra.height_step, extra.height_step, min(extra.max_height, _room_for_surcharge(inputs)))
    assert inputs.handover is not None
    earliest = max(extra.end, extra.start + 1, inputs.target.day or 0)
    return multiples(extra.day_step, earliest, inputs.handover - extra.removal_time)


def _room_for_surcharge(inputs: Settlement) -> float:
    """The crest is highest while the surcharge stands in full, which need not be when the stages alone are."""
    assert inputs.surcharge
    probe = inputs.surcharge.model_copy(update={"height": inputs.surcharge.max_height})
    return probe.max_height + headroom(inputs.model_copy(update={"surcharge": probe}))


def _result(inputs: Settlement, profiles: Sequence[Profile], in_full: bool) -> SettlementResult:
    faults, cases, warnings = Faults(), [], list[Notice]()
    for profile in profiles:
        with faults.gathering():
            ground = Ground.of(inputs, profile)
            case = analyse(ground)
            cases.append(elaborate(case, ground) if in_full else case)
            warnings += cautions(ground, case) if in_full else ()
    faults.refuse_if_any()
    grid = grid_sheet(inputs)
    sheet = quantities_sheet(inputs, grid)
    if extra := inputs.surcharge:
        sheet[s.SURCHARGE_HEIGHT], sheet[s.REMOVAL_DAY] = float(extra.height), float(extra.remove)
        if inputs.area is not None:
            sheet[layout.TREATED_AREA] = inputs.area
            sheet.solve(surcharge_volume)
    return read_off(
        SettlementResult,
        sheet,
        half_base=toe(inputs) if inputs.embankment else None,
        stages=tuple(stage_rows(inputs)),
        cases=tuple(cases),
        chosen=inputs,
        working=grid.working,
        quantities_working=sheet.working,
        checks=tuple(check for case in cases for check in _checks(inputs, case)),
        warnings=distinct(warnings),
        findings=tuple(_findings(inputs, sheet, cases)),
        design=_design(inputs, sheet),
    )


def _checks(inputs: Settlement, case: SettlementCase) -> Iterator[Check]:
    target, at = inputs.target, Location(case.boring)
    if target.total is not None:
        yield Check(s.TOTAL_SETTLEMENT, case.total_settlement, "≤", target.total, at)
    if target.residual is not None and case.residual is not None:
        yield Check(s.RESIDUAL, case.residual, "≤", target.residual, at)
    if target.degree is not None and case.degree is not None:
        yield Check(s.DEGREE, case.degree, "≥", target.degree, at)
    for stage in case.bearings:
        yield Check(s.STAGE_PRESSURE, stage.pressure, "≤", stage.allowable, replace(at, depth=stage.depth))


def _findings(inputs: Settlement, sheet: Worksheet, cases: Sequence[SettlementCase]) -> Iterator[Entry]:
    for quantity in (layout.SPACING, s.SURCHARGE_HEIGHT, s.REMOVAL_DAY):
        if (value := sheet.get(quantity)) is not None:
            yield Entry(quantity, value)
    unchecked = {"residual": s.RESIDUAL} if inputs.target.residual is None else {}
    for name, quantity in {"final_settlement": s.FINAL_SETTLEMENT, **unchecked}.items():
        if values := {case.boring: value for case in cases if (value := getattr(case, name)) is not None}:
            worst = max(values, key=values.__getitem__)
            yield Entry(quantity, values[worst], Location(worst))


def _design(inputs: Settlement, sheet: Worksheet) -> Design:
    """Without any treatment it is the option of doing nothing."""
    diameter = layout.DIAMETER if inputs.columns else drains.DRAIN_DIAMETER
    shown = (diameter, layout.SPACING, layout.REPLACEMENT_RATIO, layout.TREATED_BOTTOM, s.SURCHARGE_HEIGHT)
    work = {"volume": s.COLUMN_VOLUME} if inputs.treatment == "cement_columns" else {"length": s.TOTAL_LENGTH}
    priced = {**work, "surcharge": s.SURCHARGE_VOLUME}
    grid = [Entry("layout.pattern", Notice(f"layout.pattern_{it.pattern}"))] if (it := inputs.inclusions) else []
    return Design(
        (
            Entry("settlement.treatment", Notice(f"settlement.treatment_{inputs.treatment}")),
            *grid,
            *(Entry(each, value) for each in (*shown, s.REMOVAL_DAY) if (value := sheet.get(each)) is not None),
        ),
        {name: Entry(each, value) for name, each in priced.items() if (value := sheet.get(each)) is not None},
    )
