"""The compression of one sublayer by the mv, Cc and e–log p methods."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from reportgen.formula import DERIVED, Equation, Quantity, Source, Worksheet, log10, piecewise
from reportgen.ground import quantities as q
from reportgen.ground.curves import Curve
from reportgen.methods.settlement import quantities as s
from reportgen.methods.settlement.loads import Array

_P0, _P1, _PC, _H = s.INITIAL_STRESS, s.FINAL_STRESS, q.YIELD_STRESS, s.SUBLAYER
_VIRGIN = q.COMPRESSION_INDEX / (1 + q.VOID_RATIO) * _H * log10(_P1 / _PC)
_RECOMPRESSION = q.SWELLING_INDEX / (1 + q.VOID_RATIO) * _H

final_stress = Equation(_P1, _P0 + s.INCREMENT, s.paper("eq. 4.1"))
by_mv = Equation(s.SHARE, q.MV * s.INCREMENT * _H, s.paper("table 4.4"))
by_mv_underconsolidated = Equation(s.SHARE, q.MV * (_P1 - _PC) * _H, DERIVED)
by_cc = Equation(s.SHARE, piecewise((_P1 <= _PC, 0), otherwise=_VIRGIN), s.paper("eq. 4.1"))
by_cc_and_cs = Equation(
    s.SHARE,
    piecewise((_P1 <= _PC, _RECOMPRESSION * log10(_P1 / _P0)), otherwise=_RECOMPRESSION * log10(_PC / _P0) + _VIRGIN),
    Source("tsuboi", "derived", "eq. 4.1"),
)
by_void_ratio = Equation(s.SHARE, (q.VOID_RATIO - s.FINAL_VOID_RATIO) / (1 + q.VOID_RATIO) * _H, s.paper("table 4.4"))


@dataclass(frozen=True)
class Law:
    """How a sublayer compresses under first loading.

    `curve` gives mv or the void ratio. `swelling` is the slope of unloading over that of first loading, Cs/Cc,
    or None if it is not known.
    """

    equation: Equation
    known: Mapping[Quantity, float]
    curve: Curve | None = None
    swelling: float | None = field(default=None, kw_only=True)

    @property
    def start(self) -> float:
        """The effective stress at the outset, which is below the overburden in underconsolidated clay."""
        return min(self.known[_P0], self.known[_PC])

    def strain(self, stress: ArrayLike) -> Array:
        """The strain once the effective stress has risen to `stress`."""
        stress = np.array(stress, dtype=float, ndmin=1)
        known = {**self.known, **self._read(stress), _P1: stress, s.INCREMENT: stress - self.known[_P0]}
        return self.equation.array(known) / self.known[_H]

    def apply(self, sheet: Worksheet) -> float:
        """Work out the settlement on a sheet that knows the increase in stress."""
        for quantity, value in self.known.items():
            sheet[quantity] = value
        for quantity, read in self._read(sheet.solve(final_stress)).items():
            sheet[quantity] = float(read)
        return sheet.solve(self.equation)

    def stresses_to(self, greatest: float, count: int) -> Array:
        """Stresses from the outset upwards, with the corner at pc among them."""
        return np.union1d(np.geomspace(self.start, greatest, count), [min(self.known[_PC], greatest)])

    def stress_at(self, strain: ArrayLike, greatest: float) -> Array:
        """The inverse of `strain`, up to the stress `greatest`. Where the law is flat, the highest stress."""
        stresses = self.stresses_to(greatest, 400)
        strains = np.maximum.accumulate(self.strain(stresses))
        rising = np.append(np.diff(strains) > 0, True)
        return np.asarray(np.interp(np.asarray(strain), strains[rising], stresses[rising]))

    @property
    def elastic_strain(self) -> float:
        """The strain that is wholly recovered on unloading."""
        overconsolidated = self.known[_PC] > self.start and self.equation is not by_mv
        return float(self.strain(self.known[_PC])[0]) if overconsolidated else 0.0

    def _read(self, stress: Array | float) -> dict[Quantity, Array]:
        if self.curve is None:
            return {}
        if self.equation is by_void_ratio:
            return {s.FINAL_VOID_RATIO: self.curve.at(stress)}
        return {q.MV: rising_mv(self.curve, self.start, stress)}


def rising_mv(curve: Curve, start: float, stress: ArrayLike) -> Array:
    """mv at the mean stress, raised where the curve falls so steeply that a lighter load would compress more."""
    mean = (start + np.asarray(stress)) / 2
    falls = -np.diff(np.log(curve.values)) / np.diff(np.log(curve.pressure))
    steep = falls[falls > 1]
    # mv·Δp can peak only at a point of the curve, or where its derivative on a steep stretch is nil.
    peaks = np.append(curve.pressure, start * steep / (steep - 1))
    passed = np.where(peaks < mean[..., None], curve.at(peaks) * (peaks - start), 0).max(axis=-1)
    return np.asarray(np.maximum(curve.at(mean), passed / np.maximum(mean - start, 1e-9)))
