"""The ground before expansion: isotropic stress under its own weight, at one OCR (Noda et al., appendix 2)."""

import numpy as np

from reportgen.methods.pile_expansion.arrays import Floats
from reportgen.methods.pile_expansion.camclay import CamClay
from reportgen.methods.pile_expansion.elements import Stress
from reportgen.methods.pile_expansion.mesh import Mesh
from reportgen.methods.pile_expansion.step import State


def overburden(model: CamClay, ocr: float, surcharge: float, buoyant_weight: float, depth: Floats) -> Floats:
    """Effective stress at depths below the layer's top; `buoyant_weight` is γs − γw of the grains.

    dσ′/dz = (γs − γw)/v(σ′) integrates to σ′(v + λ) = its value at the top + (γs − γw)z.
    """

    def integral(stress: Floats) -> Floats:
        return stress * (model.specific_volume(stress, ocr) + model.compression_index)

    stress = np.full_like(depth, surcharge, dtype=float)
    wanted = integral(stress) + buoyant_weight * depth
    # The integral is concave, so Newton's method rises to the root without overshooting.
    for _ in range(12):
        stress = stress + (wanted - integral(stress)) / np.maximum(model.specific_volume(stress, ocr), 0.5)
    return stress


def ocr_for(model: CamClay, specific_volume: float, depth: float, surcharge: float, buoyant_weight: float) -> float:
    """The OCR at which the ground has `specific_volume` at `depth`. Below 1 if no overconsolidated sand is so loose."""
    at, log_ocr = np.array([depth]), 0.0
    # v falls by λ − κ per unit of ln OCR, and a little more because denser ground is heavier: this iteration contracts.
    for _ in range(30):
        ocr = float(np.exp(log_ocr))
        found = model.specific_volume(overburden(model, ocr, surcharge, buoyant_weight, at), ocr)[0]
        log_ocr = float(np.clip(log_ocr + (found - specific_volume) / model.plastic_index, -50, 50))
    return float(np.exp(log_ocr))


def ground_at_rest(model: CamClay, ocr: float, surcharge: float, buoyant_weight: float, mesh: Mesh) -> State:
    """The nodal forces of this state are the ground's loads: the surcharge and the buoyant weight."""
    at_edges = overburden(model, ocr, surcharge, buoyant_weight, mesh.heights[-1] - mesh.heights)
    p = ((at_edges[1:] + at_edges[:-1]) / 2).repeat(mesh.columns)
    return State.at_rest(model, mesh, Stress.isotropic(p, model.specific_volume(p, ocr), ocr))
