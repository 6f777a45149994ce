"""What the documents of all cardan shafts share."""

from collections.abc import Iterator

from reportgen.drawing.chart import Chart
from reportgen.drawing.shapes import Drawing
from reportgen.families.cardan import upkeep
from reportgen.families.cardan.drawings import charts, flange_face, flange_views, shaft_views
from reportgen.families.cardan.drawings.arrangement import arrangement
from reportgen.families.cardan.drawings.cad import for_cad
from reportgen.families.cardan.drawings.duty_chart import load_spectrum
from reportgen.families.cardan.line import drawing as line_views
from reportgen.families.cardan.line.printed import PrintedLine
from reportgen.families.cardan.pictures import bolting, checking, finishing, handling
from reportgen.families.cardan.printed.shaft import PrintedShaft
from reportgen.families.cardan.shaft import CardanPart, Shaft
from reportgen.families.product import Product
from reportgen.families.result import Result


def _part(part: CardanPart) -> Drawing:
    return _outline(part.shaft)


def _outline(shaft: Shaft, true_length: bool = False) -> Drawing:
    if shaft.line:
        return line_views.outline(shaft.line)
    return shaft_views.outline(shaft, true_length)


def _grease_points(shaft: Shaft) -> Drawing:
    return line_views.grease_points(shaft.line) if shaft.line else shaft_views.grease_points(shaft)


def _printed(result: Result) -> PrintedShaft:
    return PrintedLine(result) if result.sections else PrintedShaft(result)


def _charts(result: Result) -> Iterator[Chart]:
    yield from charts.charts(result)
    if result.drive and result.drive.duty and result.load:
        yield load_spectrum(result.drive.duty, result.load)


CARDAN = Product(
    name="cardan",
    drawings={
        "part": _part,
        "outline": _outline,
        "arrangement": arrangement,
        "grease_points": _grease_points,
        "flange": flange_views.section_and_face,
        "tightening_order": flange_face.tightening_order,
        "lifting": handling.lifting,
        "resting": handling.resting,
        "between_machines": handling.between_machines,
        "yoke_phase": checking.yoke_phase,
        "length": checking.length,
        "runout": checking.runout,
        "angles": checking.angles,
        "bolt": bolting.bolt,
        "split_sleeve": bolting.split_sleeve,
        "tightening": bolting.tightening,
        "greasing": finishing.greasing,
        "guarding": finishing.guarding,
        "swing_room": finishing.swing_room,
    },
    charts=_charts,
    printed=_printed,
    ends_in_flanges=True,
    tasks=upkeep.tasks,
    spares=upkeep.spares,
    outline=for_cad,
)
