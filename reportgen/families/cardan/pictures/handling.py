"""Lifting a shaft, resting it, and taking it in and out between its machines."""

from collections.abc import Iterator

from reportgen.core.units import Quantity
from reportgen.drawing.geometry import arc, box, line, placed
from reportgen.drawing.pictures import marks, props
from reportgen.drawing.pictures.frame import EDGE, picture
from reportgen.drawing.shapes import Callout, Dimension, Drawing, Label, Polygon, Shape
from reportgen.families.cardan.pictures.posed import Posed
from reportgen.families.cardan.results.handling import Handling
from reportgen.families.cardan.shaft import Shaft

_LEG_ANGLE = Quantity(60, "°")


def lifting(shaft: Shaft, handling: Handling) -> Drawing:
    posed = Posed.fitted(shaft, width=80, height=19)
    centre, below = posed.face * (2 * handling.balance - 1), -posed.radius
    shapes = [*posed.shapes(), *_secured(posed)]
    mass = marks.about(handling.mass) if handling.mass else None
    if handling.by_hand:
        top = posed.radius + 10
        for x in posed.holds:
            shapes += marks.motion((x, below - 3), (x, -posed.radius_at(x) - 0.4), 2)
        shapes.append(marks.figure((centre, top - 5), mass))
    else:
        hook = (centre, _hook_height(posed))
        top = hook[1] + 10
        shapes += _slung(posed, hook)
        shapes.append(
            Label((centre + 5.5, top - 5), mass, "" if mass else "m = ?", "left", strong=True)
        )
    shapes += marks.centre_of_gravity((centre, 0))
    if handling.centre:
        shapes.append(Dimension((-posed.face, 0), (centre, 0), 7.5 - below, "l_G", handling.centre))
    return picture(shapes, below - (9.5 if handling.centre else 7), top)


def _hook_height(posed: Posed) -> float:
    """At which the two slings are 60° apart, or less."""
    return max(1.74 * posed.holds[1] + posed.radius_at(0), posed.radius + 11)


def _slung(posed: Posed, hook: tuple[float, float]) -> Iterator[Shape]:
    yield line(hook, (hook[0], 0), stroke="axis")
    yield line(*arc(7, -118, -62, 6, hook))
    yield Label((hook[0] - 6, hook[1] - 5), marks.at_most(_LEG_ANGLE), align="right")
    for x in posed.holds:
        yield from props.sling(x, posed.radius_at(x), hook)
    yield from props.hook(hook)


def _secured(posed: Posed) -> Iterator[Shape]:
    """A is a wedge in each joint, and B the strap that ties the halves."""
    design, lm, k = (
        posed.body.shaft.design,
        posed(posed.body.joint_offset),
        posed(posed.body.swing_radius),
    )
    for side in (-1, 1)[: design.joints]:
        back = posed.face - posed(posed.body.shaft.flanges[side > 0].thickness)
        tip = posed.joint + 0.32 * lm
        wedge = ((back, k + 1.5), (tip - 0.3, k + 1.5), (tip + 0.3, 0.6 * k), (back, 0.66 * k))
        yield from placed([Polygon(wedge, "accent", "none")], (0, 0), mirrored=side < 0)
        yield Callout((side * (back + tip) / 2, k + 1), (side * (posed.face - 2), k + 7), "A")
    if design.stroke:
        reach, y = posed.joint - 0.3 * lm, -k - 0.4
        for side in (-1, 1):
            yield line((side * reach, -0.55 * k), (side * reach, y), (0, y), stroke="accent")
        yield box(0.4 * reach - 2, 0.4 * reach + 2, y - 1, y + 1, "accent")
        yield Callout((0.4 * reach, y), (0.4 * reach - 5, y - 4), "B")


def resting(shaft: Shaft) -> Drawing:
    posed = Posed.fitted(shaft, width=70, height=14)
    floor = -posed.radius - 2.5
    shapes = [*props.ground(floor), *posed.shapes()]
    for x in posed.holds:
        radius = posed.radius_at(x)
        shapes.append(box(x - 2, x + 2, floor, -radius, "tint"))
        shapes.append(Polygon(box(x - 2, x + 2, -radius, -0.35 * radius).points, "accent"))
    return picture(shapes, floor - 2, posed.radius + 1.5)


def between_machines(shaft: Shaft, handling: Handling, leaving: bool = False) -> Drawing:
    """One flange is on its companion. The other comes up to its own, or is `leaving` it."""
    posed, apart = Posed.fitted(shaft, width=54, height=14), 4
    floor, hook = -posed.radius - 7, (0, _hook_height(posed))
    shapes = [*posed.machines(floor, apart), *posed.shapes()]
    for x in posed.holds:
        if handling.by_hand:
            shapes += marks.motion((x, floor + 1.5), (x, -posed.radius_at(x) - 0.4), 2)
        else:
            shapes += props.sling(x, posed.radius_at(x), hook)
    if not handling.by_hand:
        shapes += props.hook(hook)
    # With a spline the shaft moves; without one, the machine.
    y, gap = posed.radius + 4.5, posed.face + apart / 2
    far = gap - 11 if shaft.design.stroke else min(gap + 11, EDGE)
    shapes += marks.motion(*(((gap, y), (far, y)) if leaving else ((far, y), (gap, y))), 2)
    return picture(
        [*shapes, *props.ground(floor)], floor - 2, y + 3 if handling.by_hand else hook[1] + 10
    )
