"""Preload and torque of any bolt, by the torque-controlled tightening of VDI 2230."""

from dataclasses import dataclass
from functools import lru_cache

from reportgen.catalog.bolt_strength import proof_stress, thread_of
from reportgen.core.messages import msg
from reportgen.core.units import Quantity, tightening
from reportgen.mechanics.formula import Formula, Step, symbols

USUAL_CLASS, USUAL_FRICTION = "8.8", 0.12
YIELD_USED = 0.9
TORQUE_DIGITS = 3
"""Of a torque that we calculate. No wrench holds more."""
_EARLY_PASSES = (0.3, 0.7)  # general practice; the makers give the final torque only

SYMBOLS = symbols(
    ("R_p", "MPa", msg("Proof stress of the bolt")),
    ("A_S", "mm²", msg("Stress area of the bolt")),
    ("P_B", "mm", msg("Pitch of the thread")),
    ("d_2", "mm", msg("Pitch diameter of the thread")),
    ("d_0", "mm", msg("Diameter of the stress area")),
    ("D_m", "mm", msg("Mean diameter under the head")),
    ("mu_B", "", msg("Friction of the bolts")),
    ("k_T", "", msg("Torsion over tension in the bolt")),
    ("F_M", "N", msg("Preload at the tightening torque")),
    ("M_A", "N·m", msg("Tightening torque")),
)
_SOURCE = "VDI 2230"
_TORSION = Formula("k_T = 1.5 * d_2 / d_0 * (P_B / (pi * d_2) + 1.155 * mu_B)", SYMBOLS, _SOURCE)
_PRELOAD = Formula(f"F_M = {YIELD_USED} * R_p * A_S / sqrt(1 + 3 * k_T ** 2)", SYMBOLS, _SOURCE)
_TORQUE = Formula(
    "M_A = F_M * (0.16 * P_B + 0.58 * d_2 * mu_B + mu_B * D_m / 2) / 1000", SYMBOLS, _SOURCE
)


@dataclass(frozen=True)
class Tightened:
    """A bolt with one friction in its thread and under its head. In N and N·m."""

    diameter: float
    bolt_class: str
    friction: float
    steps: tuple[Step, Step, Step]

    @property
    def thread(self) -> str:
        return f"M{self.diameter:g}"

    @property
    def preload(self) -> float:
        return self.steps[1].value

    @property
    def torque(self) -> float:
        return self.steps[2].value

    def preload_with(self, friction: float) -> float:
        """What the same torque gives if the friction is another."""
        return self.preload * self.torque / self.steps[2].varied(mu_B=friction)


@lru_cache(maxsize=1024)
def tightened(diameter: float, bolt_class: str, friction: float) -> Tightened:
    """`bolt_class` must be one that `proof_stress` knows."""
    thread, stress = thread_of(diameter), proof_stress(bolt_class, diameter)
    assert stress
    pitch, d_2 = thread.pitch, thread.pitch_diameter
    torsion = _TORSION(d_2=d_2, d_0=(d_2 + thread.minor_diameter) / 2, P_B=pitch, mu_B=friction)
    preload = _PRELOAD(R_p=stress, A_S=thread.stress_area, k_T=torsion.value)
    under_head = (thread.head_bearing + thread.hole) / 2
    torque = _TORQUE(F_M=preload.value, P_B=pitch, d_2=d_2, mu_B=friction, D_m=under_head)
    return Tightened(diameter, bolt_class, friction, (torsion, preload, torque))


def passes(final: Quantity) -> tuple[Quantity, ...]:
    """The torques to set in turn."""
    return *(tightening(float(f"{share * final.value:.2g}")) for share in _EARLY_PASSES), final
