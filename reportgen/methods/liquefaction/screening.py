"""Which tests are assessed, and what ground is left unassessed."""

from collections.abc import Iterable, Iterator, Sequence

from reportgen.ground import Profile, SptTest
from reportgen.ground.profile import Stratum
from reportgen.ground.soil import GRANULAR
from reportgen.methods.liquefaction.inputs import Liquefaction
from reportgen.methods.liquefaction.quantities import DEEPEST_ASSESSED
from reportgen.methods.liquefaction.results import Exclusion, Row
from reportgen.notice import Notice

_JRA_DEEPEST_WATER = 10
_THINNEST_GAP = 0.005


def exclusion(inputs: Liquefaction, profile: Profile, test: SptTest) -> Exclusion | None:
    """Why a test is not assessed, or None if it is."""
    if test.depth > DEEPEST_ASSESSED:
        return "too-deep"
    if test.depth > profile.depth:
        return "below-log"
    if test.depth < profile.water_depth:
        return "above-water"
    stratum = profile.stratum_at(test.depth)
    if stratum.layer.exclude:
        return "by-user"
    if _water_too_deep(inputs, profile):
        return "deep-water-table"
    if stratum.get("fines", test) is None and profile.soil(stratum) not in GRANULAR:
        return "by-class"
    fine = profile.require("fines", stratum, test) > 35
    if inputs.is_aij:
        return "fines" if fine and not _aij_assesses_fine_soil(inputs, profile, stratum, test) else None
    plasticity, d50, d10 = (stratum.get(name, test) or 0 for name in ("plasticity_index", "d50", "d10"))
    return "fines" if fine and plasticity > 15 else "coarse" if d50 > 10 or d10 > 1 else None


def _aij_assesses_fine_soil(inputs: Liquefaction, profile: Profile, stratum: Stratum, test: SptTest) -> bool:
    if inputs.fine_soils == "fill" and profile.soil(stratum) != "fill":
        return False
    clay, plasticity = stratum.get("clay", test), stratum.get("plasticity_index", test)
    if clay is None and plasticity is None:
        return profile.soil(stratum) in GRANULAR
    return (clay is not None and clay <= 10) or (plasticity is not None and plasticity <= 15)


def _water_too_deep(inputs: Liquefaction, profile: Profile) -> bool:
    return not inputs.is_aij and profile.water_depth > _JRA_DEEPEST_WATER


def doubts(inputs: Liquefaction, profile: Profile, rows: Sequence[Row]) -> Iterator[Notice]:
    """Warnings about tests that were screened without the data for it, and about ground that no test stands for."""
    facts = {"boring": profile.name}
    unknown = [row for row in rows if (row.fines or 0) > 35 and row.plasticity_index is None]
    unknown = [row for row in unknown if not inputs.is_aij or row.clay is None]
    for code, reason in (("assessed_without_plasticity", None), ("excluded_without_plasticity", "fines")):
        if depths := ", ".join(f"{row.depth:g}" for row in unknown if row.excluded == reason):
            yield Notice(f"liquefaction.{code}", {**facts, "depths": depths}, profile.where())
    if _water_too_deep(inputs, profile):
        return
    if gaps := depth_ranges(_unassessed(profile, rows)):
        yield Notice("liquefaction.no_test", {**facts, "depths": gaps}, profile.where())
    if profile.depth < DEEPEST_ASSESSED and profile.strata[-1].layer.soil != "rock":
        yield Notice("liquefaction.short_log", {**facts, "bottom": profile.depth}, profile.where())


def _unassessed(profile: Profile, rows: Sequence[Row]) -> Iterator[tuple[float, float]]:
    """Saturated granular ground with no test, or whose test lies above the water or below 20 m."""
    outside = {row.depth for row in rows if row.excluded in ("above-water", "too-deep")}
    for stratum in profile.strata:
        if stratum.layer.exclude or stratum.layer.soil not in (*GRANULAR, None):
            continue
        slices = [stratum.slice_of(test) for test in stratum.tests if test.depth in outside]
        for whole in slices if stratum.tests else [(stratum.top, stratum.bottom)]:
            top, bottom = clipped(profile, *whole)
            if bottom - top > _THINNEST_GAP:
                yield top, bottom


def depth_ranges(ranges: Iterable[tuple[float, float]]) -> str:
    """Ranges from the top down as text, with those that touch joined."""
    joined: list[tuple[float, float]] = []
    for top, bottom in ranges:
        joined.append((joined.pop()[0] if joined and joined[-1][1] == top else top, bottom))
    return ", ".join(f"{top:.2f}–{bottom:.2f}" for top, bottom in joined)


def clipped(profile: Profile, top: float, bottom: float) -> tuple[float, float]:
    return max(top, profile.water_depth), min(bottom, DEEPEST_ASSESSED)
