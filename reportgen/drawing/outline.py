"""A part for CAD: its views at their true size, and what a designer must know of them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from reportgen.core.messages import Message
from reportgen.drawing.geometry import placed
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Label, Shape

FACE_ON_PAPER = 50
"""The size of a face view, by which texts and their distances are chosen."""


@dataclass(frozen=True)
class Outline:
    shapes: tuple[Shape, ...]
    """Later ones cover earlier ones."""
    paper: Paper
    notes: tuple[Message, ...] = ()


def faces_below(
    faces: Sequence[tuple[Message, Iterable[Shape]]], left: float, top: float, paper: Paper
) -> Iterator[Shape]:
    """Titled face views in a row, each with room for its dimensions."""
    size = paper(FACE_ON_PAPER)
    for index, (title, shapes) in enumerate(faces):
        x, y = left + (0.5 + 2.3 * index) * size, top - 0.75 * size
        yield from placed(shapes, (x, y))
        yield Label((x, y - 0.5 * size - paper(9)), title)
