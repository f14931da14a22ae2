import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from reportgen.formula import Equation, Quantity, Source, Worksheet, forms, minimum, piecewise, sqrt
from reportgen.formula.expression import apply
from reportgen.formula.printing import Printer
from reportgen.notice import Refusal
from reportgen.report.notation import HTML
from tests.calculator import key_in

A, B, C, Y = (Quantity("ground.depth", symbol) for symbol in "abcy")


def step(expression, **values):
    sheet = Worksheet({quantity: values[quantity.symbol] for quantity in (A, B, C) if quantity.symbol in values})
    sheet.solve(Equation(Y, expression, Source(None, "derived")))
    return sheet.working[0]


@pytest.mark.parametrize(
    ("expression", "text"),
    [
        (A - (B - C), "a − (b − c)"),
        (A + (B - C), "a + b − c"),
        ((A + B) * C, "(a + b)·c"),
        (A / (B * C), "a/(b·c)"),
        (A / B * C, "(a/b)·c"),
        ((A**B) ** C, "(a^(b))^(c)"),
        (-(A + B), "−(a + b)"),
        (2 * A * 3, "2a × 3"),
    ],
)
def test_brackets_come_from_precedence(expression, text):
    assert Printer(forms.PLAIN)(expression) == text


trees = st.recursive(
    st.sampled_from([A, B, C, 2, -3, 1.6e-6]),
    lambda inner: st.one_of(
        st.builds(apply, st.sampled_from(["+", "−", "×", "/", "min"]), inner, inner),
        st.builds(apply, st.sampled_from(["negative", "sqrt", "atan"]), inner),
        st.builds(apply, st.just("^"), inner, st.sampled_from([2, -1, A / 4 * B])),
    ),
    max_leaves=8,
)


@given(trees)
def test_any_tree_reads_back_as_it_evaluates(tree):
    try:
        done = step(tree + 0 * A, a=1.5, b=-2.25, c=0.75)
    except Refusal:
        assume(False)
    printed = Printer(HTML, {A: "1.5", B: "-2.25", C: "0.75"})(done.equation.expression)
    assert key_in(printed) == pytest.approx(done.result)


def test_a_small_difference_gets_more_digits():
    assert forms.substituted(step(1 / (A - B), a=1.23456, b=1.23)).stages == ("1/(1.23456 − 1.23)",)


def test_the_branch_taken_is_shown_with_digits_that_take_it():
    form = forms.substituted(step(piecewise((A <= 5, 0), (A <= 10, 1.2 * (A - 5)), otherwise=6), a=5.0004))
    assert (form.stages, form.applies) == (("1.2 × (5.0004 − 5)",), "5 < a = 5.0004 ≤ 10")


def test_a_cap_shows_only_when_it_binds():
    assert forms.substituted(step(minimum(2 * A, 1), a=0.7)).stages == ("min(2 × 0.70, 1)", "min(1.40, 1)")
    assert forms.substituted(step(minimum(2 * A, 1), a=0.2)).stages == ("min(2 × 0.20, 1)",)


@pytest.mark.parametrize("expression", [1 / A, sqrt(A - 1), (A - 1) ** 0.5, minimum(1 / A, 1)])
def test_a_domain_error_is_refused_and_never_a_number(expression):
    with pytest.raises(Refusal, match="no finite value for a = 0"):
        step(expression, a=0)


@pytest.mark.parametrize(
    ("settings", "value", "text"),
    [
        ({"threshold": 1}, 0.996, "0.996"),
        ({"threshold": 1}, 1.0004, "1.0004"),
        ({"threshold": 1}, 1, "1.00"),
        ({}, 2.675, "2.68"),
        ({}, -0.001, "0.00"),
        ({"exact": True}, 7.275, "7.275"),
        ({"exact": True}, 1 / 3, "0.33"),
        ({"significant": True}, 1.32e-5, "1.3e-5"),
        ({"significant": True}, 0.0411, "0.041"),
    ],
)
def test_display_of_a_value(settings, value, text):
    assert Quantity("ground.depth", "x", **settings).format(value) == text
