"""Greasing a fitted shaft, and guarding it."""

from reportgen.drawing.dimensions import mm
from reportgen.drawing.geometry import arc, box, line
from reportgen.drawing.pictures import marks, props
from reportgen.drawing.pictures.frame import picture
from reportgen.drawing.shapes import Callout, Circle, Drawing, Shape
from reportgen.families.cardan.pictures.posed import Posed
from reportgen.families.cardan.shaft import Shaft


def greasing(shaft: Shaft) -> Drawing:
    """A is a journal cross, B the length compensation and C a support bearing."""
    posed = Posed.fitted(shaft, width=78, height=17)
    swing = posed(posed.body.swing_radius)
    points = [
        ((x, swing), "A") if index < shaft.design.joints else ((x, 0.8 * swing), "C")
        for index, x in enumerate((-posed.joint, posed.joint))
    ]
    if shaft.design.stroke:
        x = (posed.holds[0] + posed.seal) / 2 - 1.5
        points.append(((x, posed.radius_at(x)), "B"))
    shapes: list[Shape] = list(posed.shapes())
    for (x, y), letter in points:
        shapes += props.nipple((x, y))
        shapes.append(
            Callout((x, y + 1), (x + (-5 if letter != "B" and x < 0 else 5), y + 4.5), letter)
        )
    (x, y), _ = points[0]
    shapes += props.grease_gun((x, y + 2.4))
    return picture(shapes, -posed.radius - 1.5, y + 17)


def guarding(shaft: Shaft) -> Drawing:
    """A is a catch bow, under the guard."""
    posed = Posed.fitted(shaft, width=56, height=12)
    radius = posed.radius
    floor, bow, top = -radius - 5, radius + 1.5, radius + 4
    shapes = [
        *props.guard(-posed.face - 6, posed.face + 6, top, floor),
        *posed.machines(floor),
        *posed.shapes(),
    ]
    for x in posed.holds:
        shapes += (
            box(x - 0.8, x + 0.8, floor, bow, "accent"),
            box(x - 2.4, x + 2.4, floor, floor + 1, "accent"),
        )
    shapes += props.ground(floor)
    shapes.append(Callout((posed.holds[0], bow - 1), (posed.holds[0] - 5, top + 4), "A"))
    return picture(shapes, floor - 2, top + 7)


def swing_room(shaft: Shaft) -> Drawing:
    """Along the shaft: the circle that it turns in, a catch bow, and the guard B."""
    radius, x = 8, -12
    floor, bow, top = -radius - 3, radius + 2, radius + 5
    tube = radius * shaft.size.tube.diameter / shaft.rotating_diameter
    shapes = [
        *props.guard(x - top, x + top, top, floor),
        line((x + bow, floor), *arc(bow, 0, 180, 12, (x, 0)), (x - bow, floor), stroke="accent"),
        Circle((x, 0), radius, "blank", "phantom"),
        Circle((x, 0), tube, "steel"),
        *props.ground(floor, x - 20, x + 20),
        Callout((x - top, radius - 2), (x - top - 7, radius + 2), "B"),
        line((x + radius, 0), (x + 20, 0)),
        marks.figure((x + 34, -1.1), mm(shaft.rotating_diameter), "ØD_S"),
    ]
    return picture(shapes, floor - 2, top + 1)
