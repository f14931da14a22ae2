"""The search behind every `auto`."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated, Generic, TypeVar

from reportgen.formula import Quantity
from reportgen.formula.quantity import settled
from reportgen.methods.result import Check, Result, governing_checks, worst_check
from reportgen.notice import refusal

ResultT = TypeVar("ResultT", bound=Result)
MOST_STEPS = 100_000
RATIO = Quantity("common.ratio", "", "", 2, threshold=1)


@dataclass(frozen=True)
class Trial:
    """One value that was tried, and the worst of its checks of each kind."""

    value: float
    ok: bool
    ratio: Annotated[float | None, RATIO]
    checks: tuple[Check, ...]


@dataclass(frozen=True)
class Search(Generic[ResultT]):
    """If no step passes, `found` is false and `value` is the costliest step, whose `result` shows what prevents it."""

    value: float
    result: ResultT
    found: bool
    trials: tuple[Trial, ...]


def multiples(step: float, least: float, most: float) -> list[float]:
    """The whole multiples of a step from `least` to `most`, ascending."""
    first, last = math.ceil(settled(least / step)), math.floor(settled(most / step))
    if not 0 <= last - first < MOST_STEPS:
        raise refusal("fault.no_steps", step=step, least=least, most=most)
    return [settled(count * step) for count in range(first, last + 1)]


def search(steps: Sequence[float], attempt: Callable[[float], ResultT], monotone: bool = True) -> Search[ResultT]:
    """The cheapest of `steps`, listed from cheap to costly, whose checks all pass.

    It bisects, which takes it that a costlier step does no worse. Unless `monotone`, every step is tried before it
    gives up. Whatever the checks do, the step returned has itself been calculated, and so has the next cheaper one,
    which fails.
    """
    results: dict[int, ResultT] = {}

    def passes(index: int) -> bool:
        if index not in results:
            results[index] = attempt(steps[index])
        return results[index].ok is not False

    failing, passing = -1, len(steps) - 1
    if not monotone and not passes(passing):
        passing = next((index for index in range(passing) if attempt(steps[index]).ok is not False), passing)
    found = passes(passing)
    while found and passing - failing > 1:
        middle = (failing + passing) // 2
        failing, passing = (failing, middle) if passes(middle) else (middle, passing)
    # The table of trials shows both neighbours of the answer, or the cheapest step if there is no answer.
    passes(min(passing + 1, len(steps) - 1) if found else 0)
    trials = tuple(_trial(steps[index], results[index]) for index in sorted(results))
    return Search(steps[passing], results[passing], found, trials)


def _trial(value: float, result: Result) -> Trial:
    checks = governing_checks(result.checks)
    return Trial(value, result.ok is not False, worst_check(checks).ratio if checks else None, checks)
