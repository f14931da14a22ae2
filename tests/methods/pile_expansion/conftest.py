import pytest

from reportgen.methods.pile_expansion.camclay import CamClay
from reportgen.methods.pile_expansion.cell import Cell


@pytest.fixture(scope="session")
def sand():
    """Table 1 of Noda et al."""
    return CamClay(0.101, 0.0065, 1.4, 0.3, 1.88, 10.0)


@pytest.fixture(scope="session")
def paper_cell(sand):
    return Cell(
        model=sand,
        ocr=4.2,
        permeability=1.32e-5,
        grain_weight=2.65 * 9.8,
        water_weight=9.8,
        thickness=12.0,
        surcharge=42.2,
        casing_radius=0.2,
        pile_radius=0.35,
        outer_radius=1.0,
        procedure="sequential",
        rate=0.01,
        lifts=30,
        pushes=6,
        columns=10,
        rows=30,
        steps=4,
    )
