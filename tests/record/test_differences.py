from hypothesis import given
from hypothesis import strategies as st

from reportgen.record.differences import ABSENT, Comparer, matched

rows = st.lists(
    st.fixed_dictionaries(
        {"n": st.integers(0, 3)}, optional={"depth": st.integers(0, 5), "boring": st.sampled_from("AB")}
    ),
    max_size=8,
)


@given(rows, rows)
def test_every_row_is_matched_exactly_once_and_never_with_another_name(old, new):
    pairs = matched(old, new)
    assert sorted(was for was, _ in pairs if was is not None) == list(range(len(old)))
    assert sorted(now for _, now in pairs if now is not None) == list(range(len(new)))
    assert all(old[a].get("boring") == new[b].get("boring") for a, b in pairs if None not in (a, b))


@given(rows, rows)
def test_in_order_there_is_a_difference_exactly_when_tables_are_unequal(old, new):
    assert bool(Comparer(in_order=True).section("rows", old, new)) == (old != new)


@given(st.sets(st.integers(1, 60), min_size=1), st.sampled_from(["depth", "bottom", "day", "height"]), st.data())
def test_a_row_taken_from_anywhere_is_one_difference(positions, key, data):
    old = [{key: position, "n": 5} for position in sorted(positions)]
    gone = data.draw(st.sampled_from(old))
    (only,) = Comparer().section("rows", old, [row for row in old if row is not gone])
    assert (only.old, only.new) == (gone, ABSENT)


def test_null_is_not_absence_and_words_in_two_languages_are_one_value():
    old, new = {"a": None, "title": {"ja": "甲", "en": "A"}}, {"title": {"ja": "乙", "en": "B"}}
    assert [(each.path[1:], each.kind) for each in Comparer().section("inputs", old, new)] == [
        (("title",), "changed"),
        (("a",), "removed"),
    ]
