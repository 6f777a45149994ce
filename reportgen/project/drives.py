"""Make a drive of its entries and the project's defaults, and check that they agree."""

from collections.abc import Iterator

from reportgen.errors import Problem
from reportgen.messages import msg
from reportgen.project.model import Drive, InvalidDrive
from reportgen.project.records import Entries, Entry

# A drive's own key displaces the defaults that state the same thing in another way.
_DISPLACES = {"power": {"torque"}, "torque": {"power"}}


def make_drive(own: Entries, defaults: Entries, position: int) -> Drive | InvalidDrive:
    stated = own.given.keys() | own.unreadable
    overridden = stated.union(*(_DISPLACES.get(name, ()) for name in stated))
    inherited = {name: entry for name, entry in defaults.given.items() if name not in overridden}
    given = {"tag": Entry(str(position), own.place), **inherited, **own.given}
    drive = Entries(own.place, given).record(Drive)

    problems = own.problems + [p for p in defaults.problems if p.place.key not in overridden]
    # A key that is there but unreadable has its message already; it is not also missing.
    present = given.keys() | own.unreadable | defaults.unreadable
    problems += _missing(drive, present)
    if not own.unreadable:
        problems += _contradictions(drive)
    if problems:
        return InvalidDrive(drive.tag, drive.catalog, tuple(problems))
    return drive


def _missing(drive: Drive, present: set[str]) -> Iterator[Problem]:
    if not present & {"power", "torque"}:
        message = msg("The drive has no load. Add `power: 75 kW` or `torque: 400 N·m`.")
        yield drive.problem("power", message)
    if "speed" not in present:
        yield drive.problem("speed", msg("The drive has no speed. Add `speed: 1780 rpm`."))
    if not present & {"peak_torque", "service_factor", "shock", "machine"}:
        message = msg(
            "The drive does not say how severe its service is. Add `machine`, `shock`, "
            "`service_factor` or `peak_torque`."
        )
        yield drive.problem("machine", message)
    if "angle" not in present:
        message = msg("A cardan shaft needs its deflection angle. Add `angle: 5`.")
        yield drive.problem("angle", message)
    for extreme in ("length_min", "length_max"):
        if extreme in present and "length" not in present:
            yield drive.problem(extreme, msg("This needs the operating length. Add `length`."))


def _contradictions(drive: Drive) -> Iterator[Problem]:
    if drive.power and drive.torque:
        yield drive.problem("torque", msg("Give `power` or `torque`, not both. Remove one."))
    if drive.length and drive.length_min and drive.length_min > drive.length:
        message = msg("This is longer than `length`. Correct one of the two.")
        yield drive.problem("length_min", message)
    if drive.length and drive.length_max and drive.length_max < drive.length:
        message = msg("This is shorter than `length`. Correct one of the two.")
        yield drive.problem("length_max", message)
