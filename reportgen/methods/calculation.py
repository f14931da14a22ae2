"""What every method is given."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Generic, TypeVar

from pydantic import Field

from reportgen.ground import Constants, Earthquake, Profile
from reportgen.inputs import Model, Reference, Text
from reportgen.methods.result import Result
from reportgen.notice import KeyPath, Refusal, refusal, unknown_name

BoringNames = Annotated[tuple[Annotated[str, Reference("borings")], ...], Field(min_length=1)]
EarthquakeNames = Annotated[tuple[Annotated[str, Reference("earthquakes")], ...], Field(min_length=1)]
CalculationName = Annotated[str, Reference("calculations")]
Progress = Callable[[float, float], None]


class Calculation(Model):
    """The keys that every calculation has."""

    method: str
    """The method."""
    title: Text | None = None
    """Chapter title; the method's name if not given."""
    note: Text | None = None
    """A paragraph of your own at the head of the chapter."""


InputsT = TypeVar("InputsT", bound=Calculation)
ResultT = TypeVar("ResultT", bound=Result)
_Item = TypeVar("_Item")


def no_progress(done: float, total: float) -> None:
    """Progress that nobody is watching."""


@dataclass(frozen=True)
class Site:
    """The ground, the earthquakes, and the results of other calculations by their ids.

    `cache` is a folder for results that are slow to compute, or None to compute them afresh.
    """

    profiles: Mapping[str, Profile] = field(default_factory=dict)
    earthquakes: Mapping[str, Earthquake] = field(default_factory=dict)
    constants: Constants = field(default_factory=Constants)
    calculations: Mapping[str, Calculation] = field(default_factory=dict)
    results: Mapping[str, Result] = field(default_factory=dict)
    progress: Progress = no_progress
    cache: Path | None = None

    def select_profiles(self, names: Sequence[str] | None) -> tuple[Profile, ...]:
        return tuple(_select(self.profiles, names, "borings").values())

    def select_earthquakes(self, names: Sequence[str] | None) -> Mapping[str, Earthquake]:
        return _select(self.earthquakes, names, "earthquakes")

    def result(self, name: str, kind: type[ResultT], where: KeyPath, method: str) -> ResultT:
        """The result of the calculation that the key at `where` names, which must be one by `method`."""
        if name not in self.results:
            raise Refusal(unknown_name(name, self.results, where))
        result = self.results[name]
        if not isinstance(result, kind):
            raise refusal("fault.wrong_method", where, name=name, method=method)
        return result


@dataclass(frozen=True)
class Method(Generic[InputsT, ResultT]):
    inputs: type[InputsT]
    result: type[ResultT]
    calculate: Callable[[InputsT, Site], ResultT]


def _select(items: Mapping[str, _Item], names: Sequence[str] | None, section: str) -> Mapping[str, _Item]:
    if not items:
        raise refusal("fault.section_needed", section=section)
    if unknown := [name for name in names or () if name not in items]:
        raise Refusal(*(unknown_name(name, items, (section,)) for name in unknown))
    return items if names is None else {name: items[name] for name in names}
