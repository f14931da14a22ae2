"""The quantities of pile expansion, the equations around the analysis, and those of its model as they are printed."""

from reportgen.formula import DERIVED, PI, Equation, Quantity, Source, ln, sqrt
from reportgen.methods.layout import CELL_AREA, DIAMETER, SPACING

THICKNESS = Quantity("pile_expansion.thickness", "H", "m", 2, exact=True)
SURCHARGE = Quantity("pile_expansion.surcharge", "q_0", "kN/m²", 1, exact=True)
CASING_DIAMETER = Quantity("pile_expansion.casing_diameter", "d_c", "m", 2, exact=True)
RATE = Quantity("pile_expansion.rate", "V_e", "m/min", 3, exact=True)
LIFT = Quantity("pile_expansion.lift", "h_l", "m", 2, exact=True)
PUSHES = Quantity("pile_expansion.pushes", "n_p", "", 0)
OUTER_RADIUS = Quantity("pile_expansion.outer_radius", "r_e", "m", 3)
DURATION = Quantity("pile_expansion.duration", "t_p", "min", 3, significant=True)
GROUND_VOLUME = Quantity("pile_expansion.ground_volume", "V_0", "m³", 3)
ADDED_VOLUME = Quantity("pile_expansion.added_volume", "V_p", "m³", 3)

COMPRESSION_INDEX = Quantity("pile_expansion.compression_index", "λ", "", 3, exact=True)
SWELLING_INDEX = Quantity("pile_expansion.swelling_index", "κ", "", 4, exact=True)
CRITICAL_STATE_RATIO = Quantity("pile_expansion.critical_state_ratio", "M", "", 2, exact=True)
POISSON_RATIO = Quantity("pile_expansion.poisson_ratio", "ν′", "", 2, exact=True)
PERMEABILITY = Quantity("pile_expansion.permeability", "k", "m/s", 3, significant=True)
PARTICLE_DENSITY = Quantity("pile_expansion.particle_density", "ρ_s", "t/m³", 2, exact=True)
VOLUME_AT_98 = Quantity("pile_expansion.specific_volume_at_98", "N", "", 2, exact=True)
SUBLOADING_RATE = Quantity("pile_expansion.subloading_rate", "ν_2", "", 1, exact=True)
OCR = Quantity("pile_expansion.ocr", "OCR", "", 2)

P = Quantity("pile_expansion.p", "p′", "kN/m²", 1)
Q = Quantity("pile_expansion.q", "q", "kN/m²", 1)
SPECIFIC_VOLUME = Quantity("pile_expansion.specific_volume", "v", "", 3)
SIMILARITY = Quantity("pile_expansion.similarity", "R", "", 3)
SIMILARITY_CHANGE = Quantity("pile_expansion.similarity_change", "dR", "", 3)
PLASTIC_STRAIN = Quantity("pile_expansion.plastic_strain", "dε^p", "", 3)
BULK_MODULUS = Quantity("pile_expansion.bulk_modulus", "K", "kN/m²", 0)
SHEAR_MODULUS = Quantity("pile_expansion.shear_modulus", "G", "kN/m²", 0)

DEPTH = Quantity("pile_expansion.depth", "z", "m", 2)
RADIUS = Quantity("pile_expansion.radius", "r", "m", 2)
TIME = Quantity("pile_expansion.time", "t", "s", 3, significant=True)
INITIAL_STRESS = Quantity("pile_expansion.initial_stress", "σ′_v0", "kN/m²", 1)
INITIAL_VOLUME = Quantity("pile_expansion.initial_specific_volume", "v_0", "", 3)
VOLUME_CHANGE = Quantity("pile_expansion.specific_volume_change", "Δv", "", 4)
DENSIFICATION = Quantity("pile_expansion.densification", "−Δv", "", 4)
LEAST_VOLUME = Quantity("pile_expansion.least_specific_volume", "v_min", "", 3)
HEAVE = Quantity("pile_expansion.heave", "δ_h", "m", 3)
MEAN_HEAVE = Quantity("pile_expansion.mean_heave", "δ_m", "m", 3)
SETTLEMENT = Quantity("pile_expansion.settlement", "δ_s", "m", 3)
LATERAL_MOVEMENT = Quantity("pile_expansion.lateral_movement", "δ_r", "m", 3)
FRICTION = Quantity("pile_expansion.friction", "F", "kN", 0)
NET_FRICTION = Quantity("pile_expansion.net_friction", "F_net", "kN", 0)
RIG_WEIGHT = Quantity("pile_expansion.rig_weight", "W", "kN", 0, exact=True)
EXCESS_PRESSURE = Quantity("pile_expansion.excess_pore_pressure", "Δu", "kN/m²", 0)
MOST_PRESSURE = Quantity("pile_expansion.max_excess_pore_pressure", "Δu_max", "kN/m²", 0)
LEAST_PRESSURE = Quantity("pile_expansion.min_excess_pore_pressure", "Δu_min", "kN/m²", 0)
LATERAL_COEFFICIENT = Quantity("pile_expansion.lateral_coefficient", "K_r", "", 2)
DRAINED_WATER = Quantity("pile_expansion.drained_water", "V_w", "m³", 3)
LOST_VOLUME = Quantity("pile_expansion.lost_volume", "ΔV", "m³", 3)

DISTANCE = Quantity("pile_expansion.distance", "r_n", "m", 2, exact=True)
NEIGHBOUR_VERTICAL = Quantity("pile_expansion.neighbour_vertical", "δ_nz", "mm", 1)
NEIGHBOUR_LATERAL = Quantity("pile_expansion.neighbour_lateral", "δ_nr", "mm", 1)
MOVEMENT_LIMIT = Quantity("pile_expansion.movement_limit", "δ_na", "m", 3, exact=True)

COLUMNS = Quantity("pile_expansion.columns", "n_r", "", 0)
ROWS = Quantity("pile_expansion.rows", "n_z", "", 0)
STEPS_PER_STAGE = Quantity("pile_expansion.steps_per_stage", "n_s", "", 0)
STEPS = Quantity("pile_expansion.steps", "n_t", "", 0)
CUTBACKS = Quantity("pile_expansion.cutbacks", "n_c", "", 0)
FOLDING = Quantity("pile_expansion.folding_elements", "n_f", "", 0)
DIFFERENCE = Quantity("pile_expansion.difference", "D", "%", 1)


def _paper(place: str) -> Source:
    return Source("noda", "paper", place)


# The yield function with its hardening integrated: the plastic change of volume is v less its elastic part.
state_surface = Equation(
    SPECIFIC_VOLUME,
    VOLUME_AT_98
    - COMPRESSION_INDEX * ln(P / 98)
    - (COMPRESSION_INDEX - SWELLING_INDEX) * (Q / (CRITICAL_STATE_RATIO * P) - ln(SIMILARITY)),
    _paper("eq. A1-4"),
)
similarity_change = Equation(SIMILARITY_CHANGE, -SUBLOADING_RATE * ln(SIMILARITY) * PLASTIC_STRAIN, _paper("eq. A1-7"))
# The paper drops p′.
bulk_modulus = Equation(BULK_MODULUS, SPECIFIC_VOLUME * P / SWELLING_INDEX, _paper("eq. A1-5"))
shear_modulus = Equation(
    SHEAR_MODULUS, 3 * (1 - 2 * POISSON_RATIO) / (2 * (1 + POISSON_RATIO)) * BULK_MODULUS, _paper("eq. A1-5")
)
# The paper prints + (λ − κ) OCR.
initial_volume = Equation(
    INITIAL_VOLUME,
    VOLUME_AT_98 - (COMPRESSION_INDEX - SWELLING_INDEX) * ln(OCR) - COMPRESSION_INDEX * ln(INITIAL_STRESS / 98),
    _paper("eq. A2-1, A2-2"),
)

half_spacing = Equation(OUTER_RADIUS, SPACING / 2, _paper("fig. 3"))
equal_area_radius = Equation(OUTER_RADIUS, sqrt(CELL_AREA / PI), DERIVED)
duration = Equation(DURATION, (DIAMETER - CASING_DIAMETER) / (2 * RATE), _paper("section 2"))
ground_volume = Equation(GROUND_VOLUME, PI * (OUTER_RADIUS**2 - CASING_DIAMETER**2 / 4) * THICKNESS, DERIVED)
added_volume = Equation(ADDED_VOLUME, PI * (DIAMETER**2 - CASING_DIAMETER**2) / 4 * THICKNESS, DERIVED)
volume_change = Equation(VOLUME_CHANGE, -INITIAL_VOLUME * LOST_VOLUME / GROUND_VOLUME, DERIVED)
mean_heave = Equation(MEAN_HEAVE, (ADDED_VOLUME - LOST_VOLUME) / (PI * (OUTER_RADIUS**2 - DIAMETER**2 / 4)), DERIVED)
