from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.ground import Boring, Profile
from reportgen.report.figures import boring_log
from reportgen.report.figures.canvas import draw
from reportgen.report.log_layout import TALLEST, log_sheets, spread
from reportgen.report.voice import Voice


def profile(bottoms, depths, name="腐植物混じり砂質シルト"):
    layers = [{"bottom": bottom, "soil": "silt", "name": name, "symbol": "Ac1-long-symbol"} for bottom in bottoms]
    tests = [{"depth": depth, "n": 50, "blows": 60, "penetration": 0.125} for depth in depths]
    return Profile("B", Boring(water_table=1, elevation=-101.5, layers=layers, spt=tests))


DEEP = profile([0.1, 0.2, 0.3, *(3.0 * n for n in range(1, 25)), 79.8, 79.9, 80, 80.1], [n + 0.3 for n in range(81)])


@settings(derandomize=True, deadline=None)
@given(st.lists(st.floats(0, 100), min_size=1, max_size=30))
def test_labels_keep_their_gaps_and_stay_on_the_sheet(wanted):
    placed = spread(sorted(wanted), [3] * len(wanted), 100)
    assert all(below - above > 3 - 1e-9 for above, below in pairwise([0, *placed]))
    assert placed[-1] < 100 + 1e-9


def test_labels_with_room_stay_where_they_are():
    assert spread([5, 20, 21, 50], [3] * 4, 100) == [5, 19, 22, 50]


@pytest.mark.parametrize(
    ("ground", "scale", "count"),
    [
        (profile([0.3], []), 100, 1),
        (DEEP, 200, 2),
        (profile([20, 2000], []), 5000, 2),
        (profile([20], [0.1 * n for n in range(1, 200)]), 50, 3),
    ],
)
def test_sheets_hold_every_layer_and_test(ground, scale, count):
    sheets = log_sheets(ground)
    assert (sheets[0].scale, len(sheets)) == (scale, count)
    assert [test for sheet in sheets for test in sheet.tests] == list(ground.boring.spt)
    assert {stratum.index for sheet in sheets for stratum in sheet.strata} == set(range(len(ground.strata)))
    assert all(max(sheet.needed, sheet.y(sheet.bottom)) <= TALLEST for sheet in sheets)


def test_no_labels_overlap_on_a_deep_log(monkeypatch):
    boxes = []

    def measured(canvas, *subjects):
        figure = original(canvas, *subjects)
        boxes.append([text.get_window_extent().padded(-1) for text in figure.axes[0].texts])
        return figure

    original, measured.__module__ = boring_log.log, boring_log.__name__
    monkeypatch.setattr(boring_log, "log", measured)
    for sheet in log_sheets(DEEP):
        draw("boring_log.log", Voice("ja-en", {}), "f", [DEEP, sheet], {})
    assert len(boxes) == 2
    assert not any(one.overlaps(other) for sheet in boxes for one, other in combinations(sheet, 2))
