"""The defaults that a cardan shaft's result rests on."""

from collections.abc import Iterator

from reportgen.messages import Message, msg
from reportgen.project.model import Drive
from reportgen.units import Quantity


def cardan_assumptions(drive: Drive) -> Iterator[Message]:
    if "driver" not in drive.given:
        yield msg("The prime mover is an electric motor.")
    if "life" not in drive.given:
        yield msg("The required bearing life is {life}.", life=Quantity(drive.life, "h"))
    yield msg("Both joints run at the same angle, with the inner yokes in one plane.")
    if drive.length is None:
        return
    if drive.length_min is None and drive.length_max is None:
        yield msg("The length does not change in service.")
    elif drive.length_min is None:
        yield msg("In service the shaft is never shorter than its operating length.")
    elif drive.length_max is None:
        yield msg("In service the shaft is never longer than its operating length.")
