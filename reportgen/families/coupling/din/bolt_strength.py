"""What the stated bolts of a DIN coupling clamp with, and the torque that gives it."""

from collections.abc import Iterator

from reportgen.catalog.bolt_strength import proof_stress
from reportgen.core.messages import Message, msg
from reportgen.core.units import tightening
from reportgen.families.coupling.part import StatedBolts
from reportgen.mechanics import bolts as vdi
from reportgen.mechanics.check import Check, Rule
from reportgen.mechanics.facts import Fact
from reportgen.mechanics.formula import Formula, Step, symbols
from reportgen.project.bolted import BoltKeys
from reportgen.project.values.bolts import THREAD_PITCHES

SYMBOLS = vdi.SYMBOLS | symbols(
    ("d_B", "mm", msg("Nominal bolt diameter")),
    ("R_e", "MPa", msg("Lowest proof stress of the class")),
    ("F_V", "N", msg("Preload of one bolt")),
)
STRESS_AREA = Formula("A_S = pi / 4 * (d_B - 0.9382 * P_B) ** 2", SYMBOLS)
# 70 % of the proof stress leaves room for the torsion of tightening, unless the friction is high.
PRELOAD = Formula("F_V = min(0.7 * R_e * A_S, F_M)", SYMBOLS, estimate=True)

BOLT_FORCE = Rule(
    "bolt_force", msg("Bolt force"), "F_B ≤ F_V", "N", estimate=True, is_rating=True, essential=True
)


def tightened(keys: BoltKeys) -> vdi.Tightened | None:
    if keys.thread is None:
        return None
    bolt_class, friction = keys.class_ or vdi.USUAL_CLASS, keys.friction or vdi.USUAL_FRICTION
    return vdi.tightened(int(keys.thread[1:]), bolt_class, friction)


def check_bolts(force: Step | None, bolt: vdi.Tightened | None) -> Check:
    if force is None or bolt is None:
        return BOLT_FORCE.skip(
            msg(
                "The bolts were not stated in full, so it is not confirmed that they carry the "
                "drive's torque."
            )
        )
    area = STRESS_AREA(d_B=bolt.diameter, P_B=THREAD_PITCHES[int(bolt.diameter)])
    stress = proof_stress(bolt.bolt_class, 0) or 0
    preload = PRELOAD(R_e=stress, A_S=area.value, F_M=bolt.preload)
    return BOLT_FORCE.compare(force.value, preload.value, force, area, preload).explained(
        msg(
            "Each bolt must clamp with {demand} and gives about {limit}. Take more bolts, or "
            "thicker ones."
        )
    )


def stated_bolts(count: float | None, bolt: vdi.Tightened) -> StatedBolts:
    torque = tightening(bolt.torque, vdi.TORQUE_DIGITS)
    return StatedBolts(count, bolt.thread, bolt.bolt_class, bolt.friction, torque)


def torque_fact(bolts: StatedBolts) -> Fact:
    return Fact("bolt_torque_nm", msg("Tightening torque, our calculation"), "M_A", bolts.torque)


def assumptions(keys: BoltKeys) -> Iterator[Message]:
    if keys.thread and keys.class_ is None:
        yield msg("The bolts are of class {bolt_class}.", bolt_class=vdi.USUAL_CLASS)
    if keys.thread and keys.friction is None:
        yield msg("The friction of the bolts is {friction}.", friction=vdi.USUAL_FRICTION)
