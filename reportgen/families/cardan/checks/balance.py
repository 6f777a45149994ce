"""Whether a shaft can be balanced as finely as the drive asks."""

from reportgen.core.messages import msg
from reportgen.families.cardan.keys import CardanDrive
from reportgen.mechanics.check import Check, Outcome, Rule

# Voith §7.7 gives G 40 to G 6.3 for its shafts; the play of joints and spline sets that end.
FINEST_GRADE = 6.3
BALANCE = Rule("balance_grade", msg("Balance grade"), estimate=True, on_miss=Outcome.WARN)


def check_balance(drive: CardanDrive) -> Check | None:
    if "balance_grade" not in drive.given:
        return None
    return BALANCE.judge(
        drive.balance_grade >= FINEST_GRADE,
        msg(
            "Cardan shafts are balanced to G {finest} at best. Have the maker confirm G {grade}.",
            finest=FINEST_GRADE,
            grade=drive.balance_grade,
        ),
    )
