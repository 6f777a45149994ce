"""What to measure on a shaft that is to be replaced: dimensions with names and no values."""

from reportgen.drawing.geometry import axis, line, polar
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Circle, Dimension, Drawing, Label, Shape
from reportgen.families.cardan.checks.geometry import Angles
from reportgen.families.cardan.drawings.shaft_body import Body
from reportgen.families.cardan.parts import CardanSize, Flange
from reportgen.families.cardan.shaft import Shaft


def flange_to_measure(flange: Flange) -> Drawing:
    paper, radius = Paper(40 / flange.diameter), flange.diameter / 2
    circle, recess, reach = flange.bolt_circle / 2, flange.centring / 2, radius + paper(1)
    pitch = 360 / flange.bolts.count
    holes = [polar(circle, index * pitch) for index in range(flange.bolts.count)]
    leader = polar(radius + paper(4), pitch)
    shapes: list[Shape] = [
        Circle((0, 0), radius, "steel"),
        Circle((0, 0), recess, "blank"),
        Circle((0, 0), circle, stroke="axis"),
        *(Circle(centre, flange.hole / 2, "blank") for centre in holes),
        axis(-reach, reach),
        Dimension((-radius, 0), (radius, 0), radius + paper(11), "Øa"),
        Dimension((-circle, 0), (circle, 0), radius + paper(5.5), "Øb"),
        Dimension(polar(recess, 205), polar(recess, 25), 0, "Øc"),
        Dimension(holes[3], holes[2], -paper(8), "e"),
        line(polar(circle + flange.hole / 2, pitch), leader),
        Label((leader[0] + paper(1), leader[1]), symbol="z × Øh", align="left"),
    ]
    return paper.drawing(shapes, -radius - paper(13), radius + paper(8), width=paper(60))


def shaft_to_measure(size: CardanSize) -> Drawing:
    flange, design = size.flanges[0], next(iter(size.designs.values()))
    shaft = Shaft(size, design, None, (flange, flange), None, Angles(0, 0), None)
    body = Body.fitted(shaft, width=92, height=22)
    paper, lm, edge = body.paper, body.joint_offset, body.swing_radius
    shapes = [
        *body.shapes(),
        Dimension((0, -edge), (body.length, -edge), paper(9), "l_B"),
        Dimension((lm, -edge), (lm, edge), -lm - paper(5), "Øk"),
    ]
    centre = body.length / 2 - paper(4)
    return paper.drawing(
        shapes, -edge - paper(12), edge + paper(3), centre=centre, width=paper(112)
    )
