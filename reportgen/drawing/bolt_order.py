"""The crosswise order in which a flange's bolts are tightened."""

from collections.abc import Sequence

SLEEVE_NUMBERS = ("I", "II", "III", "IV")
"""For the bolts in a flange's split sleeves, which have an order of their own."""


def clockwise(angles: Sequence[float]) -> list[float]:
    """The crosswise order, begun at the last hole and moving on clockwise."""
    return [-angle for angle in crosswise([-angle for angle in angles])]


def crosswise(angles: Sequence[float]) -> list[float]:
    """The holes in order: each is followed by the one opposite, then comes the widest gap."""
    waiting = sorted(angles)
    order: list[float] = []
    while waiting:
        if len(order) % 2:
            hole = max(waiting, key=lambda angle: _apart(angle, order[-1]))
        elif order:
            hole = max(
                waiting,
                key=lambda angle: (
                    min(_apart(angle, done) for done in order),
                    min(_apart(angle, done) for done in order[-2:]),
                ),
            )
        else:
            hole = waiting[0]
        waiting.remove(hole)
        order.append(hole)
    return order


def _apart(first: float, second: float) -> float:
    return round(abs((first - second + 180) % 360 - 180), 6)
