"""Drawings and charts, as the images that a template shows."""

from collections.abc import Callable

from reportgen.core.language import Language
from reportgen.documents.figures.address import svg_address
from reportgen.documents.figures.chart_svg import chart_svg
from reportgen.documents.figures.svg import drawing_svg
from reportgen.drawing.chart import Chart
from reportgen.drawing.shapes import Drawing
from reportgen.families.result import Result


class Figures:
    """`figures.flange(flange)` is the address of the product's drawing of that name."""

    def __init__(self, result: Result | None, language: Language, accent: str) -> None:
        self.result = result
        self.language = language
        self.accent = accent

    def __getattr__(self, name: str) -> Callable[..., str]:
        product = self.result.product if self.result else None
        if product is None or name not in product.drawings:
            raise AttributeError(name)

        def image(*subject: object, **options: object) -> str:
            return self.drawing(product.drawings[name](*subject, **options))

        return image

    def drawing(self, drawing: Drawing) -> str:
        return svg_address(drawing_svg(drawing, self.language, self.accent))

    def charts(self) -> list[Chart]:
        product = self.result.product if self.result else None
        return list(product.charts(self.result)) if product else []

    def chart(self, chart: Chart) -> str:
        return svg_address(chart_svg(chart, self.language, self.accent))

    def states_geometry(self) -> bool:
        """Templates that were exported at format 1 ask here, and not the part."""
        return bool(self.result and getattr(self.result.part, "states_geometry", False))
