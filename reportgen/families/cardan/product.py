"""What the documents of all cardan shafts share."""

from collections.abc import Iterator

from reportgen.drawing.chart import Chart
from reportgen.drawing.shapes import Drawing
from reportgen.families.cardan.drawings import charts, flange_face, flange_views, shaft_views
from reportgen.families.cardan.drawings.arrangement import arrangement
from reportgen.families.cardan.drawings.duty_chart import load_spectrum
from reportgen.families.cardan.printed.shaft import PrintedShaft
from reportgen.families.cardan.shaft import CardanPart
from reportgen.families.product import Product
from reportgen.families.result import Result


def _outline(part: CardanPart) -> Drawing:
    return shaft_views.outline(part.shaft)


def _charts(result: Result) -> Iterator[Chart]:
    yield from charts.charts(result)
    if result.drive and result.drive.duty and result.load:
        yield load_spectrum(result.drive.duty, result.load)


CARDAN = Product(
    name="cardan",
    drawings={
        "part": _outline,
        "outline": shaft_views.outline,
        "arrangement": arrangement,
        "grease_points": shaft_views.grease_points,
        "flange": flange_views.section_and_face,
        "tightening_order": flange_face.tightening_order,
    },
    charts=_charts,
    printed=PrintedShaft,
)
