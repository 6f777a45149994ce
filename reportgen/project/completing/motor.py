"""The speed from a motor's poles, and its shaft from its frame. Both are estimates."""

from reportgen.core.errors import Problem
from reportgen.core.messages import msg
from reportgen.core.units import Quantity, at_most
from reportgen.project.completing.draft import Draft
from reportgen.project.open_points import OpenPoint, Topic
from reportgen.project.values.motors import motor_shaft
from reportgen.reading.logs.duty import torque_at
from reportgen.reading.records import Entry

_LARGE_FROM_KW = 7.5
_UNDER_LOAD = {True: 0.97, False: 0.94}
"""The speed of a large and of a small motor, as a part of the synchronous one."""
_MOST_SLIP = 0.2
_TWO_POLES_FROM_RPM = 1900


def complete_motor(draft: Draft) -> None:
    poles, frequency = draft.figure("poles"), draft.figure("frequency")
    synchronous = 120 * frequency / poles if poles and frequency else None
    has_speed = draft.states("speed", "duty")
    if has_speed or not draft.states("poles"):
        draft.spare("poles", "frequency")
    if has_speed and synchronous:
        _compare_speed(draft, synchronous)
    elif synchronous:
        _estimate_speed(draft, synchronous)
    elif draft.states("poles") and not has_speed:
        draft.unreadable.add("speed")
        if not draft.states("frequency"):
            message = msg("The poles give no speed without the mains frequency. Add `frequency`.")
            draft.problems.append(Problem(draft.place_for("frequency"), message))


def _estimate_speed(draft: Draft, synchronous: float) -> None:
    power, torque = draft.figure("power"), draft.figure("torque") or 0
    is_large = at_most(_LARGE_FROM_KW, power or torque / torque_at(1, synchronous))
    speed, highest = (
        Quantity(_UNDER_LOAD[is_large] * synchronous, "rpm"),
        Quantity(synchronous, "rpm"),
    )
    for name, value in (("speed", speed), ("max_speed", highest)):
        if not draft.states(name):
            draft.given[name] = _assumed(draft, name, value, "poles")
    motor = msg(
        "{poles} poles at {frequency}",
        poles=f"{draft.figure('poles'):g}",
        frequency=draft.value("frequency"),
    )
    draft.points.append(
        OpenPoint(
            Topic.ASSUMED,
            "estimated_speed",
            msg(
                "We estimated the motor's speed from its poles. Please confirm it, or state the "
                "speed on the nameplate."
            ),
            "speed",
            msg("{name}: {value}", name=motor, value=speed),
            msg(
                "The speed of a motor with {motor} is our estimate: {speed} under load, and "
                "{highest} idle.",
                motor=motor,
                speed=speed,
                highest=highest,
            ),
            takes_yes=True,
        )
    )


def _compare_speed(draft: Draft, synchronous: float) -> None:
    """A speed far from the poles' is more likely the machine's, or that of another motor."""
    speed = draft.figure("speed")
    if not speed or draft.value("inverter"):
        return
    if not (at_most(speed, synchronous) and speed > (1 - _MOST_SLIP) * synchronous):
        found = msg(
            "The stated speed is {speed}, but the poles and the frequency give {synchronous}.",
            speed=Quantity(speed, "rpm"),
            synchronous=Quantity(synchronous, "rpm"),
        )
        question = msg(
            "The speed does not agree with the motor's poles. We took it as the motor's speed. "
            "Please confirm or correct it."
        )
        draft.points.append(
            OpenPoint(Topic.ASSUMED, "poles", question, "speed", found, found, True, True)
        )


def complete_shaft(draft: Draft) -> None:
    """Behind a gearbox, the part sits on another shaft."""
    is_direct = "ratio" not in draft.unreadable and draft.figure("ratio") in (None, 1)
    frame, speed = draft.written("frame"), draft.figure("speed")
    if not (frame and speed and is_direct) or draft.states("shaft_in"):
        return
    poles = draft.figure("poles") or (2 if speed > _TWO_POLES_FROM_RPM else 4)
    shaft = motor_shaft(frame, poles)
    if shaft is None:
        if not draft.states("angle"):  # a cardan shaft needs none
            draft.note("frame", msg("Our table has no one shaft for this frame. Add `shaft_in`."))
        return
    diameter = Quantity(shaft.diameter, "mm")
    draft.given["shaft_in"] = _assumed(draft, "shaft_in", diameter, "frame")
    usual = msg("The usual shaft of frame {frame} has {diameter}.", frame=frame, diameter=diameter)
    differs = msg("{usual} Makers differ at this size: have it confirmed.", usual=usual)
    draft.points.append(
        OpenPoint(
            Topic.ASSUMED,
            "frame",
            msg("We took the motor's shaft from its frame. Please confirm its diameter."),
            "shaft_in",
            msg("{name}: {value}", name=frame, value=diameter),
            usual if shaft.is_the_same_for_all_makers else differs,
            for_review=not shaft.is_the_same_for_all_makers,
            takes_yes=True,
        )
    )


def _assumed(draft: Draft, name: str, value: Quantity, source: str) -> Entry:
    """Like a default, it is no demand on a part that has no use for it."""
    return Entry(value, draft.place_for(name, source), inherited=True, computed=True, assumed=True)
