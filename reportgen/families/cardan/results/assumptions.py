"""The defaults that a cardan shaft's result rests on."""

from collections.abc import Iterator

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.shaft import Shaft


def cardan_assumptions(drive: CardanDrive, shaft: Shaft | None) -> Iterator[Message]:
    if drive.duty is None:
        yield msg("The load is constant: M_E = M_N and n_E = n.")
    if "driver" not in drive.given:
        yield msg("The prime mover is an electric motor.")
    if "life" not in drive.given:
        yield msg("The required bearing life is {life}.", life=Quantity(drive.life, "h"))
    yield from _on_geometry(drive, shaft.design.joints if shaft else 2)
    yield from _on_length(drive)
    if shaft and shaft.design.mass and shaft.closed_length and "balance_grade" not in drive.given:
        yield msg("The balance grade is G {grade}.", grade=drive.balance_grade)
    if shaft and shaft.design.joints < 2:
        yield msg("An intermediate shaft is rated like the cardan shaft of its size that it joins.")


def _on_geometry(drive: CardanDrive, joints: int) -> Iterator[Message]:
    if drive.angle_2 is None and joints == 2:
        yield msg("Both joints run at the same angle.")
    if "phase" not in drive.given and joints == 2:
        yield msg("The inner yokes lie in one plane.")
    if drive.bearings and "arrangement" not in drive.given:
        yield msg("The joints bend in a Z arrangement.")
    if drive.offset is not None and (drive.angle, drive.angle_horizontal) != (None, None):
        yield msg("The stated angle counts, not the offset.")


def _on_length(drive: CardanDrive) -> Iterator[Message]:
    if drive.length is None:
        return
    if drive.length_min is None and drive.length_max is None:
        yield msg("The length does not change in service.")
    elif drive.length_min is None:
        yield msg("In service the shaft is never shorter than its operating length.")
    elif drive.length_max is None:
        yield msg("In service the shaft is never longer than its operating length.")
