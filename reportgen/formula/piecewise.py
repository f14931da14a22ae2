"""Formulas that change with the range of one expression."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from reportgen.formula.expression import Condition, Expression, Operand, Values, as_expression


@dataclass(frozen=True, eq=False)
class Piecewise(Expression):
    """`branches[i]` applies up to `bounds[i]`, and the last branch beyond the last bound."""

    bounds: tuple[Condition, ...]
    branches: tuple[Expression, ...]

    @property
    def subject(self) -> Expression:
        return self.bounds[0].left

    def taken(self, values: Values) -> int:
        return next((i for i, bound in enumerate(self.bounds) if bound.holds(values)), len(self.bounds))

    def evaluate(self, values: Values) -> Any:
        if not any(isinstance(value, np.ndarray) for value in values.values()):
            return self.branches[self.taken(values)].evaluate(values)
        # Each branch sees its own elements only, since it may be undefined on the others.
        spread = dict(zip(values, np.broadcast_arrays(*values.values()), strict=True))
        taken = np.select([bound.holds(spread) for bound in self.bounds], range(len(self.bounds)), len(self.bounds))
        result = np.empty(taken.shape)
        for index, branch in enumerate(self.branches):
            if (chosen := taken == index).any():
                result[chosen] = branch.evaluate({quantity: array[chosen] for quantity, array in spread.items()})
        return result

    def parts(self) -> tuple[Expression, ...]:
        return (*self.branches, self.subject, *(bound.right for bound in self.bounds))


def piecewise(*ranges: tuple[Condition, Operand], otherwise: Operand) -> Expression:
    """`piecewise((X <= 5, 0), (X <= 10, X - 5), otherwise=5)`: ascending bounds on one subject.

    It stands as the whole right-hand side of an equation.
    """
    bounds = tuple(bound for bound, _ in ranges)
    if any(bound.left is not bounds[0].left for bound in bounds):
        raise ValueError("every range must bound the same expression")
    return Piecewise(bounds, tuple(map(as_expression, (*(branch for _, branch in ranges), otherwise))))
