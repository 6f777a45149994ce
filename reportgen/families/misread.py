"""Input that may not have been read as it was meant. It costs the `ok`, whatever the family."""

from collections.abc import Iterator

from reportgen.core.errors import shortened
from reportgen.core.messages import msg
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.project.drive import Drive
from reportgen.reading.unread import UnreadDemand

_RATIO = Rule("ratio", msg("Gearbox ratio"), estimate=True, on_miss=Outcome.WARN)
_RAISES_SPEED = msg(
    "The ratio was read as a gearbox that raises the speed. If it lowers the speed, the part "
    "is far too weak."
)


def check_reading(drive: Drive) -> Iterator[Check]:
    for position, demand in enumerate(drive.unread, start=1):
        yield _unread_column(demand, position)
    # Many plants write a reducer as 1:20.
    if any(ratio < 1 and ":" in typed for ratio, typed in _gearboxes(drive)) and not drive.reason:
        yield _RATIO.judge(False, _RAISES_SPEED)


def _gearboxes(drive: Drive) -> list[tuple[float, str]]:
    """Each ratio and how it was typed. In a train, their product would hide a doubtful one."""
    station, entry = drive.station, drive.given.get("ratio")
    if not (station and entry and entry.computed):
        return [(drive.ratio, drive.place_of("ratio").value)]
    before = station.train.stages[: station.index]
    return [(own.gearbox, own.place_of("gearbox").value) for own in before if own.gearbox]


def _unread_column(demand: UnreadDemand, position: int) -> Check:
    name = shortened(" ".join(demand.header.split()))
    rule = Rule(f"unread_column_{position}", msg("Unread column"), estimate=True, essential=True)
    return rule.skip(
        msg(
            "The column “{name}” states {value}, which was not read. Check the part against it.",
            name=name,
            value=shortened(demand.value),
        )
    )
