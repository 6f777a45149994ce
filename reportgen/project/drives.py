"""Make a drive of its entries and the project's defaults, and check that they agree."""

from collections.abc import Iterator

from reportgen.errors import Problem
from reportgen.messages import msg
from reportgen.project.model import Drive, InvalidDrive
from reportgen.project.records import Entries, Entry

# A drive's own key displaces the defaults that state the same thing in another way.
_PLANES = {"angle_horizontal", "angle_vertical"}
_DISPLACES = {
    "power": {"torque"},
    "torque": {"power"},
    "angle": {*_PLANES, "offset"},
    "angle_horizontal": {"angle", "offset"},
    "angle_vertical": {"angle", "offset"},
    "offset": {"angle", *_PLANES},
    "flange": {"flange_in", "flange_out"},
    "size": {"series", "part"},
    "part": {"series", "size", "design", "profile", "flange", "flange_in", "flange_out"},
}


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
    if not present & {"power", "torque", "duty"}:
        message = msg("The drive has no load. Add `power: 75 kW` or `torque: 400 N·m`.")
        yield drive.problem("power", message)
    if not present & {"speed", "duty"}:
        yield drive.problem("speed", msg("The drive has no speed. Add `speed: 1780 rpm`."))
    if not present & {"peak_torque", "service_factor", "shock", "machine"}:
        message = msg(
            "The drive does not say how severe its service is. Add `machine`, `shock`, "
            "`service_factor` or `peak_torque`."
        )
        yield drive.problem("machine", message)
    if len(planes := present & _PLANES) == 1:
        message = msg("The angle needs both planes. Add this key, with 0 if need be.")
        yield drive.problem(min(_PLANES - planes), message)
    elif not present & {"angle", "offset", *_PLANES}:
        message = msg("A cardan shaft needs its deflection angle. Add `angle: 5`.")
        yield drive.problem("angle", message)
    sets_angle = () if present & {"angle", *_PLANES} else ("offset",)
    for name in ("length_min", "length_max", *sets_angle):
        if name in present and "length" not in present:
            yield drive.problem(name, msg("This needs the operating length. Add `length`."))


def _contradictions(drive: Drive) -> Iterator[Problem]:
    if drive.power and drive.torque:
        yield drive.problem("torque", msg("Give `power` or `torque`, not both. Remove one."))
    if drive.length and drive.length_min and drive.length_min > drive.length:
        message = msg("This is longer than `length`. Correct one of the two.")
        yield drive.problem("length_min", message)
    if drive.length and drive.length_max and drive.length_max < drive.length:
        message = msg("This is shorter than `length`. Correct one of the two.")
        yield drive.problem("length_max", message)
    yield from _duty_contradictions(drive)
    yield from _geometry_contradictions(drive)


def _duty_contradictions(drive: Drive) -> Iterator[Problem]:
    if drive.duty is None:
        return
    if drive.duty.reverses and drive.load == "pulsating":
        message = msg("The duty has torques of both signs. Write `load: reversing`.")
        yield drive.problem("load", message)
    if not drive.duty.speeds and drive.speed is None:
        yield drive.problem("speed", msg("The log has no speed column. Add `speed` to the drive."))


def _geometry_contradictions(drive: Drive) -> Iterator[Problem]:
    in_planes = drive.angle_horizontal is not None
    if drive.angle is not None and in_planes:
        message = msg("Give `angle` or the angles in two planes, not both. Remove one form.")
        yield drive.problem("angle", message)
    if drive.offset is None:
        return
    shortest = drive.length_min or drive.length
    if shortest and drive.offset >= shortest:
        yield drive.problem("offset", msg("The offset is longer than the shaft. Correct it."))
    if drive.angle is None and not in_planes and (drive.arrangement == "W" or drive.angle_2):
        message = msg(
            "An offset means parallel shafts, so a Z arrangement with equal angles. For another "
            "geometry, give `angle`."
        )
        yield drive.problem("offset", message)
