"""The bore of each hub, and the key that the standard gives its shaft."""

from dataclasses import dataclass

from reportgen.catalog.parallel_keys import ParallelKey, key_for
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, quantity_if_known
from reportgen.project.drive import Drive


@dataclass(frozen=True)
class Hub:
    label: Message
    bore: Quantity | None
    """None where the drive does not state the shaft."""
    key: ParallelKey | None


def hubs_of(drive: Drive) -> tuple[Hub, Hub]:
    return _hub(msg("Input hub"), drive.shaft_in), _hub(msg("Output hub"), drive.shaft_out)


def _hub(label: Message, shaft: float | None) -> Hub:
    return Hub(label, quantity_if_known(shaft, "mm"), key_for(shaft) if shaft else None)
