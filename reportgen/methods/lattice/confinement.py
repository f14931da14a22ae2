"""The strain of the soil between the walls at one depth, by iteration."""

from reportgen.formula import Worksheet
from reportgen.ground import Profile
from reportgen.ground import quantities as q
from reportgen.methods.lattice import equations as eq
from reportgen.methods.lattice.inputs import Lattice
from reportgen.methods.lattice.results import Iteration, LatticeRow
from reportgen.methods.liquefaction.results import Row
from reportgen.methods.result import read_off
from reportgen.notice import Faults, refusal

TOLERANCE = 1e-4
_PROPERTIES = {"vs": q.VS, "reference_strain": q.REFERENCE_STRAIN, "max_damping": q.MAX_DAMPING}


def confine(inputs: Lattice, grid: Worksheet, profile: Profile, row: Row) -> LatticeRow:
    """`grid` knows the walls' fractions and modulus."""
    if not inputs.treats(row):
        return LatticeRow(depth=row.depth, excluded=row.excluded or "untreated", fl_before=row.fl)
    stratum = profile.stratum_at(row.depth)
    setup = _setup(grid, profile, row)
    iterations = _iterate(inputs, setup, row.depth)

    outcome = setup.branch()
    outcome[eq.STRAIN], outcome[eq.MODULUS_RATIO] = iterations[-1].strain, iterations[-1].modulus_ratio
    outcome.solve(eq.soil_modulus, eq.soil_stress, eq.fl_after, eq.damage, eq.pore_pressure_ratio, eq.wall_shear)
    assumed = [name for name in _PROPERTIES if stratum.lookup(name, row.test)[1] == "default"]
    if all(stratum.lookup(name, row.test)[1] in (None, "default") for name in ("unit_weight", "saturated_unit_weight")):
        assumed.append("unit_weight")
    return read_off(
        LatticeRow,
        outcome,
        depth=row.depth,
        assumed=tuple(assumed),
        fl_before=row.fl,
        iterations=iterations,
        setup=setup.working,
        outcome=outcome.working,
    )


def modulus_ratio_at(strain: float, reference_strain: float, beta: float) -> float:
    """The root of `equations.modulus_ratio`.

    With s = 2(G/G0)γ/γrf it reads s + s^β = 2γ/γrf, which is convex, so Newton's method falls to it from above.
    """
    total = 2 * strain / reference_strain
    s = min(total, total ** (1 / beta))
    while (step := (s + s**beta - total) / (1 + beta * s ** (beta - 1))) > 1e-14 * s:
        s -= step
    return float(s / total)


def _setup(grid: Worksheet, profile: Profile, row: Row) -> Worksheet:
    assert row.effective_stress and row.stress_ratio and row.resistance_ratio is not None
    sheet, stratum, faults = grid.branch(), profile.stratum_at(row.depth), Faults()
    for name, quantity in _PROPERTIES.items():
        with faults.gathering():
            sheet[quantity] = profile.require(name, stratum, row.test)
    faults.refuse_if_any()
    sheet[q.UNIT_WEIGHT] = row.test.saturated_unit_weight or row.test.unit_weight or profile.unit_weight(stratum, True)
    sheet[q.GRAVITY] = profile.constants.gravity
    sheet[q.EFFECTIVE_STRESS] = row.effective_stress
    sheet[eq.STRESS_RATIO], sheet[eq.STRENGTH_RATIO] = row.stress_ratio, row.resistance_ratio
    sheet.solve(eq.shear_stress, eq.initial_modulus, eq.beta)
    return sheet


def _iterate(inputs: Lattice, setup: Worksheet, depth: float) -> tuple[Iteration, ...]:
    iterations: list[Iteration] = []
    for number in range(1, inputs.max_iterations + 1):
        sheet = setup.branch()
        sheet[eq.MODULUS_RATIO] = iterations[-1].modulus_ratio if iterations else 1.0
        sheet.solve(eq.soil_modulus, eq.stiffness_ratio, eq.equivalent_modulus, eq.wall_velocity_ratio)
        strain = sheet.solve(eq.velocity_ratio, eq.strain)
        sheet[eq.MODULUS_RATIO] = modulus_ratio_at(strain, sheet[q.REFERENCE_STRAIN], sheet[eq.BETA])
        sheet.solve(eq.modulus_ratio)
        iterations.append(read_off(Iteration, sheet, number=number, working=sheet.working))
        if number > 1 and abs(strain - iterations[-2].strain) <= TOLERANCE * strain:
            return tuple(iterations)
    raise refusal("lattice.no_convergence", ("max_iterations",), depth=depth, count=inputs.max_iterations)
