import math

import numpy as np
import pytest
from hypothesis import given as for_all
from hypothesis import settings
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import quad

from reportgen.methods.settlement import drains, hand
from reportgen.methods.settlement.flow import Flow
from reportgen.methods.settlement.ground import Ground

DRAINS = {"diameter": 0.4, "spacing": 2.0, "pattern": "square", "bottom": 10}
BOTH, NEITHER = {"top": True, "bottom": True}, {"top": False, "bottom": False}
ROOTS = math.pi * (np.arange(4000) + 0.5)


def terzaghi(time_factor):
    return 1 - np.sum(2 / ROOTS**2 * np.exp(-(ROOTS**2) * time_factor))


def barron_rate(ch, extra=0.0):
    n = 2.26 / 0.4
    return 8 * ch / ((n**2 / (n**2 - 1) * math.log(n) - (3 * n**2 - 1) / (4 * n**2) + extra) * 2.26**2)


def times(estimate):
    return [estimate.days_to_50, estimate.days_to_80, estimate.days_to_90]


def flow(inputs, site):
    return Flow(Ground.of(inputs, site.profiles["B"]))


@pytest.mark.parametrize(("n", "factor"), [(5, 0.9365), (10, 1.5783), (20, 2.2539)])
def test_barrons_factor(n, factor):
    assert drains.spacing_factor.value({drains.SPACING_RATIO: n}) == approx(factor, abs=5e-5)


def test_tabulated_time_factors():
    assert [100 * terzaghi(factor) for factor in hand.TIME_FACTORS.values()] == approx(
        list(hand.TIME_FACTORS), abs=0.05
    )


@pytest.mark.parametrize(
    ("drainage", "length"), [(BOTH, 5), ({"bottom": False}, 10), ({"top": False, "bottom": True}, 10)]
)
def test_terzaghi(case, drainage, length):
    found = case(drainage=drainage)
    for day in (1, 10, 100, 1000, 10_000):
        assert found.settlement_at(day) == approx(terzaghi(0.02 * day / length**2), abs=2e-4)
    assert [each.day for each in found.milestones] == approx(times(found.vertical[0]), rel=2e-3)


def test_isochrones_follow_terzaghi(case):
    (isochrone,) = case(days=[1000], sublayer=0.25).isochrones
    for depth, excess in isochrone.runs[0]:
        assert excess == approx(np.sum(200 / ROOTS * np.sin(ROOTS * depth / 10) * np.exp(-0.2 * ROOTS**2)), abs=0.05)


@pytest.mark.parametrize("compression", ["mv", "cc"])
def test_barron(case, compression):
    found = case({"ch": 0.03}, compression=compression, drainage=NEITHER, drains=DRAINS, sublayer=10)
    for day in (1, 10, 30, 100):
        assert found.settlement_at(day) / found.final_settlement == approx(
            1 - math.exp(-barron_rate(0.03) * day), abs=3e-4
        )
    assert [each.day for each in found.milestones] == approx(times(found.radial[0]), rel=2e-3)


def test_vertical_and_radial_flow_combine_as_carrillo_found(case):
    left = (1 - terzaghi(0.02 * 30 / 25)) * math.exp(-barron_rate(0.02) * 30)
    assert case(drainage=BOTH, drains=DRAINS).settlement_at(30) == approx(1 - left, abs=3e-4)


@pytest.mark.parametrize(("open_tip", "length"), [(False, 10), (True, 5)])
def test_smear_and_well_resistance_follow_hansbo(case, open_tip, length):
    def degree(z):
        well = math.pi * z * (2 * length - z) * (0.03 * 0.001 * 9.8) / 0.05
        return 1 - math.exp(-barron_rate(0.03, 2 * math.log(2) + well) * 60)

    resisted = {
        "smear": {"diameter_ratio": 2, "permeability_ratio": 3},
        "discharge_capacity": 0.05,
        "open_tip": open_tip,
    }
    found = case({"cv": "1e-6 m2/day", "ch": 0.03}, drainage=NEITHER, drains=DRAINS | resisted)
    assert found.settlement_at(60) == approx(quad(degree, 0, 10)[0] / 10, abs=3e-4)


def test_four_layers_of_schiffman_and_stein(case):
    soils = zip((10, 30, 60, 80), (3.07e-3, 1.95e-3, 9.74e-4, 1.95e-3), (0.0411, 0.1918, 0.0548, 0.0686), strict=True)
    found = case(*({"bottom": z, "mv": mv, "cv": cv} for z, mv, cv in soils), drainage=BOTH, days=[740, 2930, 7195])
    assert [moment.settlement for moment in found.history] == approx([3.4806, 6.9864, 10.451], rel=5e-4)


def test_two_ramps_of_tang_and_onitsuka(case):
    found = case(
        {"bottom": 1, "cv": 0.01},
        stages=[{"start": 0, "end": 15, "pressure": 50}, {"start": 30, "end": 45, "pressure": 50}],
        drains={"diameter": 0.06, "spacing": 1 / 1.13, "pattern": "square", "bottom": 1},
        days=[10, 20, 40, 60],
    )
    assert [moment.settlement for moment in found.history] == approx([0.011999, 0.030605, 0.05661, 0.088318], rel=5e-4)


def test_a_sand_seam_drains_both_sides_unless_it_is_a_lens(case):
    def settlement(**seam):
        return case({"bottom": 4}, {"bottom": 5, "soil": "sand"} | seam, {"bottom": 11}).settlement_at(100)

    assert settlement() == approx(0.4 * terzaghi(2 / 4) + 0.6 * terzaghi(2 / 36), abs=2e-4)
    assert settlement(draining=False) == approx(terzaghi(2 / 100), abs=2e-4)


def test_the_base_drains_into_logged_sand_unless_told_otherwise(run):
    layers = ({}, {"bottom": 12, "soil": "gravel"})
    assert run(*layers).cases[0].vertical[0].drainage_length == 5
    sealed = run(*layers, drainage={"bottom": False})
    assert sealed.cases[0].vertical[0].drainage_length == 10
    assert "settlement.sealed_by_choice" in [warning.code for warning in sealed.warnings]


def test_drains_that_stop_short_leave_the_clay_below_to_vertical_flow(case):
    # Once the drained part is done, the rest drains upwards into it.
    found = case({"ch": "1000 m2/day"}, drains=DRAINS | {"bottom": 6.3})
    assert found.settlement_at(200) == approx(0.63 + 0.37 * terzaghi(4 / 3.7**2), abs=2e-3)


def test_a_table_day_changes_no_other_day(case):
    assert case(days=[100]).history[0] == case(days=[37.3, 100]).history[1]


def test_second_order_in_space_and_time(given):
    stages = [{"start": 0, "end": 30, "pressure": 40}, {"start": 90, "end": 90, "pressure": 30}]
    layers = ({"bottom": 4, "cv": 0.005}, {"pc": 70, "cs": 0.1})
    problem = flow(*given(*layers, compression="cc", stages=[*stages, {"start": 200, "end": 201, "pressure": 1}]))
    coarse, middle, fine = (problem.solve(refinement).total(200) for refinement in (1, 2, 4))
    assert math.log2((coarse - middle) / (middle - fine)) == approx(2, abs=0.15)


def test_unloading_is_converged_at_the_default_steps(given):
    stages = [{"start": 0, "end": 30, "pressure": 100}, {"start": 120, "end": 130, "pressure": -40}]
    problem = flow(*given({"cs": 0.08}, compression="cc", stages=stages, drains=DRAINS | {"bottom": 7}))
    days = [125, 130, 200, 1000, 1e6]
    assert problem.solve().at(days).sum(axis=1) == approx(problem.solve(4).at(days).sum(axis=1), rel=1e-3)


LAYERS = st.lists(st.tuples(st.floats(0.2, 6), st.floats(1e-3, 1), st.booleans()), min_size=1, max_size=4)


@settings(max_examples=20, deadline=None, derandomize=True, database=None)
@for_all(LAYERS, st.floats(0.1, 25), st.floats(0, 300), st.floats(0, 80), st.sampled_from(["mv", "cc"]))
def test_the_water_that_left_is_the_settlement(given, soils, tip, end, removed, compression):
    bottoms = np.cumsum([thickness for thickness, _, _ in soils]).tolist()
    layers = [
        {"bottom": bottom, "cv": cv, "cs": 0.1, "pc": 30, "draining": draining}
        for bottom, (_, cv, draining) in zip(bottoms, soils, strict=True)
    ]
    stages = [{"start": 0, "end": end, "pressure": 80}, {"start": 400, "end": 400, "pressure": -removed}]
    solution = flow(*given(*layers, compression=compression, stages=stages, drains=DRAINS | {"bottom": tip})).solve()
    assert solution.outflow == approx(solution.settlement.sum(axis=1), abs=1e-9)


def test_isochrones_are_drawn_while_there_is_pressure_to_show(case):
    found = case({"cv": 3}, stages=[{"start": 0, "end": 120, "pressure": 100}], handover=300)
    greatest = [max(excess for _, excess in each.runs[0]) for each in found.isochrones]
    assert len(greatest) == 3
    assert greatest[0] > greatest[1] > greatest[2] > 0.1 * greatest[0]
