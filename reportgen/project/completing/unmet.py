"""Whether a drive's inputs already cover what a remark demands."""

from math import inf

from reportgen.project.completing.draft import Draft
from reportgen.project.completing.remark_points import ANSWERED_BY
from reportgen.project.completing.remark_words import Found
from reportgen.reading.logs.duty import torque_at

_SAME_WITHIN = 1.05
_HOT_MEDIUM_FROM = 100
_PEAKS = ("peak_torque", "rare_peak_torque")


def unmet(found: Found, draft: Draft) -> str:
    """The id of its open point. Empty for none."""
    if found.topic == "medium_temperature":
        is_hot = (found.figure or 0) >= _HOT_MEDIUM_FROM
        return "climate" if is_hot and "temperature" not in draft.given else ""
    if found.topic == "high_speed_side":
        is_geared = (draft.figure("ratio") or 1) > 1 and not draft.is_corrected("ratio")
        return found.topic if is_geared else ""
    if found.topic in ANSWERED_BY:
        answer = draft.given.get(ANSWERED_BY[found.topic])
        return "" if answer and not answer.assumed else found.topic
    return "" if _is_covered(found.topic, found.figure or 0, draft) else "unused_figure"


def _is_covered(topic: str, figure: float, draft: Draft) -> bool:
    match topic:
        case "torque":
            return _is_within_the_peaks(figure, draft)
        case "times_rated":
            return _is_within_the_peaks(figure * _rated_torque(draft), draft)
        case "power":
            return figure <= _SAME_WITHIN * (draft.figure("power") or inf)
        case "axial_movement":
            return draft.states("length_min", "length_max")
        case "misalignment":
            return draft.states("angle", "offset")
        case "frequency" if not draft.value("inverter"):
            return draft.figure("frequency") in (None, figure) or draft.is_corrected("frequency")
        case "speed" if not draft.value("inverter"):
            return _is_known_speed(figure, draft)
    return True


def _is_within_the_peaks(torque: float, draft: Draft) -> bool:
    highest = max(draft.figure(name) or 0 for name in _PEAKS)
    return any(map(draft.is_corrected, _PEAKS)) or 0 < torque <= _SAME_WITHIN * highest


def _rated_torque(draft: Draft) -> float:
    """At the part. Zero where it is not known."""
    power, speed = draft.figure("power"), draft.figure("speed")
    of_motor = torque_at(power, speed) if power and speed else draft.figure("torque") or 0
    return of_motor * (draft.figure("ratio") or 1)


def _is_known_speed(speed: float, draft: Draft) -> bool:
    """Whether it is that of the motor or of the part, within a motor's slip."""
    motor, ratio = draft.figure("speed") or 0, draft.figure("ratio") or 1
    known = (motor, motor / ratio, draft.figure("max_speed") or 0)
    return any(own / _SAME_WITHIN <= speed <= _SAME_WITHIN * own for own in known)
