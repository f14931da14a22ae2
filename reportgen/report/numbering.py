"""Numbers of chapters, sections, equations, figures, tables and references, and what has been printed so far."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from itertools import groupby

from reportgen.formula import Equation, Quantity, Source
from reportgen.formula.equation import Step
from reportgen.notice import Notice


@dataclass(frozen=True)
class Heading:
    place: tuple[int, ...]
    title: object

    @property
    def number(self) -> str:
        return ".".join(map(str, self.place))

    @property
    def anchor(self) -> str:
        return "s" + "-".join(map(str, self.place))


class Numbering:
    def __init__(self) -> None:
        self.headings: list[Heading] = []
        self.references: list[str] = []
        self._chapter = 0
        self._counts: Counter[str] = Counter()
        self._equations: dict[Equation, str] = {}
        self._explained: set[Quantity] = set()
        self._seen: set[Hashable] = set()

    def chapter(self, number: int, title: object) -> Heading:
        self._chapter, self._counts, self._explained = number, Counter(), set()
        return self._heading((number,), title)

    def section(self, title: object) -> Heading:
        self._counts["section"] += 1
        return self._heading((self._chapter, self._counts["section"]), title)

    def next(self, kind: str) -> str:
        self._counts[kind] += 1
        return f"{self._chapter}.{self._counts[kind]}"

    def first_time(self, key: Hashable) -> bool:
        """True once in a report, for theory that many chapters or cases share."""
        new = key not in self._seen
        self._seen.add(key)
        return new

    def first_in_chapter(self, key: Hashable) -> bool:
        return self.first_time((self._chapter, key))

    def cite(self, reference: str) -> str:
        if reference not in self.references:
            self.references.append(reference)
        return f"[{self.references.index(reference) + 1}]"

    def equation_number(self, equation: Equation) -> str | None:
        return self._equations.get(equation)

    def introduce(self, things: Iterable[Equation | Step]) -> tuple[list[Equation], list[str]]:
        """Numbers the equations not yet printed and returns them, with the numbers of those printed before."""
        equations = dict.fromkeys(thing.equation if isinstance(thing, Step) else thing for thing in things)
        earlier = [f"({number})" for equation, number in self._equations.items() if equation in equations]
        new = [equation for equation in equations if equation not in self._equations]
        self._equations |= {equation: self.next("equation") for equation in new}
        return new, earlier

    def unexplained(self, things: Iterable[Equation | Quantity]) -> list[Quantity]:
        """The quantities that no legend in this chapter has explained yet."""
        each = (q for thing in things for q in (thing.legend if isinstance(thing, Equation) else [thing]))
        new = [quantity for quantity in dict.fromkeys(each) if quantity not in self._explained]
        self._explained.update(new)
        return new

    def sources(self, equations: Iterable[Equation]) -> list[Notice]:
        """Where the equations come from, neighbours with one source together."""
        runs = [list(run) for _, run in groupby(equations, key=lambda equation: self._credit(equation.source))]
        return [
            Notice(
                "report.source_of",
                {
                    "numbers": "–".join(dict.fromkeys(f"({self._equations[e]})" for e in (run[0], run[-1]))),
                    "source": self._credit(run[0].source),
                },
            )
            for run in runs
        ]

    def _credit(self, source: Source) -> Notice:
        if source.reference is None:
            return Notice("report.source_recalled_alone" if source.status == "recalled" else "report.source_derived")
        place = re.fullmatch(r"(eq|table|fig|section|appendix)\.? (.+)", source.place)
        where = Notice(f"report.place_{place[1]}", {"number": place[2]}) if place else source.place
        code = {"recalled": "report.source_recalled", "derived": "report.source_adapted"}.get(source.status)
        return Notice(code or "report.source_cited", {"reference": self.cite(source.reference), "place": where})

    def _heading(self, place: tuple[int, ...], title: object) -> Heading:
        self.headings.append(Heading(place, title))
        return self.headings[-1]
