"""A DXF drawing with our layers, which takes shapes."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise

from ezdxf._options import options
from ezdxf.bbox import extents
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.math import Vec2
from ezdxf.units import MM

from reportgen.core.language import Language
from reportgen.documents.figures.words import drawing_tolerance, drawing_words
from reportgen.documents.templating.markup import split_symbol
from reportgen.drawing.paper import Paper
from reportgen.drawing.shapes import Circle, Dimension, Label, Line, Point, Shape, Stroke

SCHEMATIC = "SCHEMATIC"
# Colour index, line type, and weight in 1/100 mm.
_LAYERS = {
    "OUTLINE": (7, "Continuous", 50),
    SCHEMATIC: (8, "Continuous", 25),
    "HIDDEN": (4, "DASHED", 25),
    "CENTRELINES": (1, "CENTER", 18),
    "ENVELOPE": (6, "PHANTOM", 18),
    "DIMENSIONS": (150, "Continuous", 18),
    "TEXT": (7, "Continuous", 18),
}
_LAYER_OF: dict[Stroke, str] = {
    "edge": "OUTLINE",
    "schematic": SCHEMATIC,
    "sketched": SCHEMATIC,
    "hidden": "HIDDEN",
    "axis": "CENTRELINES",
    "phantom": "ENVELOPE",
    "thin": "DIMENSIONS",
}
# On paper: dashes, and gaps as negative numbers.
_PATTERNS = {"DASHED": (2, -1), "CENTER": (6, -1, 1, -1), "PHANTOM": (6, -1, 1, -1, 1, -1)}
_TEXT_HEIGHT = 2.2
_LETTER_WIDTH = 0.75
"""In text heights, of the usual CAD fonts."""
_ALIGN = {
    "left": TextEntityAlignment.LEFT,
    "centre": TextEntityAlignment.CENTER,
    "right": TextEntityAlignment.RIGHT,
}
_STYLE = "REPORTGEN"


class Sheet:
    def __init__(self, paper: Paper, language: Language) -> None:
        self._language, self._height = language, paper(_TEXT_HEIGHT)
        self._file = file = _new_file()
        self._space = file.modelspace()
        file.header["$LTSCALE"] = paper(1)
        for name, pattern in _PATTERNS.items():
            file.linetypes.add(name, [sum(map(abs, pattern)), *pattern])
        for name, (colour, line_type, weight) in _LAYERS.items():
            file.layers.add(name, color=colour, linetype=line_type, lineweight=weight)
        file.styles.add(_STYLE, font="arial.ttf")
        sizes = {"dimtxt": self._height, "dimasz": self._height, "dimgap": paper(0.7)}
        sizes |= {"dimexe": paper(1), "dimexo": 0}
        colour, _, weight = _LAYERS["DIMENSIONS"]
        sizes |= {"dimclrd": colour, "dimclre": colour, "dimlwd": weight, "dimlwe": weight}
        figures = {"dimdec": 3, "dimzin": 8, "dimdsep": ord(language.decimal_mark), "dimlfac": 1}
        file.dimstyles.add(_STYLE, dxfattribs={"dimtxsty": _STYLE, "dimtad": 1, **sizes, **figures})

    def add(self, shape: Shape) -> None:
        """Polygons must have become lines."""
        match shape:
            case Line(points, stroke) if stroke != "none":
                for start, end in pairwise(points):
                    self._space.add_line(start, end, {"layer": _LAYER_OF[stroke]})
            case Circle(centre, radius, _, stroke) if stroke != "none":
                self._space.add_circle(centre, radius, {"layer": _LAYER_OF[stroke]})
            case Label(at, text, symbol, align):
                words = _named(symbol, drawing_words(text, self._language))
                self.write(at, words, align)
            case Dimension():
                self._measure(shape)

    def write(self, at: Point, text: str, align: str = "left", size: float = 1) -> None:
        look = {"layer": "TEXT", "style": _STYLE}
        entity = self._space.add_text(_literal(text), height=size * self._height, dxfattribs=look)
        entity.set_placement(at, align=_ALIGN[align])

    def _measure(self, dimension: Dimension) -> None:
        """`<>` has CAD print what it measures, so a dimension cannot disagree with the lines."""
        start, end = Vec2(dimension.start), Vec2(dimension.end)
        along = (end - start).normalize()
        base = start + along.orthogonal(ccw=False) * dimension.offset
        tolerance = drawing_tolerance(dimension.tolerance, self._language)
        text = _named(dimension.symbol, f"<> {tolerance}".strip() if dimension.value else "")
        entity = self._space.add_linear_dim(
            base,
            start,
            end,
            angle=along.angle_deg,
            text=text,
            dimstyle=_STYLE,
            dxfattribs={"layer": "DIMENSIONS"},
        )
        width, length = (len(text) + 2) * _LETTER_WIDTH * self._height, start.distance(end)
        if width > length:
            beside = width / 2 + self._height
            place = length + beside if dimension.overflow == "end" else -beside
            entity.set_location(base + along * place + along.orthogonal() * 0.3 * self._height)
        entity.render()

    def extent(self) -> tuple[Point, Point]:
        """The lower left and the upper right corner of all lines so far."""
        box = extents(self._space.query("LINE CIRCLE DIMENSION TEXT"), fast=True)
        return (box.extmin.x, box.extmin.y), (box.extmax.x, box.extmax.y)

    def as_bytes(self) -> bytes:
        """The same drawing gives the same bytes, and opens with all of it in view."""
        (left, bottom), (right, top) = self.extent()
        self._space.reset_extents((left, bottom, 0), (right, top, 0))
        centre = ((left + right) / 2, (bottom + top) / 2)
        self._file.set_modelspace_vport(1.1 * max(top - bottom, (right - left) / 1.6), centre)
        stream = io.StringIO()
        with _without_times():
            self._file.write(stream)
        return stream.getvalue().encode()


def _named(symbol: str, words: str) -> str:
    return " = ".join(filter(None, ("".join(split_symbol(symbol)), words)))


def _literal(text: str) -> str:
    """CAD reads `%%`, `^` and `\\U+` in a text as codes."""
    plain = " ".join(re.sub(r"[\x00-\x1f]", " ", text).split())
    plain = re.sub("%{2,}", lambda run: "%%%" * len(run[0]), plain)
    return plain.replace("^", "^ ").replace("\\U+", "\\U+005CU+")


@contextmanager
def _without_times() -> Iterator[None]:
    """Else each file gets the time and new identifiers."""
    before = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


def _new_file() -> Drawing:
    with _without_times():
        file = new("R2010", units=MM)
    # Else they are added in the order of a set, which differs from run to run.
    for name in ("LAYOUT", "ACDBPLACEHOLDER"):
        file.classes.add_class(name)
    return file
