"""What every countermeasure against liquefaction shares: its assessment, its depths, and what it leaves behind."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Annotated, Any

from reportgen.formula import Quantity
from reportgen.formula.expression import Relation
from reportgen.ground.quantities import BOTTOM, TOP
from reportgen.inputs import Given
from reportgen.methods.calculation import BoringNames, Calculation, CalculationName, EarthquakeNames, Site
from reportgen.methods.layout import TREATED_AREA, TREATED_BOTTOM, TREATED_TOP
from reportgen.methods.liquefaction.doubts import depth_ranges
from reportgen.methods.liquefaction.inputs import Target, fl_requirement
from reportgen.methods.liquefaction.quantities import FL, PL_SHARE, pl_share
from reportgen.methods.liquefaction.results import Assessment, Case, Row
from reportgen.methods.result import Check, Entry, check_depths
from reportgen.notice import Notice, Refusal, refusal, unknown_name

FL_BEFORE = Quantity("liquefaction.fl_before", "F_L0", "", 3, threshold=1)
FL_AFTER = Quantity("liquefaction.fl_after", "F_L1", "", 2, threshold=1)
PL_BEFORE = Quantity("liquefaction.pl_before", "P_L0", "", 2, threshold=5)
PL_AFTER = Quantity("liquefaction.pl_after", "P_L1", "", 2, threshold=5)


class Improvement(Calculation):
    """The keys that countermeasures against liquefaction share."""

    assessment: CalculationName
    """The `liquefaction` calculation to improve on, whose standard and cases are inherited."""
    borings: BoringNames | None = None
    """Some of the assessment's borings; all if not given."""
    earthquakes: EarthquakeNames | None = None
    """Some of the assessment's earthquakes; all if not given."""
    top: Annotated[float, Given(TREATED_TOP, 0, 100)] = 0.0
    """Depth at which the treatment starts."""
    bottom: Annotated[float, Given(TREATED_BOTTOM, 0.5, 100)]
    """Depth at which the treatment ends."""
    area: Annotated[float | None, Given(TREATED_AREA, 1, 1e8)] = None
    """Plan area treated, for the quantities."""
    target: Target | None = None
    """FL > 1 if not given."""

    @property
    def required_fl(self) -> tuple[Relation, float]:
        return fl_requirement(self.target)

    def faults(self) -> Iterator[Notice]:
        if self.bottom <= self.top:
            yield Notice("fault.not_deeper", {"depth": self.bottom, "above": self.top}, ("bottom",))

    def treats(self, row: Row) -> bool:
        return row.fl is not None and self.top <= row.depth <= self.bottom

    def assessment_in(self, site: Site) -> Assessment:
        return site.result(self.assessment, Assessment, ("assessment",), "liquefaction")

    def cases_in(self, site: Site) -> tuple[Case, ...]:
        cases = self.assessment_in(site).cases
        for key, names in (("boring", self.borings), ("earthquake", self.earthquakes)):
            known = dict.fromkeys(getattr(case, key) for case in cases)
            if unknown := [name for name in names or () if name not in known]:
                raise Refusal(*(unknown_name(name, known, (f"{key}s",)) for name in unknown))
            cases = tuple(case for case in cases if names is None or getattr(case, key) in names)
        if not any(self.treats(row) for case in cases for row in case.rows):
            raise refusal("liquefaction.nothing_treated", ("bottom",), top=self.top, bottom=self.bottom)
        return cases


@dataclass(frozen=True)
class Remainder:
    """Depths that still liquefy after the work, and their share of PL."""

    top: Annotated[float, TOP]
    bottom: Annotated[float, BOTTOM]
    treated: bool
    fl: Annotated[float, FL]
    pl_share: Annotated[float, PL_SHARE]


def remainders(inputs: Improvement, case: Case, fl_after: Mapping[float, float]) -> tuple[Remainder, ...]:
    """`fl_after` is keyed by the depth of each treated test. The part of a slice outside the work keeps its old FL."""
    found = []
    for row in case.rows:
        if row.fl is None or row.top is None or row.bottom is None:
            continue
        parts = [(row.top, row.bottom, False, row.fl)]
        if row.depth in fl_after:
            top, bottom = max(row.top, inputs.top), min(row.bottom, inputs.bottom)
            inside = (top, bottom, True, fl_after[row.depth])
            parts = [(row.top, top, False, row.fl), inside, (bottom, row.bottom, False, row.fl)]
        found += [
            Remainder(top, bottom, treated, fl, pl_share.value({FL: fl, TOP: top, BOTTOM: bottom}))
            for top, bottom, treated, fl in parts
            if bottom > top and fl <= 1
        ]
    return tuple(found)


@dataclass(frozen=True, kw_only=True)
class ImprovedCase:
    """One case after the work. The least FL is that of the treated tests, and PL is over all depths."""

    boring: str
    earthquake: str
    least_fl_before: Annotated[float | None, FL_BEFORE]
    least_fl_after: Annotated[float | None, FL_AFTER]
    pl_before: Annotated[float | None, PL_BEFORE]
    pl_after: Annotated[float | None, PL_AFTER]
    remainders: tuple[Remainder, ...]
    before: Case = field(repr=False)

    @property
    def excluded(self) -> str | None:
        return self.before.excluded


def improved(inputs: Improvement, case: Case, fl_after: Mapping[float, float]) -> dict[str, Any]:
    """The fields of an `ImprovedCase`."""
    left = remainders(inputs, case, fl_after)
    return {
        "boring": case.boring,
        "earthquake": case.earthquake,
        "least_fl_before": min((row.fl or 0.0 for row in case.rows if row.depth in fl_after), default=None),
        "least_fl_after": min(fl_after.values(), default=None),
        "pl_before": case.pl,
        "pl_after": None if case.untested else sum((part.pl_share for part in left), 0.0),
        "remainders": left,
        "before": case,
    }


def by_depth(rows: Iterable[Any], name: str) -> dict[float, float]:
    """One field of the rows that have it."""
    return {row.depth: value for row in rows if (value := getattr(row, name)) is not None}


def greatest_pl(cases: Iterable[ImprovedCase]) -> Entry:
    """PL after the work in the worst case. Some case has one, or there would be nothing to treat."""
    return max(
        (Entry(PL_AFTER, case.pl_after, case.before.at()) for case in cases if case.pl_after is not None),
        key=attrgetter("value"),
    )


def target_checks(
    target: Target | None, case: Case, fl_after: Mapping[float, float], pl: float | None
) -> Iterator[Check]:
    """The checks on FL and PL. Without any target, FL must exceed 1 at every treated depth."""
    if target is None or not target.model_dump(exclude_none=True):
        target = Target(fl=1)
    if target.fl is not None and fl_after:
        yield check_depths(FL_AFTER, fl_after, *fl_requirement(target), case.at())
    if target.pl is not None and pl is not None:
        yield Check(PL_AFTER, pl, "≤", target.pl, case.at())


def improvement_warnings(inputs: Improvement, after: ImprovedCase) -> Iterator[Notice]:
    """What the checks of a case leave out."""
    case = after.before
    if after.least_fl_after is None:
        yield Notice("liquefaction.no_treated_test", {"boring": case.boring}, ("bottom",))
    for code, key, treated in (("left_untreated", "bottom", False), ("still_liquefies", "target", True)):
        if depths := depth_ranges((part.top, part.bottom) for part in after.remainders if part.treated == treated):
            yield Notice(f"liquefaction.{code}", {"case": case.at(), "depths": depths}, (key,))
    if inputs.bottom > case.profile.depth:
        facts = {"boring": case.boring, "bottom": case.profile.depth}
        yield Notice("liquefaction.treated_below_log", facts, ("bottom",))
