import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from reportgen.methods.pile_expansion.camclay import Soil, update

LAMBDA, KAPPA, M = 0.101, 0.0065, 1.4


def consolidated(sand, ocr=1.0, p=100.0):
    p = np.array([p])
    return Soil(p, 0 * p, sand.specific_volume(p, ocr), ocr * p)


def strained(sand, soil, volumetric, shear):
    return update(sand, soil, soil.v * np.exp(-volumetric), soil.q + 3 * sand.shear_modulus(soil) * shear)[0]


def undrained(sand, soil, strain, steps):
    path = [soil]
    for _ in range(steps):
        path.append(strained(sand, path[-1], 0.0, strain / steps))
    return path


def drained(sand, soil, strain, steps):
    """Triaxial compression at a constant cell pressure."""
    path = [soil]

    def off_path(volumetric):
        after = strained(sand, path[-1], volumetric, strain / steps)
        return (after.p - after.q / 3 - soil.p)[0]

    for _ in range(steps):
        path.append(strained(sand, path[-1], brentq(off_path, -0.03, 0.03, xtol=1e-11), strain / steps))
    return path


def test_undrained_path_is_the_closed_form_and_ends_at_the_critical_state(sand):
    power = 1 - KAPPA / LAMBDA
    path = undrained(sand, consolidated(sand), 0.06, 60)
    for soil in path:
        assert soil.q == pytest.approx(M * soil.p / power * np.log(100 / soil.p), abs=1e-6)
    assert path[-1].p == pytest.approx(100 * np.exp(-power), rel=1e-5)
    assert path[-1].q == pytest.approx(M * path[-1].p, rel=1e-5)


def test_undrained_strain_converges_to_the_closed_form_at_first_order(sand):
    start, power = consolidated(sand), 1 - KAPPA / LAMBDA
    v, g_over_p = start.v[0], sand.shear_modulus(start)[0] / 100

    def strain_at(eta):
        elastic = (eta - power * eta**2 / (2 * M)) / (3 * g_over_p)
        return elastic - KAPPA * power / (M * v) * np.log(1 - eta / M)

    ends = [undrained(sand, start, strain_at(1.0), steps)[-1] for steps in (20, 40, 80)]
    errors = [abs(end.q[0] / end.p[0] - 1.0) for end in ends]
    assert errors[2] < 0.004
    assert np.log2(errors[:-1]) - np.log2(errors[1:]) == pytest.approx([1, 1], abs=0.1)


def test_drained_volume_and_strain_follow_the_closed_form(sand):
    def p_at(eta):
        return 300 / (3 - eta)

    def v_at(eta):
        return 1.88 - LAMBDA * np.log(p_at(eta) / 98) - (LAMBDA - KAPPA) * eta / M

    def strain_by_eta(eta):
        plastic = (LAMBDA - KAPPA) * (1 / (3 - eta) + 1 / M) / (M - eta)
        return (plastic + KAPPA / (3 - eta) / (6 / 13)) / v_at(eta)

    path = drained(sand, consolidated(sand), quad(strain_by_eta, 0, 1.0)[0], 100)
    for soil in path:
        assert soil.v == pytest.approx(v_at(soil.q / soil.p), abs=1e-7)
    assert path[-1].q / path[-1].p == pytest.approx(1.0, abs=0.005)


def test_dense_sand_peaks_above_the_critical_state_then_dilates_and_softens(sand):
    path = drained(sand, consolidated(sand, ocr=24), 0.8, 100)
    q, eta, v = np.array([[soil.q[0], soil.q[0] / soil.p[0], soil.v[0]] for soil in path]).T
    peak = q.argmax()
    assert eta[peak] > 1.15 * M
    assert (np.diff(q[peak:]) < 0).all()
    assert (np.diff(v[peak:]) > 0).all()
    assert v[-1] > v[0] + 0.05
    assert eta[-1] == pytest.approx(M, rel=0.01)


def test_isotropic_compression_stays_on_the_vertex_and_swells_on_kappa(sand):
    start = consolidated(sand)
    loaded = strained(sand, start, 0.05, 0.0)
    assert loaded.q == 0
    assert loaded.v == pytest.approx(start.v - LAMBDA * np.log(loaded.p / 100))
    swollen = strained(sand, loaded, -0.002, 0.0)
    assert swollen.v == pytest.approx(loaded.v + KAPPA * np.log(loaded.p / swollen.p))
    assert swollen.ocr(sand) == pytest.approx(loaded.p / swollen.p)


def test_one_dimensional_compression_gives_the_papers_k0_of_one(sand):
    soil = strained(sand, consolidated(sand), 0.01, 0.01 * 2 / 3)
    assert (soil.p - soil.q / 3) / (soil.p + 2 * soil.q / 3) == pytest.approx(1, abs=0.005)


def test_shear_leaves_the_vertex_only_beyond_its_cone_of_normals(sand):
    limit = 0.01 * (1 - KAPPA / LAMBDA) / M
    assert strained(sand, consolidated(sand), 0.01, 0.98 * limit).q == 0
    assert strained(sand, consolidated(sand), 0.01, 1.02 * limit).q > 0


def test_overconsolidation_decays_as_the_evolution_law_says(sand):
    soil = start = consolidated(sand, ocr=4.2)
    for _ in range(400):
        soil = strained(sand, soil, 2e-4, 0.0)
    plastic = (LAMBDA - KAPPA) * np.log(soil.pc / start.pc)[0] / ((soil.v + start.v)[0] / 2)
    needed = quad(lambda ratio: -1 / (10 * np.log(ratio)), 1 / 4.2, 1 / soil.ocr(sand)[0])[0]
    assert plastic / np.sqrt(3) == pytest.approx(needed, rel=0.005)


def random_increments(sand, size):
    rng = np.random.default_rng(6)
    p, eta, ocr = rng.uniform(5, 500, 2000), rng.uniform(0, 2, 2000), np.exp(rng.uniform(0, 3, 2000))
    soil = Soil(p, eta * p, np.full(2000, 1.75), p * ocr * np.exp(eta / M))
    q_trial = np.abs(soil.q + 3 * sand.shear_modulus(soil) * rng.normal(0, size, 2000))
    return soil, soil.v + rng.normal(0, size, 2000), q_trial


@pytest.mark.parametrize("size", [1e-5, 1e-3, 2e-2])
def test_any_increment_keeps_volume_and_stress_on_the_state_surface(sand, size):
    def intercept(soil):
        return soil.v + KAPPA * np.log(soil.p) + (LAMBDA - KAPPA) * np.log(soil.pc)

    before, v, q_trial = random_increments(sand, size)
    after, _ = update(sand, before, v, q_trial)
    assert intercept(after) == pytest.approx(intercept(before), abs=1e-9)
    assert (np.log(after.p / after.pc) + after.q / (M * after.p) < 1e-6).all()
    assert ((after.q >= 0) & (after.q <= q_trial)).all()


def test_tangent_matches_differences_when_elastic_plastic_and_at_the_vertex(sand):
    before, v, q_trial = random_increments(sand, 3e-3)
    after, tangent = update(sand, before, v, q_trial)
    assert (after.q == 0).any() and (after.q == q_trial).any()
    by_v = [update(sand, before, v + change, q_trial)[0] for change in (1e-7, -1e-7)]
    by_q = [update(sand, before, v, q_trial + change)[0] for change in (1e-3, -1e-3)]
    assert tangent.p_by_v == pytest.approx((by_v[0].p - by_v[1].p) / 2e-7, rel=1e-3, abs=1)
    assert tangent.q_by_v == pytest.approx((by_v[0].q - by_v[1].q) / 2e-7, rel=1e-3, abs=1)
    assert tangent.p_by_q == pytest.approx((by_q[0].p - by_q[1].p) / 2e-3, abs=1e-3)
    assert tangent.q_by_q == pytest.approx((by_q[0].q - by_q[1].q) / 2e-3, abs=1e-3)
