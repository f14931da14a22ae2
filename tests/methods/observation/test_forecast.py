import math
from datetime import date

import numpy as np
import pytest

from reportgen.methods import Site
from reportgen.methods.observation import Observation, calculate
from reportgen.notice import Refusal

CURVES = {
    "asaoka": lambda t: 1.2 - 0.9 * math.exp(-0.008 * t),
    "monden": lambda t: 1.2 - 0.9 * math.exp(-0.008 * t),
    "hyperbolic": lambda t: 0.3 + t / (150 + t / 0.9),
    "hoshino": lambda t: 0.3 + math.sqrt(t / (150 + t / 0.81)),
}
DAYS = range(0, 201, 20)


def readings(curve, days=DAYS, sign=1):
    return [{"day": 0, "settlement": 0}] + [{"day": 40 + t, "settlement": sign * curve(t)} for t in days]


def forecast(rows, start=40, **keys):
    return calculate(Observation.model_validate({"readings": rows, "from": start, **keys}), Site())


def codes(result):
    return [warning.code.removeprefix("observation.") for warning in result.warnings]


@pytest.mark.parametrize("name", CURVES)
@pytest.mark.parametrize("sign", [1, -1])
def test_each_method_recovers_its_own_curve(name, sign):
    result = forecast(readings(CURVES[name], sign=sign))
    fit = result.fits[name]
    assert result.sign == ("positive" if sign > 0 else "negative")
    assert fit.final_settlement == pytest.approx(1.2, abs=2e-5)
    assert fit.residual == pytest.approx(1.2 - CURVES[name](200), abs=2e-5)
    assert fit.degree == pytest.approx(CURVES[name](200) / 0.012, abs=0.01)
    assert (fit.r_squared, fit.misfit) == pytest.approx((1, 0), abs=1e-5)


@pytest.mark.parametrize("name", CURVES)
def test_the_target_day_is_the_first_on_which_the_curve_meets_it(name):
    target = {"residual": 0.1, "degree": 90, "day": 500}
    result = forecast(readings(CURVES[name]), adopt=name, target=target, day_zero="2024-01-01")
    fit = result.fits[name]
    assert CURVES[name](fit.target_day - 41) < 1.1 <= CURVES[name](fit.target_day - 40)
    assert (fit.target_date - date(2024, 1, 1)).days == fit.target_day
    assert [check.value for check in result.checks] == pytest.approx(
        [1.2 - CURVES[name](460), CURVES[name](460) / 0.012], abs=1e-3
    )
    assert result.ok == (CURVES[name](460) >= 1.1)


def test_a_target_already_met_is_dated_from_the_readings():
    fit = forecast(readings(CURVES["asaoka"]), adopt="asaoka", target={"degree": 50}).fits["asaoka"]
    assert fit.target_day == 92  # 0.6 m lies at day 91.08, between the readings of days 80 and 100.


def test_uneven_readings_are_interpolated():
    days = np.cumsum([0, *np.random.default_rng(1).integers(1, 9, 50)]).tolist()
    result = forecast(readings(CURVES["asaoka"], days), start=45.5, interval=20)
    assert result.fits["asaoka"].final_settlement == pytest.approx(1.2, rel=2e-3)
    assert result.start_settlement == pytest.approx(CURVES["asaoka"](5.5), abs=1e-3)


def test_cv_is_back_figured_from_terzaghis_series():
    def terzaghi(t):
        roots = (np.arange(50) + 0.5) * np.pi
        return float(1 - np.sum(2 / roots**2 * np.exp(-(roots**2) * 0.02 * t / 4**2)))

    rows = [{"day": t, "settlement": terzaghi(t)} for t in range(300, 901, 50)]
    assert forecast(rows, 300, drainage_length=4).cv == pytest.approx(0.02, rel=1e-3)


def test_ch_is_back_figured_from_barrons_solution():
    # F = 2.2539 for n = 20.
    rows = [{"day": t, "settlement": 1 - math.exp(-8 * 0.015 * t / (2.2539 * 2.1**2))} for t in DAYS]
    drains = {"diameter": 0.105, "spacing": 2, "pattern": "triangular"}
    assert forecast(rows, 0, drains=drains).ch == pytest.approx(0.015, rel=1e-4)
    smear = {"diameter_ratio": math.e, "permeability_ratio": 3.2539}
    assert forecast(rows, 0, drains=drains | {"smear": smear}).ch == pytest.approx(0.03, rel=1e-4)


@pytest.mark.parametrize("curve", [lambda t: 0.3 + 0.002 * t, lambda t: 0.3 + 1e-5 * t**2, lambda t: 0.3])
def test_settlement_that_does_not_slow_down_gives_no_number(curve):
    result = forecast(readings(curve))
    assert [fit.final_settlement for fit in result.fits.values()] == [None] * 4
    assert all(fit.reason for fit in result.fits.values())
    assert result.adopted is None
    with pytest.raises(Refusal, match="target"):
        forecast(readings(curve), target={"residual": 0.1})


def test_an_unconfirmed_method_decides_only_if_it_is_chosen():
    rows = readings(CURVES["hoshino"])
    assert forecast(rows).adopted == "hyperbolic"
    assert forecast(rows, adopt="hoshino").adopted == "hoshino"


def test_a_pass_that_rests_on_the_choice_of_method_is_warned_of():
    assert "dissent" in codes(forecast(readings(CURVES["asaoka"]), adopt="asaoka", target={"residual": 0.2}))


@pytest.mark.parametrize(
    ("fill", "warning"),
    [
        (lambda day: min(day, 80) / 20, {"still_filling"}),
        (lambda day: 4 if day < 200 else 2, {"fill_removed"}),
        (lambda day: 4 + 0.05 * math.sin(day), set()),
        (lambda day: 4 - CURVES["asaoka"](day - 40), set()),
    ],
)
def test_a_load_that_changes_after_the_start_is_warned_of(fill, warning):
    rows = [row | {"fill": fill(row["day"])} for row in readings(CURVES["asaoka"])]
    assert {"still_filling", "fill_removed"} & set(codes(forecast(rows))) == warning


def test_readings_after_to_are_left_out():
    rows = [*readings(CURVES["hyperbolic"]), {"day": 300, "settlement": 0.7}]
    result = forecast(rows, to=250)
    assert result.fits["hyperbolic"].final_settlement == pytest.approx(1.2)
    assert (result.last_day, result.rows[-1].elapsed) == (240, None)


def test_order_and_repeats_change_nothing_but_are_told():
    rows = readings(CURVES["hyperbolic"])
    assert forecast(rows[::-1]) == forecast(rows)
    muddled = forecast([rows[5] | {"settlement": 9}, *rows])
    assert muddled.fits == forecast(rows).fits
    assert codes(muddled)[:2] == ["same_day", "out_of_order"]


def test_dates_count_from_the_first_reading():
    rows = [{"date": f"H31.{month}.1", "settlement": 1 - 0.5**month} for month in range(1, 7)]
    result = forecast(rows, "平成31年2月1日")
    assert (result.day_zero, result.start_day, result.last_day) == (date(2019, 1, 1), 31, 151)


@pytest.mark.parametrize(
    ("rows", "start", "code"),
    [
        (readings(CURVES["asaoka"]), -1, "before_readings"),
        (readings(CURVES["asaoka"]), 200, "too_few"),
        (readings(CURVES["asaoka"]), "2024-01-01", "day_zero_needed"),
        ([{"day": day, "settlement": 5 - day / 10} for day in range(5)], 0, "not_settlement"),
        ([{"day": 2 * n, "date": f"2024-01-0{n}", "settlement": n} for n in range(1, 6)], 2, "day_differs"),
    ],
)
def test_what_cannot_be_fitted_is_refused(rows, start, code):
    with pytest.raises(Refusal) as refused:
        forecast(rows, start)
    assert refused.value.faults[0].code == f"observation.{code}"
    assert str(refused.value)
