"""Axisymmetric four-node elements at finite deformation, with mean dilatation (B-bar) and their exact tangent.

Tensors in the r–z plane are complex numbers, which makes rotation a product. An increment of deformation maps
x = r + iz to αx + βx̄ and stretches the hoop by h; it turns the material by arg α and distorts it by β/ᾱ.
The stress deviator, positive in tension, is t = (σr − σz)/2 + iτ in the plane and s around the hoop.
Arrays over integration points have the shape (elements, 4).
"""

from dataclasses import dataclass

import numpy as np

from reportgen.methods.pile_expansion import camclay
from reportgen.methods.pile_expansion.arrays import Complexes, Floats, Mask
from reportgen.methods.pile_expansion.camclay import CamClay, Soil, StepFailure

_CORNERS = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
_FACTORS = 1 + _CORNERS[:, None] * _CORNERS[None] / np.sqrt(3)
_SHAPE = _FACTORS.prod(axis=-1) / 4
_SHAPE_BY_XI, _SHAPE_BY_ETA = (_CORNERS[None] * _FACTORS[..., ::-1] / 4).transpose(2, 0, 1)

# At the vertex the sand has no shear stiffness. The tangent, and only the tangent, keeps this share of G.
_LEAST_SHEAR = 1e-4

# Mean dilatation lets one corner of an element fold flat while another swells, as happens where heaving sand meets
# the pile's head. A point left with less than this share of its element's section (a quarter at first) pushes back.
_FOLDING_SHARE = 0.15
_FOLDING_PRESSURE = 1000.0


@dataclass(frozen=True)
class Stress:
    soil: Soil
    plane: Complexes
    hoop: Floats

    @classmethod
    def isotropic(cls, p: Floats, v: Floats, ocr: float) -> "Stress":
        """From one pressure and one specific volume per element."""
        p, v = (np.repeat(values[:, None], 4, axis=1) for values in (p, v))
        return cls(Soil(p, np.zeros_like(p), v, ocr * p), np.zeros_like(p, dtype=complex), np.zeros_like(p))

    @property
    def radial(self) -> Floats:
        """σ′r, positive in compression."""
        return self.soil.p + self.hoop / 2 - self.plane.real

    @property
    def vertical(self) -> Floats:
        return self.soil.p + self.hoop / 2 + self.plane.real


class Geometry:
    """The elements as they stand at the start of an increment, from their corners' coordinates."""

    def __init__(self, corners: Floats) -> None:
        r, z = corners[..., 0], corners[..., 1]
        r_xi, r_eta, z_xi, z_eta = (x @ by.T for x in (r, z) for by in (_SHAPE_BY_XI, _SHAPE_BY_ETA))
        area, radius = r_xi * z_eta - r_eta * z_xi, r @ _SHAPE.T
        by_r = (z_eta[..., None] * _SHAPE_BY_XI - z_xi[..., None] * _SHAPE_BY_ETA) / (2 * area[..., None])
        by_z = (r_xi[..., None] * _SHAPE_BY_ETA - r_eta[..., None] * _SHAPE_BY_XI) / (2 * area[..., None])
        # From nodal (r, z) displacements to Re α − 1, Im α, Re β, Im β and h − 1.
        gradient = np.zeros((len(corners), 4, 5, 8))
        gradient[..., 0::2] = np.stack([by_r, -by_z, by_r, by_z, _SHAPE / radius[..., None]], axis=2)
        gradient[..., :4, 1::2] = np.stack([by_z, by_r, -by_z, by_r], axis=2)
        self.gradient = gradient
        self.weights: Floats = 2 * np.pi * radius * area
        self.volume: Floats = self.weights.sum(axis=1)
        self.shares = self.weights / self.volume[:, None]
        self.reach: Floats = radius / radius.mean(axis=1, keepdims=True)
        self.weighted = (gradient * self.weights[..., None, None]).reshape(-1, 20, 8)

    def integrate(self, conjugate: Floats) -> Floats:
        """Nodal forces from the five work conjugates of α, β and h, given along the first axis."""
        return np.asarray(conjugate.transpose(1, 2, 0).reshape(-1, 1, 20) @ self.weighted)[:, 0]

    def mean(self, values: Floats) -> Floats:
        return np.asarray(np.einsum("ep,ep->e", values, self.shares))


class Response:
    """Stress, volume and nodal forces of every element after a displacement increment of its corners."""

    def __init__(self, model: CamClay, geometry: Geometry, before: Stress, moved: Floats, pore: Floats) -> None:
        self.geometry, self.before = geometry, before
        parts = (geometry.gradient.reshape(-1, 20, 8) @ moved[..., None]).reshape(-1, 4, 5).transpose(2, 0, 1)
        self.alpha = alpha = 1 + parts[0] + 1j * parts[1]
        self.beta = beta = parts[2] + 1j * parts[3]
        self.h = h = 1 + parts[4]
        self.area = area = (1 + parts[0]) ** 2 + parts[1] ** 2 - parts[2] ** 2 - parts[3] ** 2
        if min(area.min(), h.min()) <= 0:
            raise StepFailure
        swelling = geometry.mean(area * h)
        self.volume = geometry.volume * swelling

        self.two_g = two_g = 2 * model.shear_modulus(before.soil)
        self.plane_trial = plane = (alpha * before.plane + two_g * beta) / alpha.conj()
        self.hoop_trial = hoop = before.hoop + two_g / 3 * np.log(h * h / area)
        self.q_trial = q_trial = np.sqrt(3 * (plane.real**2 + plane.imag**2) + 2.25 * hoop**2) + 1e-30
        soil, self.tangent = camclay.update(model, before.soil, before.soil.v * swelling[:, None], q_trial)
        self.kept = soil.q / q_trial
        self.stress = Stress(soil, self.kept * plane, self.kept * hoop)

        self.shares = geometry.shares * area * h / swelling[:, None]
        self.folding = np.maximum(_FOLDING_SHARE * geometry.reach / self.shares - 1, 0)
        resistance = _FOLDING_PRESSURE * self.folding**2
        self.pressure = (geometry.mean(soil.p) + pore - (resistance * self.shares).sum(axis=1))[:, None] + resistance
        self.conjugate = self._conjugate(self.stress.plane, self.stress.hoop, self.pressure)
        self.forces = geometry.integrate(self.conjugate)

    def _conjugate(self, plane: Complexes, hoop: Floats, pressure: Floats | float) -> Floats:
        """The first Piola stress, as the work conjugates of α, β and h. It is linear in the Cauchy stress given."""
        mean, twice_h = -hoop / 2 - pressure, 2 * self.h
        on_alpha = mean * (twice_h * self.alpha) - plane * (twice_h * self.beta.conj())
        on_beta = plane * (twice_h * self.alpha.conj()) - mean * (twice_h * self.beta)
        return np.stack([on_alpha.real, on_alpha.imag, on_beta.real, on_beta.imag, (hoop - pressure) * self.area])

    def stiffness(self) -> tuple[Floats, Floats]:
        """The derivatives by the corners' displacements of the nodal forces (8 × 8) and of the volume (8)."""
        geometry, tangent, alpha, beta, h = self.geometry, self.tangent, self.alpha, self.beta, self.h
        area_by = 2 * np.stack([alpha.real, alpha.imag, -beta.real, -beta.imag])
        swelling_by = np.concatenate([area_by * h, self.area[None]])
        volume_by = geometry.integrate(swelling_by)
        v_by = volume_by * (self.stress.soil.v[:, 0] / self.volume)[:, None]

        # Derivatives by the five parts of the deformation run along a new first axis.
        old, trial, two_g = self.before.plane, self.plane_trial, self.two_g
        plane_by = np.stack([old - trial, 1j * (old + trial), two_g, 1j * two_g, 0 * two_g]) * (1 / alpha.conj())
        hoop_by = two_g / 3 * np.concatenate([area_by / -self.area, 2 / h[None]])
        plane_unit, hoop_unit = trial / self.q_trial, self.hoop_trial / self.q_trial
        q_by = 3 * (plane_unit.conj() * plane_by).real + 2.25 * hoop_unit * hoop_by
        kept = np.maximum(self.kept, _LEAST_SHEAR)
        along = (tangent.q_by_q - self.kept) * q_by
        moduli = self._conjugate(kept * plane_by + plane_unit * along, kept * hoop_by + hoop_unit * along, 0.0)
        self._add_geometric(moduli, area_by)

        local = np.ascontiguousarray(moduli.transpose(2, 3, 0, 1)) @ geometry.gradient
        matrix = geometry.weighted.mT @ local.reshape(-1, 20, 8)
        # The points of an element share one specific volume and one mean pressure.
        force_by_v = geometry.integrate(self._conjugate(plane_unit * tangent.q_by_v, hoop_unit * tangent.q_by_v, 0.0))
        p_by = geometry.integrate(q_by * tangent.p_by_q) / geometry.volume[:, None]
        p_by += geometry.mean(tangent.p_by_v)[:, None] * v_by
        matrix += np.stack([force_by_v, -volume_by], axis=2) @ np.stack([v_by, p_by], axis=1)
        if (folded := self.folding.any(axis=1)).any():
            matrix[folded] += self._unfolding(folded, swelling_by[:, folded], volume_by[folded, None])
        return matrix, volume_by

    def _unfolding(self, folded: Mask, swelling_by: Floats, volume_by: Floats) -> Floats:
        """The stiffness that the resistance to folding adds to the elements in which it acts."""
        shares, folding = self.shares[folded, :, None], self.folding[folded, :, None]
        own = np.einsum("kep,epkd->epd", swelling_by, self.geometry.weighted.reshape(-1, 4, 5, 8)[folded])
        apart = own - shares * volume_by
        forces_by_share = folding * (2 * (folding + 1) / shares * apart + folding * volume_by)
        return np.asarray(_FOLDING_PRESSURE * forces_by_share.mT @ apart / self.volume[folded, None, None])

    def _add_geometric(self, moduli: Floats, area_by: Floats) -> None:
        """How the Piola stress changes with the deformation while the Cauchy stress stays the same."""
        mean = -self.h * (self.stress.hoop + 2 * self.pressure)
        plane = 2 * self.h * self.stress.plane
        for part, sign in enumerate((1, 1, -1, -1)):
            moduli[part, part] += sign * mean
        for (row, column), term in {
            (2, 0): plane.real,
            (3, 0): plane.imag,
            (2, 1): plane.imag,
            (3, 1): -plane.real,
        }.items():
            moduli[row, column] += term
            moduli[column, row] -= term
        moduli[:4, 4] += self.conjugate[:4] / self.h
        moduli[4, :4] += (self.stress.hoop - self.pressure) * area_by
