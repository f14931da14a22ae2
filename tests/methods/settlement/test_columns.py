import math

import pytest
from pytest import approx

GRID = {"diameter": 1.0, "spacing": 2.0, "pattern": "square", "bottom": 10}
SAND, CEMENT = GRID | {"kind": "sand", "stress_ratio": 3}, GRID | {"kind": "cement"}
RATIO = math.pi / 16


@pytest.mark.parametrize(
    ("columns", "settlement"),
    [
        (SAND, 1 / (1 + 2 * RATIO)),
        (SAND | {"pattern": "triangular"}, 1 / (1 + 4 / math.sqrt(3) * RATIO)),
        (SAND | {"bottom": 6.4}, 0.64 / (1 + 2 * RATIO) + 0.36),
        (GRID | {"kind": "sand", "replacement": "high", "spacing": 1.1}, 1 - math.pi / 4 / 1.21),
        (CEMENT | {"stress_ratio": 15}, 1 / (1 + 14 * RATIO)),
        (CEMENT | {"modulus": 15_000}, 1 / (1 + 14 * RATIO)),
        (CEMENT | {"modulus": 50_000, "soil_modulus": 2000}, 1000 / (50_000 * RATIO + 2000 * (1 - RATIO))),
        (CEMENT | {"modulus": 50_000, "replacement": "high"}, 1000 / (50_000 * RATIO)),
    ],
)
def test_final_settlement_at_rest_and_as_the_limit_in_time(case, columns, settlement):
    found = case(columns=columns)
    assert (found.untreated_settlement, found.final_settlement) == approx((1, settlement))
    assert found.settlement_at(1e9) == approx(settlement)


def test_floating_columns_carry_the_undiminished_load_and_leave_the_clay_below(case):
    keys = {"compression": "cc", "rectangle": {"width": 10, "length": 30}}
    found = case(columns=CEMENT | {"bottom": 6, "modulus": 50_000, "soil_modulus": 2000}, **keys)
    assert found.within_columns == approx(600 / (50_000 * RATIO + 2000 * (1 - RATIO)))
    assert found.below_columns == approx(sum(row.settlement for row in case(**keys).rows[6:]))


def test_cement_columns_settle_at_once_and_are_no_drain(case):
    floating = case(columns=CEMENT | {"bottom": 6, "stress_ratio": 15})
    assert floating.settlement_at(0.1) == approx(floating.within_columns, abs=1e-4)
    # The slowest mode of 4 m that drains through 6 m of the same clay has x·tan(x) = 4/6.
    left = [floating.final_settlement - floating.settlement_at(day) for day in (2000, 3000)]
    root = 4 * math.sqrt(math.log(left[0] / left[1]) / 1000 / 0.02)
    assert root * math.tan(root) == approx(4 / 6, rel=5e-3)


def test_sand_piles_drain_and_the_delay_stretches_time(case):
    piled, delayed = case(columns=SAND), case(columns=SAND | {"delay_factor": 0.25})
    assert piled.milestones[-1].day == approx(case(drains=GRID).milestones[-1].day)
    assert delayed.milestones[-1].day == approx(4 * piled.milestones[-1].day, rel=2e-3)


def test_strength_gained_by_installing_piles(case):
    installation = {"reach": 10, "distance": 1, "rate_parameter": 0.5, "rest": 30}
    (gain,) = case(
        {"cohesion": 20, "strength_gain_ratio": 0.3}, columns=SAND | {"installation": installation}
    ).installation
    assert gain.gain == approx(4 / 3 * 20 * math.log(10) * 0.3 * (1 - math.exp(-0.5 * 0.02 * 30 / 0.25)))


@pytest.mark.parametrize(
    ("keys", "quantities"),
    [
        ({"columns": SAND}, {"length": 2510}),
        ({"columns": CEMENT | {"stress_ratio": 15}}, {"volume": 2510 * math.pi / 4}),
        (
            {"drains": GRID, "fill_unit_weight": 18, "surcharge": {"height": 2, "start": 0, "end": 5, "remove": 50}},
            {"length": 2510, "surcharge": 2002},
        ),
    ],
)
def test_quantities_for_a_comparison(run, keys, quantities):
    priced = run(area=1001, **keys).design.quantities
    assert {name: entry.value for name, entry in priced.items()} == approx(quantities)
