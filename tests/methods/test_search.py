import pytest
from hypothesis import given
from hypothesis import strategies as st

from reportgen.methods.layout import SPACING
from reportgen.methods.result import Check, Result
from reportgen.methods.search import multiples, search
from reportgen.notice import Refusal


def outcome(passes):
    return Result(checks=(Check(SPACING, 0 if passes else 2, "≤", 1),))


def test_multiples_are_buildable_and_include_both_ends():
    assert multiples(0.05, 0.7, 0.85) == [0.7, 0.75, 0.8, 0.85]
    with pytest.raises(Refusal):
        multiples(1, 0.2, 0.8)


@given(st.lists(st.booleans(), min_size=1, max_size=40))
def test_the_answer_was_itself_checked_and_the_next_cheaper_step_fails(passing):
    best = search(range(len(passing)), lambda step: outcome(passing[step]))
    assert best.found == best.result.ok == passing[best.value] == passing[-1]
    if best.found and best.value:
        assert {trial.value: trial.ok for trial in best.trials}[best.value - 1] is False


@given(st.lists(st.booleans(), min_size=1, max_size=40))
def test_a_search_that_is_not_monotone_gives_up_only_if_no_step_passes(passing):
    best = search(range(len(passing)), lambda step: outcome(passing[step]), monotone=False)
    assert best.found == best.result.ok == passing[best.value] == any(passing)


def test_floating_point_noise_decides_no_check():
    assert Check(SPACING, 0.1 + 0.2, "≤", 0.3).ok and not Check(SPACING, 0.1 + 0.2, ">", 0.3).ok
