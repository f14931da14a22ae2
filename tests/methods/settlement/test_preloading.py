import math

import pytest
from pytest import approx

DRAINS = {"diameter": 0.4, "spacing": 2.0, "pattern": "square", "bottom": 10}
# One sublayer with p0 = 31 kPa and radial flow alone, for which everything has a closed form.
RADIAL = {"drains": DRAINS, "drainage": {"top": False, "bottom": False}, "sublayer": 10, "fill_unit_weight": 20}
EXTRA = {"height": 2.5, "start": 0, "end": 0, "remove": 30}


@pytest.fixture(scope="module")
def rate(case):
    return case(**RADIAL).radial[0].drain_rate


def on_and_off(off, day):
    return [{"start": 0, "end": 0, "pressure": 100}, {"start": day, "end": day, "pressure": -off}]


@pytest.mark.parametrize(("pc", "off"), [(31, 40), (60, 40), (60, 90)])
def test_unloading_after_consolidation_follows_the_swelling_line(case, pc, off):
    fall = 0.1 * math.log10(pc / 31) + 0.8 * math.log10(131 / pc) - 0.1 * math.log10(131 / (131 - off))
    found = case({"cs": 0.1, "pc": pc}, compression="cc", stages=on_and_off(off, 3000), **RADIAL)
    assert found.final_settlement == approx(fall / 0.3, rel=1e-4)


def test_reloading_rejoins_the_first_loading_line(case):
    stages = [*on_and_off(100, 3000), {"start": 6000, "end": 6000, "pressure": 150}]
    found = case({"cs": 0.1}, compression="cc", stages=stages, **RADIAL)
    assert found.final_settlement == approx(0.8 * math.log10(181 / 31) / 0.3)


def test_without_cs_mv_rebounds_in_full_and_cc_not_at_all(run):
    by_mv, by_cc = (run(compression=each, stages=on_and_off(40, 3000), **RADIAL) for each in ("mv", "cc"))
    assert by_mv.cases[0].final_settlement == approx(0.6)
    assert by_cc.cases[0].final_settlement == approx(by_cc.cases[0].peak_settlement, rel=1e-4)
    assert "settlement.full_rebound" in [warning.code for warning in by_mv.warnings]
    assert "settlement.no_rebound" in [warning.code for warning in by_cc.warnings]


def test_a_surcharge_taken_off_early_leaves_the_rest_to_settle(case, rate):
    found = case({"cs": 0.08}, surcharge=EXTRA | {"remove": 20}, handover=20, **RADIAL)
    left, without = 1 - 1.5 * (1 - math.exp(-20 * rate)), math.exp(-20 * rate)
    assert found.final_settlement == approx(1)
    assert found.residual == approx(left, abs=5e-4)
    assert found.residual_coefficient == approx(1 - left / without, abs=1e-3)
    assert found.break_even_day == approx(math.log(3) / rate, rel=2e-3)
    assert found.degree == approx(100 * (1 - without), abs=0.05)


def test_rebound_is_not_set_against_settlement(case):
    keys = RADIAL | {"drains": DRAINS | {"bottom": 5}, "sublayer": 5}
    found = case({"cs": 0.4, "cv": 1e-4, "ch": 0.1}, surcharge=EXTRA | {"remove": 200}, handover=200, **keys)
    lower = found.solution.at([200, 1e9])[:, 1]
    assert found.residual == approx(lower[1] - lower[0])
    assert found.residual > found.final_settlement - found.handover_settlement + 0.1


def test_residual_and_secondary_compression_up_to_a_day(case, rate):
    found = case({"secondary_compression": 1}, handover=100, until=1000, secondary={}, **RADIAL)
    assert found.primary_end == approx(math.log(10) / rate, rel=2e-3)
    assert found.total_settlement == approx(1 + 0.1 * math.log10(1000 / found.primary_end))
    assert found.residual == approx(math.exp(-100 * rate) + 0.1, abs=5e-4)
    assert case(handover=10, until=20, **RADIAL).residual == approx(
        math.exp(-10 * rate) - math.exp(-20 * rate), abs=3e-4
    )


def test_creep_does_not_depend_on_where_day_0_lies(case):
    def starting(day):
        keys = {
            "stages": [{"start": day, "end": day + 10, "pressure": 100}],
            "handover": day + 300,
            "until": day + 3000,
        }
        found = case({"secondary_compression": 1}, secondary={}, **keys, **RADIAL)
        return found.secondary_settlement, found.residual

    assert starting(1000) == approx(starting(0), rel=1e-3)


@pytest.mark.parametrize(
    ("day", "secondary", "warned"), [(2000, {}, True), (2000, {"start": 90}, False), (30, {}, False)]
)
def test_a_late_load_that_puts_off_creep_is_warned_of(run, day, secondary, warned):
    stages = [{"start": 0, "end": 10, "pressure": 60}, {"start": day, "end": day, "pressure": 30}]
    result = run({"secondary_compression": 1}, stages=stages, until=5000, secondary=secondary, **RADIAL)
    assert ("settlement.creep_put_off" in {warning.code for warning in result.warnings}) == warned


def test_each_stage_is_checked_against_the_strength_at_its_start(run, rate):
    stages = [{"start": 0, "end": 0, "pressure": 60}, {"start": 40, "end": 50, "pressure": 60}]
    soil = {"qu": 30, "strength_gain_ratio": 0.3, "pc": 41}
    result = run(soil, stages=stages, stability={"safety_factor": 1.2}, **RADIAL)
    gained = 0.3 * (60 * (1 - math.exp(-40 * rate)) - 10)
    assert [check.value for check in result.checks] == [60, 120]
    assert [check.limit for check in result.checks] == approx([5.14 * 15 / 1.2, 5.14 * (15 + gained) / 1.2], rel=1e-3)
    assert [check.ok for check in result.checks] == [True, False]
    assert result.cases[0].strengths[0].gain == approx(0.3 * 110)


def test_strength_lags_behind_settlement_on_a_logarithmic_law(case, rate):
    soil = {"cohesion": 30, "strength_gain_ratio": 0.3}
    found = case(soil, compression="cc", handover=math.log(2) / rate, stability={"safety_factor": 1}, **RADIAL)
    assert found.strengths[0].greatest_stress == approx(math.sqrt(31 * 131), rel=1e-3)


@pytest.mark.parametrize("surcharge", [[], [{"start": 9000, "end": 9000, "pressure": -20}]])
def test_the_degree_counts_what_an_earlier_load_of_another_kind_left(case, surcharge):
    """Drawdown compresses the deep clay, which does not rebound; the narrow load then compresses the shallow clay."""
    stages = [
        {"start": 0, "end": 0, "drawdown": 4},
        {"start": 3000, "end": 3000, "drawdown": -4},
        {"start": 3000, "end": 3000, "pressure": 200},
    ]
    keys = {"compression": "cc", "rectangle": {"width": 3, "length": 3}, "days": [3000, 3100, 9000]}
    found = case({"cv": 0.5}, stages=stages + surcharge, **keys)
    drawn, loaded = case(stages=stages[:1], compression="cc").rows, case(stages=stages[2:], **keys).rows
    envelope = sum(max(one.settlement, other.settlement) for one, other in zip(drawn, loaded, strict=True))
    assert found.locked_under_peak > 0.05
    assert found.peak_settlement == approx(envelope, rel=0.01)
    before, during, after = (moment.degree for moment in found.history)
    assert before < during < 99.9 < after <= 100
