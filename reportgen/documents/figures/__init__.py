"""Drawings and charts, as vectors made from one result."""

import base64
from dataclasses import dataclass

from reportgen.core.language import Language
from reportgen.documents.figures.cardan import charts as cardan_charts
from reportgen.documents.figures.cardan import flange_face, flange_views, shaft_views
from reportgen.documents.figures.cardan.arrangement import arrangement
from reportgen.documents.figures.cardan.duty_chart import load_spectrum
from reportgen.documents.figures.chart_svg import chart_svg
from reportgen.documents.figures.coupling.misalignment import misalignments
from reportgen.documents.figures.kinds import (
    bellows,
    elements,
    flange,
    forged_flange,
    hirth,
    jaw,
    pin_bush,
    split,
    stieber,
)
from reportgen.documents.figures.svg import drawing_svg
from reportgen.drawing.chart import Chart
from reportgen.drawing.shapes import Drawing
from reportgen.families.cardan.parts import Flange
from reportgen.families.cardan.shaft import Shaft
from reportgen.families.coupling.part import CouplingPart
from reportgen.families.result import Result

SKETCHES = {
    "bellows": bellows.sketch,
    "elements": elements.sketch,
    "flange": flange.sketch,
    "forged_flange": forged_flange.sketch,
    "hirth": hirth.sketch,
    "jaw": jaw.sketch,
    "pin_bush": pin_bush.sketch,
    "split": split.sketch,
    "stieber": stieber.sketch,
}


@dataclass(frozen=True)
class Figures:
    """What templates can draw. Each drawing is returned as the address of an image."""

    result: Result
    language: Language
    accent: str

    def outline(self, shaft: Shaft) -> str:
        return self._image(shaft_views.outline(shaft))

    def arrangement(self, shaft: Shaft, with_bearings: bool = False) -> str:
        return self._image(arrangement(shaft, with_bearings))

    def grease_points(self, shaft: Shaft) -> str:
        return self._image(shaft_views.grease_points(shaft))

    def flange(self, flange: Flange) -> str:
        return self._image(flange_views.section_and_face(flange))

    def tightening_order(self, flange: Flange) -> str:
        return self._image(flange_face.tightening_order(flange))

    def coupling(self, part: CouplingPart) -> str:
        return self._image(SKETCHES[part.kind](part))

    def misalignments(self) -> str:
        return self._image(misalignments())

    def charts(self) -> list[Chart]:
        drive, load = self.result.drive, self.result.load
        if self.result.family != "cardan":
            return []
        spectrum = [load_spectrum(drive.duty, load)] if drive and drive.duty and load else []
        return [*cardan_charts.charts(self.result), *spectrum]

    def states_geometry(self) -> bool:
        return cardan_charts.states_geometry(self.result.drive)

    def chart(self, chart: Chart) -> str:
        return _address(chart_svg(chart, self.language, self.accent))

    def _image(self, drawing: Drawing) -> str:
        return _address(drawing_svg(drawing, self.language, self.accent))


def _address(svg: str) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()
