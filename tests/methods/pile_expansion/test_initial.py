import numpy as np
import pytest
from scipy.integrate import solve_ivp

from reportgen.methods.pile_expansion.initial import ground_at_rest, ocr_for, overburden
from reportgen.methods.pile_expansion.mesh import cell_mesh, usual_columns

BUOYANT = 1.65 * 9.8


@pytest.mark.parametrize("surcharge", [1.0, 42.2, 500.0])
def test_overburden_is_the_integral_of_the_buoyant_weight(sand, surcharge):
    depths = np.linspace(0, 40, 9)
    stepped = solve_ivp(
        lambda _, stress: BUOYANT / sand.specific_volume(stress, 4.2), (0, 40), [surcharge], t_eval=depths, rtol=1e-10
    )
    assert overburden(sand, 4.2, surcharge, BUOYANT, depths) == pytest.approx(stepped.y[0], rel=1e-6)


def test_the_papers_ocr_follows_from_its_specific_volume(sand):
    # 1.75 at 7.5 m below the surface, of which the top 2 m are the surcharge.
    assert ocr_for(sand, 1.75, 5.5, 42.2, BUOYANT) == pytest.approx(4.2, abs=0.05)


@pytest.mark.parametrize("ocr", [0.5, 1.0, 30.0])
def test_ocr_is_recovered_from_the_volume_that_it_gives(sand, ocr):
    volume = sand.specific_volume(overburden(sand, ocr, 10, BUOYANT, np.array([8.0])), ocr)[0]
    assert ocr_for(sand, volume, 8.0, 10, BUOYANT) == pytest.approx(ocr)


def test_the_ground_at_rest_carries_its_surcharge_and_weight(sand):
    mesh = cell_mesh(0.2, 3.0, 12, 17, 30)
    forces = ground_at_rest(sand, 4.2, 42.2, BUOYANT, mesh).forces[mesh.nodes]
    lowest = overburden(sand, 4.2, 42.2, BUOYANT, np.array([11.8]))[0]
    assert -forces[1:, :, 1].sum() == pytest.approx(lowest * np.pi * (3**2 - 0.2**2), rel=1e-4)
    assert forces[:, 1:-1, 0] == pytest.approx(0, abs=1e-9)


def test_a_wide_cell_keeps_the_papers_columns_beside_the_pile():
    assert cell_mesh(0.2, 1.0, 12, usual_columns(0.8), 30).radii == pytest.approx(np.linspace(0.2, 1, 11))
    wide = cell_mesh(0.2, 15.0, 12, usual_columns(14.8), 30).radii
    assert np.diff(wide)[:9] == pytest.approx(0.08, rel=0.03)
    assert wide[-1] == pytest.approx(15)
