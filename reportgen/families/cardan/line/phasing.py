"""Turn the yokes of a line so that its joints cancel each other, and say what is left."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, pairwise, product

from reportgen.core.messages import msg
from reportgen.families.cardan.checks import geometry
from reportgen.families.cardan.line.symbols import SYMBOLS
from reportgen.families.cardan.results import kinematics
from reportgen.mechanics.check import Check
from reportgen.mechanics.formula import Formula, Step
from reportgen.mechanics.load import Load

_SUM = "sum(e_j * ln(1 / cos(beta_j)))"
ALL_JOINTS = Formula(f"s = abs({_SUM})", SYMBOLS, in_full=True)
BEFORE_THE_LAST = Formula(f"s_1 = {_SUM}", SYMBOLS, in_full=True)
# As for a single shaft. s_1 may be negative here, and rounding must not take the sum below 1.
WITH_THE_LAST = Formula(
    "s = arcosh(max(1, cosh(s_1 - s_2) + 2 * sinh(s_1) * sinh(s_2) * sin(delta) ** 2))", SYMBOLS
)
NONUNIFORMITY = Formula("U = 2 * sinh(s)", SYMBOLS, estimate=True)
MOST_UNEVEN = Formula(f"s_C = abs({_SUM})", SYMBOLS, in_full=True)
_SWINGS = {
    "centre_speed_min_rpm": Formula("n_Cmin = n / exp(s_C)", SYMBOLS),
    "centre_speed_max_rpm": Formula("n_Cmax = n * exp(s_C)", SYMBOLS),
    "centre_torque_min_nm": Formula("M_Cmin = M_N / exp(s_C)", SYMBOLS),
    "centre_torque_max_nm": Formula("M_Cmax = M_N * exp(s_C)", SYMBOLS),
}
_CROSSED = 90.0
_NOISE_DECIMALS = 12


@dataclass(frozen=True)
class Phasing:
    angles: tuple[float, ...]
    signs: tuple[float, ...]
    """Of all joints but the last."""
    last_phase: float

    @property
    def phases(self) -> tuple[float, ...]:
        crossed = (_CROSSED * (first == second) for first, second in pairwise(self.signs))
        return (*crossed, self.last_phase)

    @property
    def steps(self) -> tuple[Step, ...]:
        """They end with U."""
        if not self.last_phase:
            joints: tuple[Step, ...] = (ALL_JOINTS(e_j=(*self.signs, -1), beta_j=self.angles),)
        else:
            before = BEFORE_THE_LAST(e_j=self.signs, beta_j=self.angles[:-1])
            last = geometry.OUTPUT_JOINT(beta_2=self.angles[-1])
            both = WITH_THE_LAST(s_1=before.value, s_2=last.value, delta=self.last_phase)
            joints = (before, last, both)
        return (*joints, NONUNIFORMITY(s=joints[-1].value))


@lru_cache(maxsize=64)  # the same for most sizes of a drive
def best_phasing(angles: tuple[float, ...], last_phase: float) -> Phasing:
    """The most even one; of equally even ones, that with the fewest crossed yokes."""

    def rank(phasing: Phasing) -> tuple[float, int]:
        return round(phasing.steps[-1].value, _NOISE_DECIMALS), phasing.phases.count(_CROSSED)

    supports = len(angles) - 2
    if not any(angles[:supports]):  # straight joints add nothing, however they are turned
        return Phasing(angles, tuple((-1.0) ** n for n in range(supports, -1, -1)), last_phase)
    choices = product((-1.0, 1.0), repeat=supports)
    return min((Phasing(angles, (*signs, 1.0), last_phase) for signs in choices), key=rank)


def check_uniformity(phasing: Phasing) -> Check:
    steps = phasing.steps
    return geometry.UNIFORMITY.compare(
        steps[-1].value, geometry.MAX_NONUNIFORMITY, *steps
    ).explained(
        msg(
            "Even with the yokes at their best, the output speed fluctuates by {demand} of its "
            "mean, more than {limit}. Change the angles so that the joints cancel each other."
        )
    )


def swings(phasing: Phasing, load: Load) -> dict[str, Step]:
    """Within one turn, by the name of their value. The centre is the most uneven section."""
    joints = _up_to_most_uneven(phasing.signs, phasing.angles)
    uneven = MOST_UNEVEN(e_j=phasing.signs[:joints], beta_j=phasing.angles[:joints])
    given = {"n": load.speed, "M_N": load.torque, "s_C": uneven.value}
    return {
        "_uneven": uneven,
        **{name: formula(**given) for name, formula in _SWINGS.items()},
        "angle_error_deg": kinematics.ANGLE_ERROR(beta=max(phasing.angles)),
        **kinematics.output_swing(phasing.steps[-1].value, load),
    }


def _up_to_most_uneven(signs: Sequence[float], angles: Sequence[float]) -> int:
    terms = (e * math.log(math.cos(math.radians(b))) for e, b in zip(signs, angles, strict=False))
    sums = [abs(total) for total in accumulate(terms)]
    return sums.index(max(sums)) + 1
