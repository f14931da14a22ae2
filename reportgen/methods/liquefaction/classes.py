"""The classes into which PL, Dcy and the crust fall."""

from bisect import bisect_left

from reportgen.formula.quantity import settled


def pl_class(pl: float) -> str:
    return ("very-low", "low", "high", "very-high")[bisect_left((0, 5, 15), settled(pl))]


def dcy_class(dcy: float) -> str:
    return ("none", "slight", "small", "medium", "large", "severe")[bisect_left((0, 5, 10, 20, 40), settled(dcy))]


def land_class(crust: float | None, pl: float) -> str:
    """The class of residential land, from the thickness H1 of the crust that does not liquefy."""
    if crust is None or settled(crust) > 5:
        return "A"
    if settled(crust) > 3:
        return "B2" if pl >= 5 else "B1"
    return "C" if pl >= 5 else "B3"
