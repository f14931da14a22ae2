"""N values measured after the work, against the prediction and the target."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.ground import quantities as q
from reportgen.methods.compaction_piles import equations as eq
from reportgen.methods.compaction_piles.inputs import CompactionPiles, Measurement
from reportgen.methods.compaction_piles.results import MeasuredRow, PileCase
from reportgen.methods.liquefaction.improvement import FL_AFTER, by_depth, improved, target_checks
from reportgen.methods.liquefaction.quantities import FL
from reportgen.methods.liquefaction.results import Row
from reportgen.methods.result import Check, Location
from reportgen.notice import Notice


def with_measurements(inputs: CompactionPiles, case: PileCase) -> PileCase:
    """For PL, a slice takes the least FL measured in it, and keeps the predicted one if it has no measurement."""
    given = sorted((inputs.measured or {}).get(case.boring, ()), key=lambda each: each.depth)
    rows = tuple(_compare(inputs, case, measurement) for measurement in given)
    least: dict[float, float] = {}
    for row in rows:
        if row.test_depth is not None and row.fl is not None:
            least[row.test_depth] = min(row.fl, least.get(row.test_depth, row.fl))
    pl = improved(inputs, case.before, by_depth(case.rows, "fl_after") | least)["pl_after"] if least else None
    return replace(case, measured=rows, measured_pl=pl)


def measured_checks(inputs: CompactionPiles, case: PileCase) -> Iterator[Check]:
    if case.measured_pl is None:
        return
    compared = [row for row in case.measured if not row.excluded]
    weakest = min(compared, key=lambda row: row.fl or 0)
    for check in target_checks(inputs.target, case.before, by_depth([weakest], "fl"), case.measured_pl):
        yield replace(check, quantity=eq.MEASURED_FL if check.quantity is FL_AFTER else eq.MEASURED_PL)
    if inputs.target and inputs.target.n is not None:
        loosest = min(compared, key=lambda row: row.n)
        at = Location(case.boring, case.earthquake, loosest.depth)
        yield Check(eq.MEASURED_N, loosest.n, "≥", inputs.target.n, at)


def measured_warnings(case: PileCase) -> Iterator[Notice]:
    if not case.measured:
        return
    covered = {row.test_depth for row in case.measured}
    for code, depths in (
        ("not_compared", [row.depth for row in case.measured if row.excluded]),
        ("not_measured", [row.depth for row in case.rows if not row.excluded and row.depth not in covered]),
    ):
        if depths:
            facts = {"boring": case.boring, "depths": depths}
            yield Notice(f"compaction_piles.{code}", facts, ("measured", case.boring))


def _compare(inputs: CompactionPiles, case: PileCase, measurement: Measurement) -> MeasuredRow:
    """FL is found at the measured depth under its own stresses, with the grading of the slice that it lies in."""
    depth, n, profile = measurement.depth, measurement.n, case.before.profile
    row = next((row for row in case.before.rows if inputs.treats(row) and _holds(row, depth)), None)
    if row is None or not inputs.top <= depth <= inputs.bottom:
        return MeasuredRow(depth=depth, n=n, excluded="outside")
    assert row.effective_stress is not None
    stress, predicted = profile.effective_stress(depth), by_depth(case.rows, "n_after")[row.depth]
    after = row.reworked(n, {q.DEPTH: depth, q.EFFECTIVE_STRESS: stress, q.TOTAL_STRESS: profile.overburden(depth)})
    normalised, expected = _normalised(n, stress), _normalised(predicted, row.effective_stress)
    return MeasuredRow(
        depth=depth,
        n=n,
        effective_stress=stress,
        normalised_n=normalised,
        test_depth=row.depth,
        predicted=predicted,
        normalised_prediction=expected,
        agreement=normalised / expected,
        fines=row.fines,
        fl=after[FL],
    )


def _holds(row: Row, depth: float) -> bool:
    return row.top is not None and row.bottom is not None and row.top <= depth <= row.bottom


def _normalised(n: float, effective_stress: float) -> float:
    return eq.normalised_n.value({eq.MEASURED_N: n, q.EFFECTIVE_STRESS: effective_stress})
