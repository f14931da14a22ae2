"""One-dimensional consolidation of all layers at once, with radial flow to drains.

    ∂ε/∂t = −∂/∂z(cv·mv ∂u/∂z) + mv·λ·u,    u = (ε∞ − ε)/mv

ε∞ is the strain at which the soil would come to rest under the load of the day. With ε∞ = mv·σ this is Terzaghi's
equation with Barron's term. Written in strain, it also takes a curved law of compression and stays linear.

Finite volumes conserve water. The two-stage, L-stable Runge–Kutta method of Alexander damps the jump of a load put
on at once. Both are of second order.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from reportgen.methods.settlement.loads import Array

CELLS = 300
LEAST_CELLS_IN_SLAB = 6
# After each break in the loading, steps grow geometrically from about FIRST_SPAN × GROWTH days.
FIRST_SPAN, GROWTH = 0.1, 0.12
# Time constants after the last break, by which all but a billionth has happened.
_TO_REST = 21
_GAMMA = 1 - math.sqrt(0.5)


@dataclass(frozen=True)
class Slab:
    """Uniform soil. `strain` gives ε∞ under first loading on some days, and `drain_rate` λ between some depths.

    Beyond `elastic_strain`, unloading recovers only the share `swelling` of the compression.
    """

    top: float
    bottom: float
    mv: float
    cv: float
    strain: Callable[[Array], Array]
    drain_rate: Callable[[Array, Array], Array]
    swelling: float = 1.0
    elastic_strain: float = 0.0


@dataclass(frozen=True)
class Body:
    """Slabs in contact. Water leaves each end through a resistance Σh/(cv·mv): 0 if drained, infinite if sealed."""

    slabs: Sequence[Slab]
    above: float
    below: float


@dataclass(frozen=True)
class Solution:
    """Rows are `days`, and columns are slabs. `rates` hold at the end of each step, and `outflow` is cumulative."""

    days: Array
    settlement: Array
    rates: Array
    outflow: Array

    def at(self, days: ArrayLike) -> Array:
        """Each slab's settlement, on the parabola through both ends of a step and the rate at its end."""
        days = np.clip(np.array(days, dtype=float, ndmin=1), 0, self.days[-1])
        after = np.maximum(np.searchsorted(self.days, days), 1)
        step = (self.days[after] - self.days[after - 1])[:, None]
        back = (self.days[after] - days)[:, None] / step
        first, last, slope = self.settlement[after - 1], self.settlement[after], step * self.rates[after]
        curve = last - back * slope + back**2 * (first - last + slope)
        return np.asarray(np.clip(curve, np.minimum(first, last), np.maximum(first, last)))

    def total(self, day: float) -> float:
        return float(self.at(day).sum())

    def beyond(self, settlement: float) -> float:
        """By how much the total at rest exceeds a value. Rounding drops what the solver leaves short of rest."""
        return max(0.0, round(float(self.settlement[-1].sum()) - settlement, 7))

    @property
    def rest_day(self) -> float:
        """The day from which less than 1 % of the movement is left."""
        gap = np.abs(self.settlement - self.settlement[-1]).sum(axis=1)
        return float(self.days[gap > 0.01 * gap.max()].max(initial=1))

    def day_of(self, settlement: float) -> float | None:
        """The first day on which the total reaches a value."""
        reached = self.settlement.sum(axis=1) >= settlement
        if not reached.any():
            return None
        index = int(reached.argmax())
        days = np.linspace(self.days[max(index - 1, 0)], self.days[index], 65)
        return float(np.interp(settlement, np.maximum.accumulate(self.at(days).sum(axis=1)), days))


@dataclass(frozen=True)
class _Mesh:
    """Cells, and the conductances from each to the next and out of the soil."""

    slab: Array
    size: Array
    storage: Array
    between: Array
    out: Array

    @property
    def diagonal(self) -> Array:
        return np.asarray(self.out + np.append(self.between, 0) + np.append(0, self.between))


def _mesh(bodies: Sequence[Body], refinement: int) -> _Mesh:
    thickness = sum(slab.bottom - slab.top for body in bodies for slab in body.slabs)
    parts, numbered = [], 0
    for body in bodies:
        cells = []
        for number, slab in enumerate(body.slabs, start=numbered):
            count = max(LEAST_CELLS_IN_SLAB, round(CELLS * (slab.bottom - slab.top) / thickness)) * refinement
            faces = np.linspace(slab.top, slab.bottom, count + 1)
            rate = slab.drain_rate(faces[:-1], faces[1:])
            cells.append(np.broadcast_arrays(number, np.diff(faces), slab.mv, slab.cv, rate))
        numbered += len(body.slabs)
        owner, size, mv, cv, rate = np.hstack(cells)
        half, out = size / (2 * cv * mv), size * mv * rate
        out[0] += 1 / (half[0] + body.above)
        out[-1] += 1 / (half[-1] + body.below)
        parts.append((owner, size, size * mv, np.append(1 / (half[:-1] + half[1:]), 0), out))
    owner, size, storage, between, out = np.hstack(parts)
    return _Mesh(owner, size, storage, between[:-1], out)


def _days(breaks: Sequence[float], refinement: int) -> Array:
    days = [np.zeros(1)]
    for start, end in pairwise(breaks):
        reach = math.log1p((end - start) / FIRST_SPAN)
        elapsed = FIRST_SPAN * np.expm1(np.linspace(0, reach, math.ceil(reach / GROWTH) * refinement + 1)[1:-1])
        days.append(np.append(start + elapsed, end))
    return np.concatenate(days)


def solve(bodies: Sequence[Body], breaks: Sequence[float], unloading: float | None, refinement: int = 1) -> Solution:
    """From day 0 to rest. `breaks` start at 0; `unloading` is the first of them from which any load falls.

    Every body needs an outlet. `refinement` divides every cell and step.
    """
    from scipy.linalg.lapack import dptsv

    slabs, mesh = [slab for body in bodies for slab in body.slabs], _mesh(bodies, refinement)
    owner, diagonal = mesh.slab.astype(int), mesh.diagonal
    # The norm of the inverse operator bounds the slowest time constant.
    slowest = float(dptsv(diagonal, -mesh.between, mesh.storage)[2].max())
    days = _days([*breaks, breaks[-1] + 2.0 ** math.ceil(math.log2(_TO_REST * slowest + 1))], refinement)
    steps = np.diff(days)
    midway = np.column_stack([slab.strain(days[:-1] + _GAMMA * steps) for slab in slabs])
    ending = np.column_stack([slab.strain(days[1:]) for slab in slabs])
    kept = np.array([1 - slab.swelling for slab in slabs])[owner]
    elastic = np.array([slab.elastic_strain for slab in slabs])[owner]

    def implicit(start: Array, loaded: Array, weight: float, greatest: Array | None) -> tuple[Array, float]:
        """One backward step: the compression of each cell, and the water that left."""
        rest = loaded[owner]
        if greatest is not None:
            rest += kept * np.maximum(greatest / mesh.size - np.maximum(rest, elastic), 0)
        rest *= mesh.size
        excess = dptsv(mesh.storage + weight * diagonal, -weight * mesh.between, rest - start)[2]
        return rest - mesh.storage * excess, weight * float(mesh.out @ excess)

    starts = np.flatnonzero(np.diff(owner, prepend=-1))
    settlement, rates = np.zeros((2, len(days), len(slabs)))
    outflow, compression, greatest = np.zeros(len(days)), np.zeros(len(owner)), None
    for index, step in enumerate(steps):
        if unloading is not None and days[index] >= unloading:
            greatest = compression if greatest is None else np.maximum(greatest, compression)
        inner, first_out = implicit(compression, midway[index], _GAMMA * step, greatest)
        ahead = compression + (1 / _GAMMA - 1) * (inner - compression)
        compression, second_out = implicit(ahead, ending[index], _GAMMA * step, greatest)
        settlement[index + 1] = np.add.reduceat(compression, starts)
        rates[index + 1] = np.add.reduceat(compression - ahead, starts) / (_GAMMA * step)
        outflow[index + 1] = outflow[index] + (1 / _GAMMA - 1) * first_out + second_out
    return Solution(days, settlement, rates, outflow)
