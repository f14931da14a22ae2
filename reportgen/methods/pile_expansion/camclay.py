"""The subloading Cam-clay model (Noda et al., appendix 1), integrated by an implicit return in p′ and q.

    yield       ln p′ + η/M = ln R + ln pc          η = q/p′, R = 1/OCR
    elasticity  K = v p′/κ, G = 3K(1 − 2ν)/(2 + 2ν)
    flow        dεv = (M − η) dμ, dεs = dμ          at the vertex q = 0, dεs is anything up to dμ
    hardening   d ln pc = v dεv/(λ − κ), dR = −ν₂ ln R ‖dε‖

Pressures are in kPa and positive in compression; εv and εs are plastic strains.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from reportgen.methods.pile_expansion.arrays import Floats, Mask

REFERENCE_PRESSURE = 98.0
_TOLERANCE = 1e-10
_MAX_ITERATIONS = 60


class StepFailure(ArithmeticError):
    """An increment too large to solve. A smaller one may succeed."""


@dataclass(frozen=True)
class CamClay:
    compression_index: float
    swelling_index: float
    critical_state_ratio: float
    poisson_ratio: float
    specific_volume_at_98: float
    subloading_rate: float

    @property
    def plastic_index(self) -> float:
        return self.compression_index - self.swelling_index

    def specific_volume(self, p: Floats, ocr: float) -> Floats:
        """On isotropic unloading from `ocr` times `p`."""
        swelled = self.specific_volume_at_98 - self.plastic_index * float(np.log(ocr))
        return swelled - self.compression_index * np.log(p / REFERENCE_PRESSURE)

    def shear_modulus(self, state: "Soil") -> Floats:
        ratio = 1.5 * (1 - 2 * self.poisson_ratio) / (1 + self.poisson_ratio)
        return ratio * state.v * state.p / self.swelling_index


@dataclass(frozen=True)
class Soil:
    """The state at a set of points: mean and deviator stress, specific volume, and the normal yield surface's size."""

    p: Floats
    q: Floats
    v: Floats
    pc: Floats

    def ocr(self, model: CamClay) -> Floats:
        return np.maximum(self.pc / self.p * np.exp(-self.q / (self.p * model.critical_state_ratio)), 1.0)


class Tangent(NamedTuple):
    """Derivatives of p′ and q by the elastic trial q and by the specific volume."""

    p_by_q: Floats
    p_by_v: Floats
    q_by_q: Floats
    q_by_v: Floats


def update(model: CamClay, before: Soil, v: Floats, q_trial: Floats) -> tuple[Soil, Tangent]:
    """The state after an increment that ends at specific volume `v`, and at `q_trial` if it were elastic."""
    step = _Return(model, before, v, q_trial)
    at = step.solve()
    q = np.where(step.plastic, np.maximum(q_trial - step.three_g * at.mu, 0.0), q_trial)
    pc = before.pc * np.exp(before.v * (model.critical_state_ratio - at.eta) * at.mu / model.plastic_index)
    return Soil(at.p, q, v, pc), step.tangent(at)


class _Point(NamedTuple):
    """Where a plastic multiplier μ leads, with the yield condition met, and the slopes by μ."""

    mu: Floats
    eta: Floats
    p: Floats
    eta_slope: Floats
    p_slope: Floats
    growth: Floats  # d ln R/d‖ε‖ over ‖ε‖
    spread: Floats  # the denominator of η


class _Return:
    """The yield condition gives η in closed form for any μ, which leaves one bracketed equation: q(μ) = η p′.

    G, v and the direction in ‖dε‖ are those at the start of the increment.
    """

    def __init__(self, model: CamClay, before: Soil, v: Floats, q_trial: Floats) -> None:
        self.model, self.q_trial = model, q_trial
        self.m = m = model.critical_state_ratio
        self.three_g = 3 * model.shear_modulus(before)
        self.log_p_trial = np.log(before.p) + (before.v - v) / model.swelling_index
        self.overshoot = self.log_p_trial - np.log(before.pc)
        self.elastic_rate = before.v / model.swelling_index
        self.total_rate = self.elastic_rate + before.v / model.plastic_index
        self.dilatancy = (m - before.q / before.p) ** 2 / 3
        self.all_shear = q_trial / self.three_g

        # dR = ν₂ φ (1 − R) ‖dε‖ with φ = −ln R/(1 − R), which varies slowly: held fixed, it integrates exactly.
        ratio = np.minimum(1 / before.ocr(model), 1 - 1e-14)
        self.ratio, self.gap, log_ratio = ratio, 1 - ratio, np.log(ratio)
        self.closing_rate = -model.subloading_rate * log_ratio / self.gap

        excess = self.overshoot - log_ratio
        self.plastic: Mask = excess + q_trial * np.exp(-self.log_p_trial) / m > 100 * _TOLERANCE
        self.most = np.maximum(self.all_shear, excess / (self.total_rate * m))
        self.vertex: Mask = np.zeros_like(self.plastic)

    def at(self, mu: Floats) -> _Point:
        shear = np.minimum(mu, self.all_shear)
        strain = np.sqrt(self.dilatancy * mu**2 + 1.5 * shear**2) + 1e-100
        closed = -self.gap * np.expm1(-self.closing_rate * strain)
        ratio = self.ratio + closed
        growth = self.closing_rate * (self.gap - closed) / (ratio * strain)
        spread = 1 / self.m + self.total_rate * mu
        eta = (np.log(ratio) - self.overshoot + self.total_rate * self.m * mu) / spread
        below = self.m - eta
        eta_slope = (growth * mu * (self.dilatancy + 1.5 * ~self.vertex) + self.total_rate * below) / spread
        p = np.exp(self.log_p_trial - self.elastic_rate * below * mu)
        return _Point(mu, eta, p, eta_slope, p * self.elastic_rate * (eta_slope * mu - below), growth, spread)

    def solve(self) -> _Point:
        """Newton's method, with bisection wherever it leaves the bracket."""
        at = self.at(self.all_shear * self.plastic)
        self.vertex = self.plastic & (at.eta <= 0)
        low, high = self.all_shear * self.vertex, np.where(self.vertex, self.most, at.mu)
        stiffness = self.three_g * ~self.vertex
        for _ in range(_MAX_ITERATIONS):
            residual = (stiffness * (self.all_shear - at.mu) - at.eta * at.p) * self.plastic
            open_ = np.abs(residual) > _TOLERANCE * (at.p + self.q_trial)
            if not open_.any():
                return at
            low, high = np.where(residual > 0, at.mu, low), np.where(residual < 0, at.mu, high)
            slope = stiffness + at.eta_slope * at.p + at.eta * at.p_slope
            mu = at.mu + residual * open_ / np.maximum(slope, 1e-100)
            at = self.at(np.where((mu >= low) & (mu <= high), mu, (low + high) / 2))
        raise StepFailure

    def tangent(self, at: _Point) -> Tangent:
        cone = ~self.vertex
        p_by_eta = at.p * self.elastic_rate * at.mu
        # First at a fixed μ, by the trial ln p′ (x) and the trial q; then μ moves so that q = η p′ still holds.
        eta_by_x = -1 / at.spread
        eta_by_q = self.vertex * at.growth * 1.5 * self.all_shear / (self.three_g * at.spread)
        p_by_x, p_by_q = at.p + p_by_eta * eta_by_x, p_by_eta * eta_by_q
        slope = np.where(self.plastic, self.three_g * cone + at.eta_slope * at.p + at.eta * at.p_slope, np.inf)
        mu_by_x = -(eta_by_x * at.p + at.eta * p_by_x) / slope
        mu_by_q = (cone - eta_by_q * at.p - at.eta * p_by_q) / slope
        x_by_v = -1 / self.model.swelling_index
        return Tangent(
            p_by_q=p_by_q + at.p_slope * mu_by_q,
            p_by_v=(p_by_x + at.p_slope * mu_by_x) * x_by_v,
            q_by_q=cone * (1 - self.three_g * mu_by_q),
            q_by_v=-x_by_v * cone * self.three_g * mu_by_x,
        )
