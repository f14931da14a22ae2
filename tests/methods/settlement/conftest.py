import pytest

from reportgen.ground import Boring, Profile
from reportgen.methods import Site
from reportgen.methods.settlement import Settlement, calculate

CLAY = {"bottom": 10, "soil": "clay", "unit_weight": 16, "mv": 0.001, "cv": 0.02, "cc": 0.8, "e0": 2.0}
AT_ONCE = [{"start": 0, "end": 0, "pressure": 100}]


def _site(layers, water_table):
    layers = [CLAY | layer if layer.get("soil", "clay") == "clay" else {"unit_weight": 18} | layer for layer in layers]
    return Site({"B": Profile("B", Boring(water_table=water_table, layers=layers))})


@pytest.fixture(scope="session")
def given():
    """The inputs and site. Each clay layer is 10 m of one clay but for its own keys, under 100 kPa put on at once."""

    def build(*layers, water_table=0, **keys):
        return Settlement(**{"compression": "mv", "stages": AT_ONCE} | keys), _site(layers or [{}], water_table)

    return build


@pytest.fixture(scope="session")
def run(given):
    return lambda *layers, **keys: calculate(*given(*layers, **keys))


@pytest.fixture(scope="session")
def case(run):
    return lambda *layers, **keys: run(*layers, **keys).cases[0]
