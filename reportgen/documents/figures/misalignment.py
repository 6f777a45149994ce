"""The three ways in which two shafts can be out of line, and where each is measured."""

from reportgen.documents.figures.canvas import WIDTH, Canvas, Point
from reportgen.messages import msg

_RADIUS = 34


def misalignments(canvas: Canvas) -> str:
    views = (
        (msg("Gap between the halves"), (18, 0), 0),
        (msg("Radial offset"), (8, 11), 0),
        (msg("Angular misalignment"), (14, 0), 11),
    )
    for index, (title, shift, tilt) in enumerate(views):
        with canvas.placed((WIDTH * (index + 0.5) / 3, 0)):
            _halves(canvas, shift, tilt)
            canvas.text((shift[0] / 2, _RADIUS + 44), title)
            if tilt:
                canvas.text((10, -_RADIUS - 8), None, symbol="x_1")
                canvas.text((4, _RADIUS + 16), None, symbol="x_2")
            elif shift[1]:
                canvas.dimension((30, 11 - _RADIUS), (30, -_RADIUS), 16, "y", None)
                canvas.lines([(0, -_RADIUS), (30, -_RADIUS)])
            else:
                canvas.dimension((0, -_RADIUS), (shift[0], -_RADIUS), -10, "x", None)
    return canvas.svg(-_RADIUS - 28, _RADIUS + 50)


def _halves(canvas: Canvas, shift: Point, tilt: float) -> None:
    for origin, angle, mirrored in (((0.0, 0.0), 0.0, True), (shift, tilt, False)):
        with canvas.placed(origin, angle, mirrored):
            canvas.band(40, 78, 10, "white")
            canvas.band(14, 44, 19)
            canvas.band(0, 16, _RADIUS)
            canvas.lines([(-4, 0), (86, 0)], stroke="axis")
