"""One published value beside ours, and the projects that produce ours."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from reportgen.project import ProjectFile, calculate
from reportgen.project.schema import validate


@dataclass(frozen=True)
class Compared:
    """`published` is text, so that it keeps the digits that were printed. A tolerance may be "10%"."""

    item: str
    published: str
    ours: float
    tolerance: float | str

    @property
    def holds(self) -> bool:
        published = float(self.published)
        allowed = (
            abs(published) * float(self.tolerance[:-1]) / 100 if isinstance(self.tolerance, str) else self.tolerance
        )
        return abs(self.ours - published) <= allowed

    def row(self) -> str:
        ours = f"{self.ours:.{len(self.published.partition('.')[2]) + 1}f}"
        cells = (
            self.item,
            self.published.replace("-", "−"),
            ours.replace("-", "−"),
            str(self.tolerance).replace("%", " %"),
        )
        return f"| {' | '.join(cells)} | {'yes' if self.holds else '**no**'} |"


@dataclass(frozen=True)
class Section:
    title: str
    note: str
    compare: Callable[[], Iterable[Compared]]
    slow: bool = False

    def text(self) -> str:
        head = "| Item | Published | Ours | Tolerance | Holds |\n|---|--:|--:|--:|---|"
        return (
            "\n".join((f"## {self.title}\n", f"{self.note}\n", head, *(each.row() for each in self.compare()))) + "\n"
        )


def result_of(calculation: dict[str, Any], **sections: object) -> Any:
    """The result of one calculation in a project that holds nothing else but `sections`."""
    project = validate({"format": 1, "project": {"title": "–"}, "calculations": {"it": calculation}, **sections})
    return calculate(ProjectFile(project)).results["it"]
