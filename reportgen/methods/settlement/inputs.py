"""The keys of a `settlement` calculation."""

from collections.abc import Iterator
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from reportgen.ground.quantities import BOTTOM
from reportgen.inputs import Given, Model
from reportgen.methods.calculation import BoringNames, Calculation
from reportgen.methods.layout import TREATED_AREA
from reportgen.methods.settlement import quantities as s
from reportgen.methods.settlement.loads import Embankment, Rectangle, Schedule, Stage
from reportgen.methods.settlement.treatments import LAST_DAY, Columns, DayNumber, Drains, Surcharge
from reportgen.notice import KeyPath, Notice

Compression = Literal["mv", "cc", "e-log-p"]


class Drainage(Model):
    """Whether water leaves at the two ends of the clay. Draining layers in between always take water."""

    top: bool = True
    """The top of the highest clay."""
    bottom: bool | None = None
    """The base of the lowest clay; if not given, whether a draining layer is logged below it."""


class Stability(Model):
    """Checks each stage's load against the strength reached when it starts."""

    safety_factor: Annotated[float, Given(s.SAFETY_FACTOR, 1, 5)]
    """Factor of safety on the bearing capacity 5.14c."""


class Secondary(Model):
    """Secondary compression, from each layer's `secondary_compression`, up to the day `until`."""

    start: Annotated[float | None, Given(s.PRIMARY_END, 1, LAST_DAY)] = None
    """Day on which it starts; if not given, when consolidation reaches 90 % or unloading cuts it short."""


class SettlementTarget(Model):
    """Limits that turn results into checks."""

    total: Annotated[float | None, Given(s.TOTAL_SETTLEMENT, 0.001, 30, usual=(0.001, 8))] = None
    """Greatest total settlement."""
    residual: Annotated[float | None, Given(s.RESIDUAL, 0.001, 30, usual=(0.001, 3))] = None
    """Greatest settlement after `handover`."""
    degree: Annotated[float | None, Given(s.DEGREE, 1, 99.9)] = None
    """Least degree of consolidation on `day`."""
    day: Annotated[float | None, Given(s.DAY, 0, LAST_DAY)] = None
    """The day for `degree`; if not given, that on which the surcharge comes off, or else `handover`."""


class Settlement(Calculation):
    """Consolidation settlement under the middle of a load, which is wide unless a shape is given."""

    method: Literal["settlement"] = "settlement"
    """The method."""
    borings: BoringNames | None = None
    """Borings to calculate; all if not given."""
    compression: Compression
    """The method for the final settlement."""
    sublayer: Annotated[float, Given(s.SUBLAYER, 0.01, 100)] = 1.0
    """Each layer is divided into equal sublayers no thicker than this."""
    bottom: Annotated[float | None, Given(BOTTOM, 0.01, 3000)] = None
    """Depth down to which compression is summed; the whole log if not given."""
    embankment: Embankment | None = None
    """The load's shape, if it is an embankment."""
    rectangle: Rectangle | None = None
    """The load's shape, if it is a rectangle."""
    fill_unit_weight: Annotated[float | None, Given(s.FILL_UNIT_WEIGHT, 0.1, 32, usual=(5, 32))] = None
    """Unit weight of fill that is given by height and is no embankment."""
    stages: Annotated[tuple[Stage, ...], Field(min_length=1, max_length=100)]
    """The loads in time."""
    surcharge: Surcharge | None = None
    """Extra fill that is taken off again."""
    drainage: Drainage = Drainage()
    """Drainage at the ends of the clay."""
    drains: Drains | None = None
    """Vertical drains."""
    columns: Columns | None = None
    """Sand compaction piles or cement columns."""
    area: Annotated[float | None, Given(TREATED_AREA, 1, 1e8)] = None
    """Plan area treated, for the quantities."""
    days: Annotated[tuple[DayNumber, ...], Field(max_length=1000)] = ()
    """Days for the table of settlement; chosen from the stages if not given."""
    handover: Annotated[float | None, Given(s.HANDOVER, 0, LAST_DAY)] = None
    """Day from which settlement counts as residual."""
    until: Annotated[float | None, Given(s.UNTIL, 1, LAST_DAY)] = None
    """Day up to which residual settlement and secondary compression count; the end of consolidation if not given."""
    secondary: Secondary | None = None
    """Adds secondary compression; `{}` takes the default start."""
    stability: Stability | None = None
    """Checks the stages against the strength gained."""
    target: SettlementTarget = SettlementTarget()
    """Without a target or `stability`, the calculation reports findings and gives no verdict."""

    @property
    def inclusions(self) -> Drains | Columns | None:
        return self.drains or self.columns

    @property
    def treatment(self) -> str:
        if self.columns:
            return f"{self.columns.kind}_columns"
        if self.drains:
            return f"{self.drains.kind or 'vertical'}_drains"
        return "surcharge" if self.surcharge else "none"

    @property
    def unit_weight(self) -> float | None:
        return self.embankment.unit_weight if self.embankment else self.fill_unit_weight

    @property
    def first_loading(self) -> float:
        return min(each.start for each in (*self.stages, self.surcharge) if each)

    @property
    def automatic(self) -> tuple[tuple[str, str], ...]:
        """The keys that are `auto`."""
        keys = (("drains", "spacing"), ("columns", "spacing"), ("surcharge", "height"), ("surcharge", "remove"))
        return tuple((part, key) for part, key in keys if getattr(getattr(self, part), key, None) == "auto")

    def schedule(self) -> Schedule:
        """The stages, and the surcharge as far as it is decided."""
        stages, extra = list(self.stages), self.surcharge
        if extra and extra.height != "auto":
            stages.append(Stage(start=extra.start, end=extra.end, height=extra.height))
            if extra.remove != "auto":
                end = extra.remove + extra.removal_time
                stages.append(Stage.model_construct(start=extra.remove, end=end, height=-extra.height))
        return Schedule(tuple(stages), self.unit_weight or 0.0)

    def faults(self) -> Iterator[Notice]:
        for first, second in (
            ("embankment", "rectangle"),
            ("embankment", "fill_unit_weight"),
            ("drains", "columns"),
            ("columns", "stability"),
        ):
            if getattr(self, first) is not None and getattr(self, second) is not None:
                yield Notice("settlement.not_with", {"other": first}, (second,))
        yield from (Notice("fault.needs", {"key": key}, where) for where, key in self._lacking())
        for part, key in self.automatic[1:]:
            yield Notice("settlement.one_auto", {"other": ".".join(self.automatic[0])}, (part, key))
        if self.until is not None and self.handover is not None and self.until <= self.handover:
            yield Notice("settlement.too_early", {"other": "handover", "day": self.handover}, ("until",))
        first_stage = min(stage.start for stage in self.stages)
        if self.secondary and self.secondary.start and self.secondary.start <= first_stage:
            yield Notice("settlement.too_early", {"other": "stages", "day": first_stage}, ("secondary", "start"))
        if (extra := self.surcharge) and self.handover is not None:
            cleared = (extra.end if extra.remove == "auto" else extra.remove) + extra.removal_time
            if self.handover < cleared:
                yield Notice("settlement.too_early", {"other": "surcharge.remove", "day": cleared}, ("handover",))
        if self.unit_weight or not any(stage.height for stage in self.stages):
            yield from self._load_faults()

    def _lacking(self) -> Iterator[tuple[KeyPath, str]]:
        target = self.target
        if self.unit_weight is None:
            heights: list[KeyPath] = [("stages", i, "height") for i, stage in enumerate(self.stages) if stage.height]
            for where in [*heights, *([("surcharge", "height")] if self.surcharge else [])][:1]:
                yield where, "embankment / fill_unit_weight"
        if self.secondary and self.until is None:
            yield ("secondary",), "until"
        if self.until is not None and self.handover is None and not self.secondary:
            yield ("until",), "handover / secondary"
        if target.residual is not None and self.handover is None:
            yield ("target", "residual"), "handover"
        if target.day is not None and target.degree is None:
            yield ("target", "day"), "degree"
        if target.degree is not None and target.day is None and self.handover is None and not self.surcharge:
            yield ("target", "degree"), "day"
        in_time: dict[str, object] = {"target.residual": target.residual, "target.degree": target.degree}
        decided_by: dict[tuple[str, str], dict[str, object]] = {
            ("drains", "spacing"): {**in_time, "stability": self.stability},
            ("columns", "spacing"): {"target.total": target.total, **in_time},
            ("surcharge", "height"): {"target.residual": target.residual},
            ("surcharge", "remove"): in_time,
        }
        for where in self.automatic:
            if not any(decided_by[where].values()):
                yield where, " / ".join(decided_by[where])
        if ("surcharge", "remove") in self.automatic and self.handover is None:
            yield ("surcharge", "remove"), "handover"

    def _load_faults(self) -> Iterator[Notice]:
        schedule = Schedule(self.stages, self.unit_weight or 0.0)
        loads = np.array(schedule.corners)
        if (negative := (loads < 0).any(axis=0)).any():
            yield Notice("settlement.negative_load", {"day": schedule.breaks[negative.argmax() // 2]}, ("stages",))
        if schedule.corners.vacuum.max() > 100:
            yield Notice("settlement.vacuum_too_high", where=("stages",))
        if not (loads[0] if self.embankment or self.rectangle else loads).any():
            yield Notice("settlement.no_load", where=("stages",))
