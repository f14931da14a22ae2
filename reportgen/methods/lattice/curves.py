"""The curves behind one depth's result, for plotting."""

import numpy as np
from numpy.typing import NDArray

from reportgen.formula import Quantity
from reportgen.ground.quantities import EFFECTIVE_STRESS, REFERENCE_STRAIN
from reportgen.methods.lattice import equations as eq
from reportgen.methods.lattice.confinement import modulus_ratio_at
from reportgen.methods.lattice.inputs import Lattice
from reportgen.methods.lattice.results import LatticeRow
from reportgen.methods.liquefaction.improvement import FL_AFTER
from reportgen.methods.result import quantities_of

Array = NDArray[np.float64]


def _known(row: LatticeRow) -> dict[Quantity, float]:
    return {quantity: getattr(row, name) for name, quantity in quantities_of(LatticeRow).items()}


def modulus_ratios(row: LatticeRow, strains: Array) -> Array:
    known = _known(row)
    return np.array([modulus_ratio_at(strain, known[REFERENCE_STRAIN], known[eq.BETA]) for strain in strains])


def stresses(row: LatticeRow, strains: Array) -> Array:
    moduli = eq.soil_modulus.array({**_known(row), eq.MODULUS_RATIO: modulus_ratios(row, strains)})
    return eq.soil_stress.array({eq.SOIL_MODULUS: moduli, eq.STRAIN: strains})


def strain_under(row: LatticeRow, stress: float) -> float:
    return eq.curve_strain.value({**_known(row), eq.CURVE_STRESS: stress})


def strength(row: LatticeRow) -> float:
    """The shear stress at which the soil liquefies."""
    known = _known(row)
    return known[eq.STRENGTH_RATIO] * known[EFFECTIVE_STRESS]


def pore_pressure_ratios(inputs: Lattice, row: LatticeRow, soil_stresses: Array) -> Array:
    safety = eq.fl_after.array({**_known(row), eq.SOIL_STRESS: soil_stresses})
    damage = eq.damage.array({FL_AFTER: safety, eq.SLOPE: inputs.strength_slope})
    return eq.pore_pressure_ratio.array({eq.DAMAGE: damage, eq.BUILD_UP: inputs.pore_pressure_constant})


def velocity_ratios(along: float, across: float, wall_velocity_ratios: Array) -> Array:
    """One line of the design chart."""
    grid = {eq.ALONG: along, eq.ACROSS: across, eq.SOIL_MODULUS: 1.0}
    moduli = eq.equivalent_modulus.array({**grid, eq.STIFFNESS_RATIO: wall_velocity_ratios**2})
    return eq.velocity_ratio.array({**grid, eq.EQUIVALENT_MODULUS: moduli})
