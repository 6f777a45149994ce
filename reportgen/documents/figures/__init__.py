"""Drawings and charts, as vectors made from one result."""

import base64
from dataclasses import dataclass

from reportgen.calc.cardan.shaft import Shaft
from reportgen.calc.coupling.part import CouplingPart
from reportgen.calc.result import Result
from reportgen.catalog.cardan import Flange
from reportgen.documents.figures import (
    cardan_charts,
    coupling_views,
    flange_face,
    flange_views,
    shaft_views,
)
from reportgen.documents.figures.arrangement import arrangement
from reportgen.documents.figures.canvas import Canvas
from reportgen.documents.figures.chart import Chart, chart_svg
from reportgen.documents.figures.duty_chart import load_spectrum
from reportgen.documents.figures.misalignment import misalignments
from reportgen.language import Language


@dataclass(frozen=True)
class Figures:
    """What templates can draw. Each drawing is returned as the address of an image."""

    result: Result
    language: Language
    accent: str

    def outline(self, shaft: Shaft) -> str:
        return _address(shaft_views.outline(self._canvas(), shaft))

    def arrangement(self, shaft: Shaft, with_bearings: bool = False) -> str:
        return _address(arrangement(self._canvas(), shaft, with_bearings))

    def grease_points(self, shaft: Shaft) -> str:
        return _address(shaft_views.grease_points(self._canvas(), shaft))

    def flange(self, flange: Flange) -> str:
        return _address(flange_views.section_and_face(self._canvas(), flange))

    def tightening_order(self, flange: Flange) -> str:
        return _address(flange_face.tightening_order(self._canvas(), flange))

    def coupling(self, part: CouplingPart) -> str:
        return _address(coupling_views.outline(self._canvas(), part))

    def misalignments(self) -> str:
        return _address(misalignments(self._canvas()))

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

    def _canvas(self) -> Canvas:
        return Canvas(self.language, self.accent)


def _address(svg: str) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()
