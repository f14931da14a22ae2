import numpy as np
import pytest

from reportgen.methods.pile_expansion.elements import Geometry, Response, Stress
from reportgen.methods.pile_expansion.mesh import Mesh
from reportgen.methods.pile_expansion.seepage import Drainage, Seepage

MESH = Mesh(np.linspace(0.5, 2.0, 4), np.linspace(0, 1.5, 4))
INSIDE = MESH.nodes[1:-1, 1:-1].ravel()
DRY = np.zeros(9)


def irregular():
    points = MESH.points.copy()
    points[INSIDE] += np.random.default_rng(1).uniform(-0.1, 0.1, (4, 2))
    return points


def respond(sand, points, stress, moved, pore=DRY):
    return Response(sand, Geometry(points[MESH.corners]), stress, moved.ravel()[MESH.freedoms], pore)


def at_100_kpa():
    return Stress.isotropic(np.full(9, 100.0), np.full(9, 1.75), 3.0)


def test_patch_of_irregular_elements_holds_a_uniform_stress_in_equilibrium(sand):
    points = irregular()
    response = respond(sand, points, at_100_kpa(), points * [0.002, -0.005])
    assert np.ptp(response.stress.vertical) < 1e-6 and np.ptp(response.stress.radial) < 1e-6
    assert response.stress.soil.q.min() > 50
    assert response.stress.soil.v == pytest.approx(1.75 * 1.002**2 * 0.995)
    forces = MESH.gather(response.forces)
    # The measure of distortion is right to the third order of the increment.
    assert np.abs(forces[INSIDE]).max() < 1e-6 * np.abs(forces).max()
    top_area = np.pi * (2.0**2 - 0.5**2) * 1.002**2
    assert -forces[MESH.nodes[-1], 1].sum() == pytest.approx(response.stress.vertical[0, 0] * top_area)


@pytest.mark.parametrize("angle", [0.3, np.pi / 2, 2.5])
@pytest.mark.parametrize("stretch", [0.0, 0.01])
def test_a_rotation_of_any_size_only_turns_the_stress(sand, angle, stretch):
    # Far from the axis, a turn in the r–z plane is rigid.
    local = irregular()
    points = local + np.array([1e7, 0])
    sheared = respond(sand, points, at_100_kpa(), local @ np.array([[0.002, 0.001], [0.003, -0.004]])).stress
    deformed = local * [1 + stretch, 1 - stretch]
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    plain, turned = (respond(sand, points, sheared, end - local).stress for end in (deformed, deformed @ turn))
    assert turned.plane == pytest.approx(plain.plane * np.exp(2j * angle), rel=1e-3)
    assert turned.soil.p == pytest.approx(plain.soil.p, rel=1e-3)


@pytest.mark.parametrize("folded", [False, True])
def test_stiffness_is_the_derivative_of_the_forces(sand, folded):
    rng, points = np.random.default_rng(2), irregular()
    if folded:
        points[5] = [0.68, 0.16]
    geometry, pore = Geometry(points[MESH.corners]), rng.uniform(-50, 200, 9)
    stress = Response(sand, geometry, at_100_kpa(), rng.normal(0, 1e-3, (9, 8)), pore).stress
    moved = rng.normal(0, 2e-3, (9, 8))
    response = Response(sand, geometry, stress, moved, pore)
    assert response.folding.any() == folded
    stiffness, coupling = response.stiffness()
    for freedom, nudge in enumerate(1e-7 * np.eye(8)):
        ahead, behind = (Response(sand, geometry, stress, moved + sign * nudge, pore) for sign in (1, -1))
        # The allowance is the share of G that the tangent keeps at the vertex.
        assert stiffness[..., freedom] == pytest.approx((ahead.forces - behind.forces) / 2e-7, rel=1e-4, abs=30)
        assert coupling[:, freedom] == pytest.approx((ahead.volume - behind.volume) / 2e-7, abs=1e-6)


def dense(seepage, points):
    matrix = np.zeros((9, 9))
    matrix[seepage.rows, seepage.columns] = seepage.matrix(points)
    return matrix


def test_a_sheared_mesh_dissipates_what_darcys_law_says():
    mesh = Mesh(np.linspace(1, 2, 81), np.linspace(0, 1, 81))
    points = mesh.points + mesh.points[:, :1] * [0, 2]
    seepage = Seepage(mesh, 1e-6, Drainage(top=False, face=False))
    pore = points[mesh.corners].mean(axis=1) @ [3.0, 4.0]
    power = pore @ seepage.outflow(seepage.matrix(points), pore)
    assert power == pytest.approx(1e-6 * 5**2 * np.pi * (2**2 - 1), rel=0.02)


def test_seepage_dissipates_power_however_distorted_the_mesh():
    points = irregular()
    points[MESH.nodes[:, 0], 1] -= 5
    matrix = dense(Seepage(MESH, 1.0, Drainage()), points)
    assert matrix == pytest.approx(matrix.T)
    assert np.linalg.eigvalsh(matrix).min() > 0
