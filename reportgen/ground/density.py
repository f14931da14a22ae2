"""The relative density of sand from its N value."""

from reportgen.formula import Equation, Quantity, Source, sqrt
from reportgen.ground.quantities import EFFECTIVE_STRESS, N_VALUE

INITIAL_DENSITY = Quantity("ground.initial_density", "D_r0", "%", 1)
CONFINEMENT = 0.7 + EFFECTIVE_STRESS / 98

initial_density = Equation(INITIAL_DENSITY, 21 * sqrt(N_VALUE / CONFINEMENT), Source("mori", "paper", "table 1"))
