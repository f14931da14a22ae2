import pytest

from verification.noda import PAPER


@pytest.fixture(scope="session")
def sand():
    return PAPER.model


@pytest.fixture(scope="session")
def paper_cell():
    return PAPER
