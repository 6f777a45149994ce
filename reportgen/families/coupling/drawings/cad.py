"""A coupling for CAD. The origin is its middle."""

from collections.abc import Iterator
from dataclasses import replace
from typing import cast

from reportgen.core.messages import Message, msg
from reportgen.drawing.dimensions import diameter, mm
from reportgen.drawing.geometry import axis, band, line, polar, schematic
from reportgen.drawing.outline import FACE_ON_PAPER, Outline, faces_below
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Circle, Dimension, Label, Polygon, Shape, Stroke
from reportgen.families.coupling.keyed.hubs import Hub
from reportgen.families.coupling.part import CouplingPart
from reportgen.families.result import Result

_CIRCLES: dict[str, Stroke] = {
    "D": "edge",
    "D_k": "axis",
    "d_H": "edge",
    "d_1": "edge",
    "d": "edge",
}
"""The figures that a face view shows, by their symbols."""


def for_cad(result: Result) -> Outline:
    part = cast(CouplingPart, result.part)
    sketch = (part.construction.unbroken_sketch or part.construction.sketch)(part)
    # The sketch's shafts are not those of this drive.
    own = [s for s in sketch.shapes if not (isinstance(s, Polygon) and s.fill == "shaft")]
    corners = [point for shape in own if isinstance(shape, Polygon) for point in shape.points]
    left, radius = min(x for x, _ in corners), max(y for _, y in corners)
    paper = Paper(FACE_ON_PAPER / (2 * radius))
    hubs: list[tuple[Message, Hub | None]] = [(hub.label, hub) for hub in part.hubs]
    faces = [
        (title, list(_face(part, hub, paper))) for title, hub in hubs or [(msg("Face view"), None)]
    ]
    shapes = (
        *schematic(own),
        *_envelope(part),
        *_bores(part),
        *faces_below([face for face in faces if face[1]], left, sketch.frame.bottom, paper),
    )
    return Outline(shapes, paper, (*_notes(part), *result.footnotes))


def _notes(part: CouplingPart) -> Iterator[Message]:
    if not (part.figure("D") and part.figure("C")):
        yield msg(
            "The catalogue lacks the diameter or the length: ask the supplier for the room it "
            "takes."
        )
    if any(hub.key for hub in part.hubs):
        yield msg(
            "Keys to DIN 6885-1, from a second-hand copy of its table. Confirm them before "
            "machining."
        )


def _envelope(part: CouplingPart) -> Iterator[Shape]:
    if (outer := part.figure("D")) and (length := part.figure("C")):
        yield replace(band(-length / 2, length / 2, outer / 2, "none"), stroke="phantom")


def _bores(part: CouplingPart) -> Iterator[Shape]:
    if not (length := part.figure("C")):
        return
    # The halves of a rigid coupling meet in its middle.
    depth = part.figure("L") or (length / 2 if part.rigid else None)
    for side, hub in zip((-1, 1), part.hubs, strict=False):
        if hub.bore and depth:
            ends = side * length / 2, side * (length / 2 - depth)
            for y in (hub.bore.value / 2, -hub.bore.value / 2):
                yield line((ends[0], y), (ends[1], y), stroke="hidden")


def _face(part: CouplingPart, hub: Hub | None, paper: Paper) -> Iterator[Shape]:
    """Nothing where no diameter is known."""
    # In a make that is data, the other letters may mean anything.
    symbols = ("D", "d_H") if part.construction.any_make else _CIRCLES
    sizes = {symbol: size for symbol in symbols if (size := part.figure(symbol))}
    if hub and hub.bore:
        sizes["d"] = hub.bore.value
    elif not part.has_hubs and not part.construction.any_make and (shaft := part.figure("d_max")):
        sizes["d"] = shaft
    if not sizes:
        return
    reach = max(sizes.values()) / 2 + paper(2)
    yield from (axis(-reach, reach), line((0, reach), (0, -reach), stroke="axis"))
    for row, symbol in enumerate(sorted(sizes, key=sizes.__getitem__), start=1):
        yield Circle((0, 0), sizes[symbol] / 2, stroke=_CIRCLES[symbol])
        yield diameter(0, -reach - paper(6 * row), symbol, sizes[symbol])
    if "D_k" in sizes:
        yield from _holes(part, paper, reach)
    if hub and hub.bore and hub.key and hub.key.hub_depth and not hub.in_inches:
        half, radius = hub.key.width.value / 2, hub.bore.value / 2
        foot, top = (radius**2 - half**2) ** 0.5, radius + hub.key.hub_depth.value
        yield line((-half, foot), (-half, top), (half, top), (half, foot), stroke="edge")
        yield Dimension((-half, top), (half, top), top - reach - paper(3), "b", hub.key.width)
        # From the far side of the bore, as a caliper measures it.
        yield Dimension((0, -radius), (0, top), reach + paper(6), "d+t_2", mm(radius + top))


def _holes(part: CouplingPart, paper: Paper, reach: float) -> Iterator[Shape]:
    """Without a tabulated hole, the bolt's own diameter stands in."""
    circle, count, hole = (part.figure(symbol) for symbol in ("D_k", "z", "d_3"))
    size = hole or (float(part.bolts.thread[1:]) if part.bolts else None)
    if not (circle and count and size):
        return
    for index in range(int(count)):
        centre = polar(circle / 2, (index + 0.5) * 360 / count)
        yield Circle(centre, size / 2, stroke="edge" if hole else "schematic")
    if hole:
        text = msg("{count} × Ø{diameter}", count=count, diameter=mm(hole))
        yield Label((reach, 0.7 * reach + paper(2)), text, align="left")
