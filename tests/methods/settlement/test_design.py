import math

import pytest
from pydantic import ValidationError
from pytest import approx

from reportgen.inputs.model import faults_in
from reportgen.notice import Refusal

DRAINS = {"diameter": 0.05, "spacing": 1.5, "pattern": "square", "bottom": 10}
PILES = {"kind": "sand", "diameter": 0.7, "spacing": "auto", "pattern": "square", "bottom": 10, "stress_ratio": 3}
EXTRA = {"height": 2, "start": 0, "end": 10, "remove": 100}
ROAD = {"crest_width": 6, "slope": 1.5, "unit_weight": 20}
PRELOAD = {"drains": DRAINS, "fill_unit_weight": 20, "handover": 120, "target": {"residual": 0.02}}


@pytest.mark.parametrize(
    ("part", "key", "cheaper", "keys"),
    [
        ("drains", "spacing", 0.1, {"drains": DRAINS, "target": {"degree": 90, "day": 180}}),
        ("columns", "spacing", 0.1, {"columns": PILES, "target": {"total": 0.75}}),
        ("surcharge", "height", -0.1, PRELOAD | {"surcharge": EXTRA}),
        ("surcharge", "remove", -10, PRELOAD | {"surcharge": EXTRA}),
    ],
)
def test_auto_passes_and_the_next_cheaper_step_fails(run, part, key, cheaper, keys):
    def choosing(value):
        return run({"cs": 0.08}, sublayer=5, **keys | {part: keys[part] | {key: value}})

    best = choosing("auto")
    value = getattr(getattr(best.chosen, part), key)
    assert best.ok and best.checks == choosing(value).checks
    assert choosing(value + cheaper).ok is False
    assert {round(value, 6), round(value + cheaper, 6)} <= {trial.value for trial in best.trials}


def test_the_widest_column_spacing_has_a_closed_form(run):
    widest = math.sqrt(math.pi * 0.35**2 * 2 / (1 / 0.75 - 1))
    assert run({"cv": None}, columns=PILES, target={"total": 0.75}).spacing == approx(math.floor(10 * widest) / 10)


def test_auto_finds_floating_columns_although_the_closest_fail(run):
    columns = {"kind": "cement", "diameter": 1, "pattern": "square", "bottom": 7, "stress_ratio": 15}

    def spaced(spacing):
        keys = {"columns": columns | {"spacing": spacing, "spacing_step": 0.5}, "sublayer": 5}
        return run(target={"total": 0.55, "degree": 40, "day": 100}, **keys)

    passing = [spacing / 2 for spacing in range(2, 11) if spaced(spacing / 2).ok]
    assert 1 < min(passing) <= max(passing) == spaced("auto").spacing < 5


@pytest.mark.parametrize(("bottom", "warned"), [(6, True), (10, False)])
def test_tips_called_open_must_reach_a_draining_layer(run, bottom, warned):
    drains = DRAINS | {"bottom": bottom, "open_tip": True, "discharge_capacity": 0.1}
    result = run({}, {"bottom": 12, "soil": "sand"}, drains=drains)
    assert ("settlement.tip_not_open" in {warning.code for warning in result.warnings}) == warned


def test_an_impossible_target_is_ng_with_a_warning(run):
    result = run(drains=DRAINS | {"spacing": "auto", "bottom": 2}, handover=100, target={"residual": 0.05})
    assert (result.ok, result.spacing, result.warnings[0].code) == (False, 0.8, "settlement.no_design")


def test_a_surcharge_that_the_clay_cannot_bear_is_found_but_ng(run):
    soil, keys = {"cohesion": 20, "strength_gain_ratio": 0.3}, PRELOAD | {"surcharge": EXTRA | {"height": "auto"}}
    result = run(soil, sublayer=5, stability={"safety_factor": 1}, **keys)
    assert result.surcharge_height == run(soil, sublayer=5, **keys).surcharge_height
    assert result.ok is False


def test_auto_keeps_the_surcharge_on_the_crest(run):
    extra = EXTRA | {"height": "auto"}
    result = run(embankment=ROAD, surcharge=extra, handover=100, target={"residual": 0.01}, sublayer=5)
    assert (result.surcharge_height, result.ok) == (2.0, False)


def stage(**load):
    return {"start": 10, "end": 10} | load


@pytest.mark.parametrize(
    ("keys", "code", "where"),
    [
        ({"stages": [stage(pressure=1, vacuum=1)]}, "fault.one_of", ("stages", 0)),
        ({"stages": [stage(pressure=1, end=5)]}, "settlement.too_early", ("stages", 0, "end")),
        ({"stages": [stage(height=1)]}, "fault.needs", ("stages", 0, "height")),
        ({"stages": [stage(pressure=5), stage(pressure=-6)]}, "settlement.negative_load", ("stages",)),
        ({"stages": [stage(pressure=0)]}, "settlement.no_load", ("stages",)),
        ({"stages": [stage(vacuum=60), stage(vacuum=60)]}, "settlement.vacuum_too_high", ("stages",)),
        ({"drains": DRAINS | {"diameter": 50}}, "fault.unit_slip", ("drains", "diameter")),
        ({"drains": DRAINS | {"diameter": 1.6}}, "settlement.overlap", ("drains", "spacing")),
        ({"drains": DRAINS | {"spacing": "auto"}}, "fault.needs", ("drains", "spacing")),
        ({"columns": PILES | {"modulus": 5000}}, "settlement.unused", ("columns", "modulus")),
        ({"target": {"residual": 0.1}}, "fault.needs", ("target", "residual")),
        ({"target": {"residual": 10}, "handover": 1}, "fault.unit_slip", ("target", "residual")),
        (
            {"stages": [stage(pressure=1)], "secondary": {"start": 10}, "until": 99},
            "settlement.too_early",
            ("secondary", "start"),
        ),
        ({"secondary": {}}, "fault.needs", ("secondary",)),
        (PRELOAD | {"surcharge": EXTRA, "handover": 50}, "settlement.too_early", ("handover",)),
        ({"drainage": {"top": False}}, "settlement.sealed", ("drainage",)),
        (
            {"embankment": ROAD, "surcharge": EXTRA | {"height": 2.1}},
            "settlement.no_crest",
            ("embankment", "crest_width"),
        ),
        (
            PRELOAD | {"surcharge": EXTRA, "target": {"degree": 80, "day": 101}},
            "settlement.degree_after_unloading",
            ("target", "degree"),
        ),
        ({"stages": [stage(pressure=1000)]}, "settlement.crushed", ("borings", "B", "layers", 0)),
        ({"compression": "e-log-p"}, "ground.layer_lacks", ("borings", "B", "layers", 0)),
    ],
)
def test_refusals_name_their_key(run, keys, code, where):
    with pytest.raises((ValidationError, Refusal)) as raised:
        run(**keys)
    faults = raised.value.faults if isinstance(raised.value, Refusal) else faults_in(raised.value)
    assert [(fault.code, fault.where) for fault in faults] == [(code, where)]


def test_a_day_asked_for_demands_cv_of_every_layer_at_once(run):
    with pytest.raises(Refusal) as raised:
        run({"bottom": 4, "cv": None}, {"cv": None}, days=[10])
    assert [fault.where[-1] for fault in raised.value.faults] == [0, 1]


def test_too_many_sublayers_are_refused(run):
    with pytest.raises(Refusal) as raised:
        run({"bottom": 11}, sublayer=0.01)
    assert raised.value.faults[0].code == "settlement.too_many_sublayers"
