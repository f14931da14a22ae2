import pytest

from tests.support import ROOT
from verification.comparison import Compared
from verification.page import SECTIONS


@pytest.mark.parametrize(
    "section", [pytest.param(each, id=each.title, marks=[pytest.mark.slow] * each.slow) for each in SECTIONS]
)
def test_published_values_hold_and_the_page_shows_them(section):
    text = section.text()
    assert "| yes |" in text and "**no**" not in text, text
    assert text in (ROOT / "docs" / "verification.md").read_text("utf-8"), "stale: run make docs"


def test_a_comparison_can_fail():
    assert [Compared("x", "-2.0", -2.15, tolerance).holds for tolerance in (0.1, 0.2, "5%", "10%")] == [False, True] * 2
