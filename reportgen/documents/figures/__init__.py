"""Drawings and charts, as vectors made from one result."""

import base64
from dataclasses import dataclass

from reportgen.calc.cardan.shaft import Shaft
from reportgen.calc.result import Result
from reportgen.catalog.cardan import Flange
from reportgen.documents.figures import cardan_charts, flange_face, flange_views, shaft_views
from reportgen.documents.figures.canvas import Canvas
from reportgen.documents.figures.chart import Chart, chart_svg
from reportgen.language import Language


@dataclass(frozen=True)
class Figures:
    """What templates can draw. Each drawing is returned as the address of an image."""

    result: Result
    language: Language
    accent: str

    def outline(self, shaft: Shaft) -> str:
        return _address(shaft_views.outline(self._canvas(), shaft))

    def arrangement(self, shaft: Shaft) -> str:
        return _address(shaft_views.arrangement(self._canvas(), shaft))

    def grease_points(self, shaft: Shaft) -> str:
        return _address(shaft_views.grease_points(self._canvas(), shaft))

    def flange(self, flange: Flange) -> str:
        return _address(flange_views.section_and_face(self._canvas(), flange))

    def tightening_order(self, flange: Flange) -> str:
        return _address(flange_face.tightening_order(self._canvas(), flange))

    def charts(self) -> list[Chart]:
        return cardan_charts.charts(self.result)

    def chart(self, chart: Chart) -> str:
        return _address(chart_svg(chart, self.language, self.accent))

    def _canvas(self) -> Canvas:
        return Canvas(self.language, self.accent)


def _address(svg: str) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()
