"""What a drive must say for a cardan shaft to be selected."""

from collections.abc import Iterator, Set

from reportgen.core.errors import Problem
from reportgen.core.messages import msg
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.line.layout import line_problems
from reportgen.mechanics.load import LOAD_KEYS, missing_load

_SEVERITY = {"peak_torque", "service_factor", "shock", "machine"}
_CALL_FOR_SIZING = {
    "power",
    "torque",
    "duty",
    "peak_torque",
    "rare_peak_torque",
    "supports",
    "sections",
    "angles",
}
_ANGLES = {"angle", "angle_horizontal", "angle_vertical", "angles"}

CARDAN_KEYS = LOAD_KEYS.union(
    _SEVERITY,
    _ANGLES,
    ("driver", "rare_peak_torque", "life", "hours_per_day"),
    ("offset", "angle_2", "arrangement", "phase", "length", "length_min", "length_max"),
    ("max_diameter", "flange", "flange_in", "flange_out", "design", "series", "size", "part"),
    ("supports", "sections"),
    ("bearings", "spline_diameter", "balance_grade", "bolts"),
)


def is_like_for_like(present: Set[str]) -> bool:
    """Any torque that is stated must be checked, and that needs the whole load."""
    return "part" in present and not present & _CALL_FOR_SIZING


def unmet_needs(drive: CardanDrive, present: Set[str]) -> Iterator[Problem]:
    is_sized = not is_like_for_like(present)
    if is_sized:
        yield from missing_load(drive, present)
    if is_sized and not present & _SEVERITY:
        message = msg(
            "The drive does not say how severe its service is. Add `machine`, `shock`, "
            "`service_factor` or `peak_torque`."
        )
        yield drive.problem("machine", message)
    from_offset = not present & _ANGLES
    if from_offset and "offset" not in present and (is_sized or "angle_2" in present):
        message = msg("A cardan shaft needs its deflection angle. Add `angle: 5`.")
        yield drive.problem("angle", message)
    for name in ("length_min", "length_max", *(["offset"] if from_offset else [])):
        if name in present and not present & {"length", "sections"}:
            yield drive.problem(name, msg("This needs the operating length. Add `length`."))

    yield from line_problems(drive, present)

    shortest = drive.length_min or drive.length
    if drive.offset and shortest and drive.offset >= shortest:
        yield drive.problem("offset", msg("The offset is longer than the shaft. Correct it."))
    if from_offset and drive.offset is not None and (drive.arrangement == "W" or drive.angle_2):
        message = msg(
            "An offset means parallel shafts, so a Z arrangement with equal angles. For another "
            "geometry, give `angle`."
        )
        yield drive.problem("offset", message)
