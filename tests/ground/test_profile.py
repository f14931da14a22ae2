import pytest

from reportgen.ground import Boring, Profile, SoilProperties
from reportgen.ground.stresses import stress_working
from reportgen.notice import Refusal

LAYERS = [
    {"bottom": 4, "soil": "sand", "unit_weight": 17, "saturated_unit_weight": 19},
    {"bottom": 10, "soil": "clay", "unit_weight": 15},
]


def profile(defaults=None, **keys):
    return Profile("B", Boring(**{"water_table": 1.5, "layers": LAYERS, **keys}), defaults or {})


def test_stresses_change_weight_at_the_water_table_and_carry_the_surcharge():
    ground = profile(surcharge=10)
    assert ground.total_stress(6) == pytest.approx(10 + 17 * 1.5 + 19 * 2.5 + 15 * 2)
    assert ground.effective_stress(6) == pytest.approx(113 - 9.8 * 4.5)
    assert [step.result for step in stress_working(ground, 6)] == pytest.approx([113, 113 - 9.8 * 4.5])


@pytest.mark.parametrize(
    ("water", "fines", "codes"),
    [(0, (0.8, 12), []), (-1.5, (0, 0), ["ground.standing_water"]), (1, (0.25, 0.35), ["ground.fines_as_fractions"])],
)
def test_a_likely_slip_of_sign_or_scale_is_warned_of(water, fines, codes):
    spt = [{"depth": depth, "n": 5, "fines": each} for depth, each in enumerate(fines, start=2)]
    assert [warning.code for warning in profile(water_table=water, spt=spt).warnings()] == codes


def test_standing_water_adds_to_total_stress_only():
    flooded, level = profile(water_table=-3), profile(water_table=0)
    assert flooded.total_stress(6) == pytest.approx(level.total_stress(6) + 3 * 9.8)
    assert flooded.effective_stress(6) == pytest.approx(level.effective_stress(6))
    assert stress_working(flooded, 6)[-1].result == pytest.approx(flooded.effective_stress(6))


def test_the_nearest_property_wins():
    layers = [{"bottom": 4, "soil": "sand", "vs": 150}]
    spt = [{"depth": 1, "n": 5, "vs": 120, "fines": 30}, {"depth": 2, "n": 5}]
    ground = profile({"sand": SoilProperties(vs=200, fines=5)}, layers=layers, spt=spt)
    (stratum,), (first, second) = ground.strata, ground.boring.spt
    assert [stratum.lookup("vs", first), stratum.lookup("vs", second)] == [(120, "test"), (150, "layer")]
    assert stratum.lookup("fines", second) == (5, "default")


def test_a_layers_own_weight_outranks_a_default_saturated_one():
    ground = profile({"clay": SoilProperties(saturated_unit_weight=18)})
    assert ground.unit_weight(ground.strata[1], saturated=True) == 15


def test_tests_divide_their_own_layer_at_midpoints():
    ground = profile(spt=[{"depth": depth, "n": 5} for depth in (1, 2, 4, 5)])
    slices = [stratum.slice_of(test) for stratum in ground.strata for test in stratum.tests]
    assert slices == [(0, 1.5), (1.5, 3), (3, 4), (4, 10)]


def test_a_weight_is_demanded_only_above_the_depth_asked_for():
    ground = profile(layers=[LAYERS[0], {"bottom": 10, "soil": "clay"}])
    assert ground.total_stress(4) == pytest.approx(73)
    with pytest.raises(Refusal, match=r"layers\[1\].*4–10 m has no unit_weight.*defaults.clay"):
        ground.total_stress(5)


def test_soil_lighter_than_water_is_refused():
    with pytest.raises(Refusal, match="not the submerged one"):
        profile(water_table=0, layers=[{"bottom": 5, "soil": "sand", "unit_weight": 9}]).effective_stress(3)
