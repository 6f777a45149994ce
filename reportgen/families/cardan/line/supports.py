"""The masses of a line and the loads on its supports. These are estimates.

An intermediate shaft is a beam on its joint and its support, with the next joint overhanging. Its
forces are those of §7.6.1, added as if they all peaked together and downwards.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from reportgen.core.messages import Message, msg
from reportgen.families.cardan.keys import Bearings
from reportgen.families.cardan.line.parts import Support, section_title
from reportgen.families.cardan.line.symbols import SYMBOLS
from reportgen.families.cardan.results import forces
from reportgen.families.cardan.shaft import Shaft
from reportgen.mechanics.formula import Formula, Step

_MOMENTS = "1000 * M_N * (tan(beta_a) + tan(beta_b))"
WEIGHT = Formula("F_G = 9.81 * (m_a + m_b) / 2", SYMBOLS, estimate=True)
ON_THE_SUPPORT = Formula(f"F_J = ({_MOMENTS} + X * (l_S + l_K)) / l_S", SYMBOLS, estimate=True)
ON_THE_JOINT = Formula(f"X = ({_MOMENTS} + X * l_K) / l_S", SYMBOLS, estimate=True)
RADIAL_LOAD = Formula("F_S = F_G + F_J", SYMBOLS, estimate=True)
BEARING_A = Formula("F_A = (X * l_b + 1000 * M_B1) / l_a", SYMBOLS, estimate=True)
BEARING_B = Formula("F_B = (X * (l_a + l_b) + 1000 * M_B1) / l_a", SYMBOLS, estimate=True)
WHOLE_MASS = Formula("m = sum(m_j)", SYMBOLS, estimate=True, in_full=True)

Group = tuple[Message, tuple[Step, ...]]


@dataclass(frozen=True)
class Loads:
    supports: tuple[Support, ...] = ()
    groups: tuple[Group, ...] = ()
    """Their calculation, from the output end back, as the forces are handed on."""
    at_input: float | None = None
    """The transverse force at the first joint."""


def with_mass(shaft: Shaft) -> Shaft:
    """No mass is tabulated for an intermediate shaft. Take that of a rigid shaft as long."""
    design, per_metre = shaft.design, shaft.size.tube.mass_per_metre
    designs = shaft.size.designs.values()
    rigid = next((d for d in designs if d.joints == 2 and d.has_tube and not d.stroke), None)
    if design.mass or not (rigid and rigid.mass and per_metre):
        return shaft
    return replace(
        shaft,
        design=replace(design, mass=rigid.mass + per_metre * (design.length - rigid.length) / 1000),
    )


def support_loads(shafts: Sequence[Shaft], masses: Sequence[float | None], torque: float) -> Loads:
    """For a line whose sections are all long enough."""
    *intermediate, last = shafts
    lengths = [shaft.span.length for shaft in shafts if shaft.span]
    lm, end = last.size.joint_offset, last.size.bearing_end
    to_bearing = end.length / 2 if end else lm
    distance = forces.JOINT_DISTANCE(l_B=lengths[-1], l_m=lm)
    cross = forces.CROSS_FORCE[last.angles.arrangement](
        M_N=torque, beta_1=last.angles.first, beta_2=last.angles.second, l_G=distance.value
    )
    supports: list[Support] = []
    groups: list[Group] = [(section_title(len(shafts)), (distance, cross))]
    for index, position in reversed(list(enumerate(accumulate(lengths[:-1])))):
        beam = {
            "M_N": torque,
            "beta_a": intermediate[index].angles.first,
            "beta_b": shafts[index + 1].angles.first,
            "X": cross.value,
            "l_S": lengths[index] - lm - to_bearing,
            "l_K": lm + to_bearing,
        }
        joints, cross = ON_THE_SUPPORT(**beam), ON_THE_JOINT(**beam)
        weighed = tuple(_with_weight(joints, *masses[index : index + 2]))
        supports.insert(0, Support(position, weighed[0].value if weighed else None, joints.value))
        groups.append((msg("Support {number}", number=index + 1), (joints, *weighed, cross)))
    return Loads(tuple(supports), tuple(groups), cross.value)


def _with_weight(joints: Step, before: float | None, behind: float | None) -> Iterator[Step]:
    if before and behind:
        yield (weight := WEIGHT(m_a=before, m_b=behind))
        yield RADIAL_LOAD(F_G=weight.value, F_J=joints.value)


def input_bearings(loads: Loads, first: Shaft, torque: float, at: Bearings) -> dict[str, Step]:
    """The driving machine bears the first joint, and not the last shaft."""
    moment = forces.INPUT_MOMENT(M_N=torque, beta_1=first.angles.first)
    given = {"X": loads.at_input or 0, "M_B1": moment.value, "l_a": at.a, "l_b": at.b}
    return {
        "_input_moment": moment,
        "bearing_a_n": BEARING_A(**given),
        "bearing_b_n": BEARING_B(**given),
    }
