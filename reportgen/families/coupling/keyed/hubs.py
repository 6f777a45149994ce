"""The bore of each hub, and the key that the standard gives its shaft."""

from dataclasses import dataclass

from reportgen.catalog.parallel_keys import ParallelKey, key_for
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, fitted
from reportgen.project.drive import Drive


@dataclass(frozen=True)
class Hub:
    label: Message
    bore: Quantity | None
    """None where the drive does not state the shaft."""
    key: ParallelKey | None
    in_inches: bool = False
    """Whether the shaft was typed so. Its `key` is the metric one all the same."""
    is_assumed: bool = False
    """Whether the shaft is that of the motor's frame."""


def hubs_of(drive: Drive) -> tuple[Hub, Hub]:
    return _hub(msg("Input hub"), drive, "shaft_in"), _hub(msg("Output hub"), drive, "shaft_out")


def _hub(label: Message, drive: Drive, name: str) -> Hub:
    shaft = getattr(drive, name)
    typed = drive.given[name].value if name in drive.given else None
    in_inches = isinstance(typed, Quantity) and typed.unit in ("in", "ft")
    if not shaft:
        return Hub(label, None, None)
    is_assumed = name in drive.given and drive.given[name].assumed
    return Hub(label, fitted(Quantity(shaft, "mm")), key_for(shaft), in_inches, is_assumed)
