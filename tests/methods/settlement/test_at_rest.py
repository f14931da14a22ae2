import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import dblquad, quad

ROAD = {"crest_width": 12, "slope": 1.8, "unit_weight": 19}
FILL = [{"start": 0, "end": 60, "height": 4}]
# One sublayer, with p0 = 31 kPa at its middle.
WHOLE = {"sublayer": 10}


def codes(result):
    return {warning.code.removeprefix("settlement.") for warning in result.warnings}


@pytest.mark.parametrize(
    ("soil", "fall"),
    [
        ({}, 0.8 * math.log10(131 / 31)),
        ({"pc": 60}, 0.8 * math.log10(131 / 60)),
        ({"ocr": 2}, 0.8 * math.log10(131 / 62)),
        ({"pc": 60, "cs": 0.1}, 0.1 * math.log10(60 / 31) + 0.8 * math.log10(131 / 60)),
        ({"pc": 200}, 0),
        ({"pc": 200, "cs": 0.1}, 0.1 * math.log10(131 / 31)),
        ({"pc": 20, "cs": 0.1}, 0.8 * math.log10(131 / 31)),
        ({"pc": 20, "cs": 0.1, "underconsolidated": True}, 0.8 * math.log10(131 / 20)),
    ],
)
def test_cc_method_at_rest_and_as_the_limit_in_time(case, soil, fall):
    found = case(soil, compression="cc", **WHOLE)
    assert found.final_settlement == approx(fall / 3 * 10)
    assert found.settlement_at(1e9) == approx(found.final_settlement, abs=1e-8)


def test_a_low_pc_is_raised_with_a_warning_unless_declared(run):
    assert "pc_raised" in codes(run({"pc": 20}, compression="cc"))
    assert "pc_raised" not in codes(run({"pc": 20, "underconsolidated": True}, compression="cc"))


def test_the_three_methods_agree_on_one_soil(case):
    pressures = [10, 31, 100, 1000]
    curve = {"pressure": pressures, "values": [2 - 0.8 * math.log10(p / 31) for p in pressures]}
    by_cc = case(compression="cc", **WHOLE).final_settlement
    assert case({"e_log_p": curve}, compression="e-log-p", **WHOLE).final_settlement == approx(by_cc)
    assert case({"mv": by_cc / 1000}, **WHOLE).final_settlement == approx(by_cc)


def test_curves_are_read_at_the_mean_pressure_on_logarithmic_axes(run):
    soil = {
        "mv_curve": {"pressure": [10, 1000], "values": [0.01, 0.0001]},
        "cv_curve": {"pressure": [9, 729], "values": [0.09, "100 cm2/day"]},
    }
    result = run(soil, **WHOLE)
    assert result.cases[0].final_settlement == approx(0.1 / 81 * 100 * 10)
    assert result.cases[0].constants[0].cv == approx(0.03)
    assert "beyond_curve" not in codes(result)
    assert "beyond_curve" in codes(run(soil, stages=[{"start": 0, "end": 0, "pressure": 1}], sublayer=1))


def test_embankment_on_overconsolidated_clay_with_and_without_piles(case):
    layers = ({"bottom": 2, "soil": "sand"}, {"unit_weight": 15.5, "cs": 0.08, "e0": 1.9, "pc": 60})
    keys = {"compression": "cc", "water_table": 1, "embankment": ROAD, "stages": FILL}
    piles = {"kind": "sand", "diameter": 0.7, "spacing": 2, "pattern": "square", "bottom": 10, "stress_ratio": 3}
    assert case(*layers, **keys).final_settlement == approx(0.64958, rel=1e-4)
    assert case(*layers, **keys, columns=piles).final_settlement == approx(0.54475, rel=1e-4)


def test_profile_across_an_embankment_is_the_integral_of_line_loads(case):
    def stress(x):
        def line(at):
            return np.interp(abs(at), [6, 13.2], [76, 0]) * 2 * 5**3 / (math.pi * ((x - at) ** 2 + 25) ** 2)

        return quad(line, -13.2, 13.2, points=[-6, 6])[0]

    points = case(embankment=ROAD, stages=FILL, **WHOLE).across
    assert [point.offset for point in points] == approx([0, 6, 9.6, 13.2, 18.2, 23.2])
    assert [point.settlement for point in points] == approx([0.01 * stress(point.offset) for point in points])


def test_profile_across_a_rectangle_is_the_integral_of_point_loads(case):
    def influence(x):
        return dblquad(lambda u, v: 1.5 / math.pi * 125 / ((u - x) ** 2 + v**2 + 25) ** 2.5, -10, 10, -4, 4)[0]

    found = case(rectangle={"width": 8, "length": 20}, **WHOLE)
    assert found.final_settlement == approx(influence(0))
    assert [point.settlement for point in found.across] == approx([influence(point.offset) for point in found.across])


def test_only_a_load_no_wider_than_the_clay_is_deep_is_called_narrow(run):
    assert "narrow_load" in codes(run(rectangle={"width": 10, "length": 50}))
    assert "narrow_load" not in codes(run(rectangle={"width": 11, "length": 50}))


@pytest.mark.parametrize(("water_table", "head"), [(2, [0, 0, 0.5, 1.5, 2.5, 3, 3]), (-1, [0.5, 1.5, 2, 2, 2, 2, 2])])
def test_lowering_the_water_table(case, water_table, head):
    rows = case({"bottom": 7}, water_table=water_table, stages=[{"start": 0, "end": 5, "drawdown": 3}]).rows
    assert [row.increment for row in rows] == approx([9.8 * each for each in head])


def test_vacuum_reaches_the_tips_of_the_drains(case):
    drains = {"diameter": 0.05, "spacing": 1, "pattern": "square", "bottom": 6.4}
    found = case(stages=[{"start": 0, "end": 5, "vacuum": 60}], drains=drains)
    assert found.final_settlement == approx(0.001 * 60 * 6.4)


def test_scatter_adds_layers_as_independent(case):
    found = case({"bottom": 3, "scatter": 10}, {"bottom": 5, "scatter": 20})
    assert (found.low_settlement, found.deviation, found.high_settlement) == approx((0.45, 0.05, 0.55))


def test_sand_compresses_only_with_constants_and_then_at_once(case):
    assert case({"bottom": 2, "soil": "sand"}, {}).final_settlement == approx(0.8)
    assert case({"bottom": 2, "soil": "sand", "mv": 1e-4}).settlement_at(0.1) == approx(0.02)


def test_without_cv_there_is_a_final_settlement_and_a_warning(run):
    result = run({"cv": None}, bottom=4)
    assert result.cases[0].final_settlement == approx(0.4)
    assert result.cases[0].history == ()
    assert "no_time" in codes(result)


def test_a_steep_mv_curve_never_gives_less_settlement_for_more_load(run):
    """With mv = 8/p² and p0 = 31, mv·Δp peaks at a mean stress of 62."""
    clay = {"mv_curve": {"pressure": [20, 400], "values": [0.02, 0.00005]}}
    light, heavy = (run(clay, sublayer=10, stages=[{"start": 0, "end": 0, "pressure": q}]) for q in (38, 300))
    assert light.cases[0].final_settlement == approx(8 / 50**2 * 38 * 10)
    assert heavy.cases[0].final_settlement == approx(8 / 62**2 * 62 * 10)
    raised = ["settlement.mv_raised" in {each.code for each in result.warnings} for result in (light, heavy)]
    assert raised == [False, True]
