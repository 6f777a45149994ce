"""Hold a drive's open points against its part. What is left is printed, and may cost the `ok`."""

from collections.abc import Iterator, Set
from dataclasses import replace

from reportgen.core.messages import Message, msg
from reportgen.families.result import Result
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.project.completing.remark_points import remark_point
from reportgen.project.drive import Drive
from reportgen.project.machines.library import LIBRARY
from reportgen.project.open_points import ACCEPTABLE, OpenPoint, Topic

SHAFTS = ("shaft_in", "shaft_out")
_HUBS = msg(
    "A cardan shaft ends in flanges. Companion flanges for the stated shafts are not included "
    "in this item, and were not checked."
)
_FOR_SHAFTS = replace(remark_point("companion_flanges", ""), detail="", statement=_HUBS)
_SLOWEST_MOTOR_RPM = 600


def with_points(result: Result, further: OpenPoint | None, used: Set[str]) -> Result:
    """`used` are the keys that any of the drive's catalogues takes into account."""
    drive = result.drive
    assert drive
    points = [*result.points, *drive.points, *filter(None, [further])]
    stated = [key for key in SHAFTS if key in drive.given and not drive.given[key].inherited]
    if _ends_in_flanges(result) and (shafts := [key for key in stated if key not in used]):
        result = replace(result, keys=(*result.keys, *shafts))
        points += [] if any(own.id == _FOR_SHAFTS.id for own in points) else [_FOR_SHAFTS]
    points = [point for point in points if _concerns(point, drive, result)]
    still_open = [point for point in points if point.id not in drive.accepted]
    return replace(
        result.with_checks([_check(point) for point in still_open if point.for_review]),
        points=tuple(still_open),
        agreed=tuple(
            _as_accepted(point)
            for point in points
            if point.topic is Topic.DEVIATION and point.id in drive.accepted
        ),
        assumptions=(*_assumed(points, drive), *result.assumptions),
    )


def _ends_in_flanges(result: Result) -> bool:
    return bool(result.product and result.product.ends_in_flanges)


def _concerns(point: OpenPoint, drive: Drive, result: Result) -> bool:
    is_flanged, machine = _ends_in_flanges(result), LIBRARY.get(result.machine or "")
    match point.id:
        case "spacer":
            return not is_flanged and "spacer_length_mm" not in result.values
        case "companion_flanges":
            return is_flanged
        case "flange_distance":
            return is_flanged and drive.length is not None
        case "balancing":
            return not is_flanged  # its sheet states the grade
        case "frame" | "open_shaft":
            return result.check("bore") is not None
        case "low_speed_side":
            return "poles" in drive.given or (drive.speed or 0) > _SLOWEST_MOTOR_RPM
        case "reversing":
            is_allowed_for = drive.service_factor or drive.peak_torque or "load" in result.keys
            return not (is_allowed_for or (machine and machine.if_reversing))
        case "shocks":
            return not (
                machine and machine.load_class in ("heavy", "") and not drive.service_factor
            )
    return True


def _check(point: OpenPoint) -> Check:
    is_deviation = point.topic is Topic.DEVIATION
    rule = Rule(
        point.id,
        ACCEPTABLE.names[point.id],
        estimate=True,
        on_miss=Outcome.WARN,
        deviation=is_deviation,
    )
    return rule.judge(False, point.statement or point.question)


def _assumed(points: list[OpenPoint], drive: Drive) -> Iterator[Message]:
    for point in points:
        if point.statement and not point.for_review:
            yield point.statement
        elif point.statement and point.id in drive.accepted:
            yield _as_accepted(point)


def _as_accepted(point: OpenPoint) -> Message:
    said = point.statement or point.question
    return msg("{first} {rest}", first=said, rest=msg("This was accepted."))
