"""A cardan shaft for CAD. The origin is the centre of its input flange's face."""

from collections.abc import Iterator
from dataclasses import replace
from typing import cast

from reportgen.core.messages import Message, labelled, msg
from reportgen.core.units import Quantity
from reportgen.drawing.dimensions import diameter, mm
from reportgen.drawing.geometry import band, line, placed, schematic, symmetric
from reportgen.drawing.outline import FACE_ON_PAPER, Outline, faces_below
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Circle, Dimension, Shape
from reportgen.families.cardan.drawings import flange_face, shaft_views
from reportgen.families.cardan.drawings.shaft_body import Body
from reportgen.families.cardan.line.printed import PrintedLine
from reportgen.families.cardan.parts import Flange
from reportgen.families.cardan.shaft import CardanPart, Shaft
from reportgen.families.result import Result


def for_cad(result: Result) -> Outline:
    """The sections of a shaft line stand end to end."""
    shafts = [cast(CardanPart, piece.part).shaft for piece in result.pieces]
    widest = max(shaft.rotating_diameter for shaft in shafts)
    paper, shapes, x = Paper(FACE_ON_PAPER / widest), list[Shape](), 0.0
    for index, shaft in enumerate(shafts):
        ends = (index == 0, index == len(shafts) - 1)
        shapes += placed(_side_view(shaft, paper, ends), (x, 0))
        x += _length(shaft)
    if len(shafts) > 1:
        shapes.append(Dimension((0, widest / 2), (x, widest / 2), -0.6 * widest, "Σl", mm(x)))
    flanges = {msg("Input end"): shafts[0].flanges[0], msg("Output end"): shafts[-1].flanges[1]}
    faces = [
        (msg("{end}: {kind}", end=end, kind=flange.name), _face(flange, paper))
        for end, flange in flanges.items()
    ]
    shapes += faces_below(faces, 0, -1.15 * widest, paper)
    footnotes = cast(CardanPart, result.part).footnotes["flange"]
    notes = [*_notes(shafts[-1]), *_on_line(result), *footnotes]
    if not all(map(_has_hole_angles, flanges.values())):
        notes.insert(0, msg("The hole positions are schematic. Drill to the maker's drawing."))
    return Outline(tuple(shapes), paper, tuple(notes))


def _has_hole_angles(flange: Flange) -> bool:
    return bool(flange.companion) and not (flange.key or flange.sleeves)


def _length(shaft: Shaft) -> float:
    return Body.fitted(shaft, 1, 1, true_length=True).length


def _notes(shaft: Shaft) -> Iterator[Message]:
    yield msg("The shaft is drawn straight. Leave room for its deflection and its slip travel.")
    if shaft.angles.phase and not shaft.line:
        twist = msg("yokes turned by {angle}", angle=Quantity(shaft.angles.phase, "°"))
        yield labelled(msg("Not drawn"), twist)
    if not shaft.span:
        yield msg("The operating length was not stated. The shaft is drawn at its shortest.")


def _on_line(result: Result) -> Iterator[Message]:
    if isinstance(printed := result.printed, PrintedLine):
        yield msg(
            "The supports' housings are not drawn, and all yokes are drawn alike. They stand as "
            "follows."
        )
        yield from (labelled(own.title, own.yokes) for own in printed.unlike_sections)


def _side_view(shaft: Shaft, paper: Paper, is_end: tuple[bool, bool]) -> Iterator[Shape]:
    """Where another section follows, there is no room for a diameter beside the flange."""
    size, design, length = shaft.size, shaft.design, _length(shaft)
    for shape in shaft_views.outline(shaft, true_length=True).shapes:
        if isinstance(shape, Dimension) and shape.value is None:
            yield replace(shape, symbol="l_z", value=mm(length))
        elif not (isinstance(shape, Dimension) and "Ø" in shape.symbol) or is_end[shape.offset > 0]:
            yield shape
    yield replace(band(0, length, shaft.rotating_diameter / 2, "none"), stroke="phantom")
    if design.has_tube and not design.rolls:
        yield diameter(
            length - 2 * size.joint_offset, -0.6 * size.joint_offset, "r", size.tube.diameter
        )
    for end, flange in enumerate(shaft.flanges[: design.joints]):
        yield from placed(_recess(flange), (end * length, 0), mirrored=bool(end))
        start, y = end * (length - flange.thickness), -flange.diameter / 2
        ends = (start, y), (start + flange.thickness, y)
        yield Dimension(
            *ends, paper(5), "g", mm(flange.thickness), overflow="start" if end else "end"
        )


def _recess(flange: Flange) -> Iterator[Shape]:
    if flange.key:
        yield band(-flange.key.height, 0, flange.key.width / 2)
    if flange.centring_depth and flange.centring < flange.bolt_circle and not flange.teeth:
        radius = flange.centring / 2
        yield line(*symmetric((0, radius), (flange.centring_depth, radius)), stroke="hidden")


def _face(flange: Flange, paper: Paper) -> Iterator[Shape]:
    """Where the catalogue gives the holes' circle but not their angles, they are schematic."""
    has_angles = _has_hole_angles(flange)
    for shape in flange_face.face(flange).shapes:
        is_hole = isinstance(shape, Circle) and shape.centre != (0, 0)
        yield from schematic([shape]) if is_hole and not has_angles else [shape]
    radius, tolerance = flange.diameter / 2, flange.tolerances.get
    yield diameter(0, -radius - paper(18), "a", flange.diameter)
    yield diameter(0, -radius - paper(12), "b", flange.bolt_circle, tolerance("b", ""))
    yield diameter(0, -radius - paper(6), "c", flange.centring, tolerance("c", ""))
    if flange.sleeves:
        yield diameter(0, radius + paper(8), "d", flange.sleeves.circle)
