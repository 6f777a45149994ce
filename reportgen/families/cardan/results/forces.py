"""What the shaft does to its neighbours: forces on their bearings, its mass and its unbalance.

Each function names its steps by the value that they give; a name that starts with `_` is an
intermediate result.
"""

from reportgen.families.cardan.keys import Bearings
from reportgen.families.cardan.shaft import Shaft
from reportgen.families.cardan.symbols import SYMBOLS
from reportgen.mechanics.formula import Formula, Step
from reportgen.mechanics.load import Load

# Voith §7.6.1, which misprints the sign for the W arrangement.
JOINT_DISTANCE = Formula("l_G = l_B - 2 * l_m", SYMBOLS)
CROSS_FORCE = {
    "Z": Formula(
        "X = 1000 * M_N * cos(beta_1) * abs(tan(beta_1) - tan(beta_2)) / l_G", SYMBOLS, "§7.6.1"
    ),
    "W": Formula(
        "X = 1000 * M_N * cos(beta_1) * (tan(beta_1) + tan(beta_2)) / l_G", SYMBOLS, "§7.6.1"
    ),
}
INPUT_MOMENT = Formula("M_B1 = M_N * tan(beta_1)", SYMBOLS)
OUTPUT_MOMENT = Formula("M_B2 = M_N * sin(beta_2) / cos(beta_1)", SYMBOLS)
# The larger of the forces with the yoke at 0° and at 90°.
BEARING_A = Formula("F_A = max(X * l_b, 1000 * M_B1) / l_a", SYMBOLS, "§7.6.1")
BEARING_B = Formula("F_B = max(X * (l_a + l_b), 1000 * M_B1) / l_a", SYMBOLS, "§7.6.1")
BEARING_E = Formula("F_E = max(X * (l_e + l_f), 1000 * M_B2) / l_f", SYMBOLS, "§7.6.1")
BEARING_F = Formula("F_F = max(X * l_e, 1000 * M_B2) / l_f", SYMBOLS, "§7.6.1")
AXIAL_FORCE = Formula("F_ax = mu * M_N * (2000 / d_m) * cos(beta)", SYMBOLS, "§7.6.2")
MASS = Formula("m = m_0 + m_R * ((l_z - l_0) / 1000)", SYMBOLS, "§8.4")
UNBALANCE = Formula("U_B = 9549 * G * m / n_max", SYMBOLS, "ISO 1940-1")
UNBALANCE_PER_PLANE = Formula("U_P = U_B / 2", SYMBOLS)


def bearing_forces(shaft: Shaft, load: Load, at: Bearings | None) -> dict[str, Step]:
    if not (at and shaft.span and shaft.design.joints == 2):
        return {}
    distance = JOINT_DISTANCE(l_B=shaft.span.length, l_m=shaft.size.joint_offset)
    if distance.value <= 0:
        return {}
    angles = shaft.angles
    shared = {"M_N": load.torque, "beta_1": angles.first, "beta_2": angles.second}
    cross = CROSS_FORCE[angles.arrangement](**shared, l_G=distance.value)
    first, second = INPUT_MOMENT(**shared), OUTPUT_MOMENT(**shared)
    on_input = {"X": cross.value, "M_B1": first.value, "l_a": at.a, "l_b": at.b}
    on_output = {"X": cross.value, "M_B2": second.value, "l_e": at.e, "l_f": at.f}
    return {
        "_distance": distance,
        "_cross": cross,
        "_input_moment": first,
        "_output_moment": second,
        "bearing_a_n": BEARING_A(**on_input),
        "bearing_b_n": BEARING_B(**on_input),
        "bearing_e_n": BEARING_E(**on_output),
        "bearing_f_n": BEARING_F(**on_output),
    }


def axial_force(
    shaft: Shaft, load: Load, spline_diameter: float | None, friction: float | None
) -> dict[str, Step]:
    if not (spline_diameter and friction):
        return {}
    force = AXIAL_FORCE(
        mu=friction, M_N=load.torque, d_m=spline_diameter, beta=shaft.angles.largest
    )
    return {"axial_force_n": force}


def mass_of(shaft: Shaft) -> Step | None:
    design, per_metre = shaft.design, shaft.size.tube.mass_per_metre
    if not (design.mass and per_metre and shaft.closed_length):
        return None
    return MASS(m_0=design.mass, m_R=per_metre, l_z=shaft.closed_length, l_0=design.length)


def mass_and_unbalance(shaft: Shaft, load: Load, grade: float) -> dict[str, Step]:
    if (mass := mass_of(shaft)) is None:
        return {}
    total = UNBALANCE(G=grade, m=mass.value, n_max=load.max_speed)
    return {"mass_kg": mass, "unbalance_gmm": total, "_plane": UNBALANCE_PER_PLANE(U_B=total.value)}
