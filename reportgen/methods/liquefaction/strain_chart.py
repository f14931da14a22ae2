"""The AIJ chart of cyclic shear strain, in bands, as digitised in ns03909/PileDesign_0."""

import numpy as np

from reportgen.formula import Quantity

LEAST_NA = Quantity("liquefaction.least_na", "", "", 2)

STRESS_RATIOS = (0.05, 0.08, 0.10, 0.15, 0.20, 0.30, 0.40, 0.50, 0.60)
# By γcy in %: the least Na of its band at each of those stress ratios.
_BANDS = {
    0.5: (0, 5.25, 7.70, 13.00, 16.60, 20.75, 22.25, 22.75, 22.50),
    1.0: (0, 4.75, 6.95, 11.25, 13.85, 16.50, 17.25, 17.50, 17.00),
    2.0: (0, 4.25, 5.75, 8.50, 10.00, 11.05, 11.20, 11.10, 10.75),
    4.0: (0, 3.20, 4.50, 5.85, 6.50, 6.55, 6.25, 6.00, 5.70),
}
_BELOW_THE_BANDS = 8.0
# The same as table rows, whose columns are named by their place in STRESS_RATIOS.
ROWS = tuple({"strain": strain, **{str(i): na for i, na in enumerate(least)}} for strain, least in _BANDS.items())


def bands_at(stress_ratio: float) -> dict[float, float]:
    """The least Na of each strain."""
    return {strain: float(np.interp(stress_ratio, STRESS_RATIOS, least)) for strain, least in _BANDS.items()}


def cyclic_strain(na: float, stress_ratio: float) -> float:
    """γcy in % of a slice that liquefies, which is never taken below 0.5 %."""
    return next((strain for strain, least in bands_at(stress_ratio).items() if na >= least), _BELOW_THE_BANDS)
