"""How a line's length and angles fall to its sections."""

import math
from collections.abc import Iterator, Set
from dataclasses import replace

from reportgen.core.errors import Problem
from reportgen.core.messages import msg
from reportgen.core.rounding import told_apart
from reportgen.core.units import at_most
from reportgen.families.cardan.keys import AUTO, MAX_SUPPORTS, CardanDrive
from reportgen.project.drive import PLANES

_ROUNDING = 1  # mm, by which the sections may miss the whole length


def stated_supports(drive: CardanDrive) -> int | None:
    """None leaves the number to us. The lists tell it too."""
    if isinstance(drive.supports, float):
        return int(drive.supports)
    if drive.sections:
        return len(drive.sections) - 1
    if drive.angles:
        return max(0, len(drive.angles) - 2)
    return None if drive.supports == AUTO else 0


def whole_length(drive: CardanDrive) -> float | None:
    return drive.length or math.fsum(drive.sections) or None


def line_problems(drive: CardanDrive, present: Set[str]) -> Iterator[Problem]:
    supports = stated_supports(drive)
    if supports != 0 and not present & {"length", "sections"}:
        yield drive.problem("length", msg("A line needs its length. Add `length`."))
    if drive.angles and drive.given.keys() & {"angle", *PLANES, "angle_2", "offset"}:
        message = msg("Give `angles`, or the angle or offset of the last shaft. Remove one form.")
        yield drive.problem("angles", message)
    if supports is None or ("supports" in present and drive.supports is None):
        return
    if supports > MAX_SUPPORTS:
        message = msg("A line can have at most {limit} supports. Split it.", limit=MAX_SUPPORTS)
        yield drive.problem("sections" if drive.sections else "angles", message)
        return
    for name, needed in (("sections", supports + 1), ("angles", supports + 2)):
        if (listed := len(getattr(drive, name))) not in (0, needed):
            message = msg(
                "The list has {listed} of the {needed} entries that it needs: a line has one "
                "section and two joints more than it has supports. Correct it, or `supports`.",
                listed=listed,
                needed=needed,
            )
            yield drive.problem(name, message)
    yield from _length_problems(drive, supports)


def _length_problems(drive: CardanDrive, supports: int) -> Iterator[Problem]:
    length = whole_length(drive)
    if length is None:
        return
    total = math.fsum(drive.sections) or length
    if not at_most(abs(total - length), _ROUNDING):
        figures = told_apart(total, length, "mm")
        message = msg(
            "The sections add up to {total}, but `length` is {length}. Correct one of the two.",
            total=figures[0],
            length=figures[1],
        )
        yield drive.problem("sections", message)
    elif (drive.length_min or length) > length or (drive.length_max or length) < length:
        if drive.length is None:  # else it has been said
            message = msg("Their sum lies outside `length_min` to `length_max`. Correct them.")
            yield drive.problem("sections", message)
    elif not leaves_a_last_shaft(drive, supports):
        message = msg("This leaves no length for the last shaft, which alone slides. Correct it.")
        yield drive.problem("length_min" if drive.length_min else "length", message)


def leaves_a_last_shaft(drive: CardanDrive, supports: int) -> bool:
    shortest = drive.length_min or whole_length(drive) or 0
    return shortest > math.fsum(_intermediate_lengths(drive, supports))


def _intermediate_lengths(drive: CardanDrive, supports: int) -> tuple[float, ...]:
    """Equal ones are whole millimetres. The last shaft takes the rest."""
    equal = max(1.0, float(math.floor((whole_length(drive) or 0) / (supports + 1) + 0.5)))
    return drive.sections[:-1] or (equal,) * supports


def last_shaft(drive: CardanDrive, supports: int) -> CardanDrive:
    """As a drive of its own. It takes all of the change of length."""
    before = math.fsum(_intermediate_lengths(drive, supports))

    def rest(length: float | None) -> float | None:
        return length and round(length - before, 9)

    last = replace(
        drive,
        length=rest(whole_length(drive)),
        length_min=rest(drive.length_min),
        length_max=rest(drive.length_max),
        supports=None,
        sections=(),
        angles=(),
    )
    return replace(last, angle=drive.angles[-2], angle_2=drive.angles[-1]) if drive.angles else last


def intermediate_shafts(drive: CardanDrive, supports: int) -> Iterator[CardanDrive]:
    """As drives of their own. Without `angles` they run straight."""
    for index, length in enumerate(_intermediate_lengths(drive, supports)):
        yield replace(
            last_shaft(drive, supports),
            length=length,
            length_min=None,
            length_max=None,
            angle=drive.angles[index] if drive.angles else 0.0,
            angle_2=None,
            offset=None,
            phase=0.0,
        )
