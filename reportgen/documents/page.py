"""What to write, whatever the format: one document about its results, and its parts."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.documents.content.prices import quotation_of
from reportgen.documents.kinds.kind import DocumentKind, Languages, Scope
from reportgen.documents.print_setup import PrintSetup
from reportgen.families.result import Result


@dataclass(frozen=True)
class Page:
    setup: PrintSetup
    results: Sequence[Result]
    kind: DocumentKind
    language: str
    """One code, or several joined by `+`."""
    bound: bool = False
    """Whether it becomes part of a larger file, which numbers the sheets itself."""

    @property
    def codes(self) -> list[str]:
        return self.language.split("+")

    @property
    def result(self) -> Result | None:
        """None in a document of the whole project."""
        return None if self.kind.scope is Scope.PROJECT else self.results[0]

    @property
    def title(self) -> str:
        return self.setup.language(self.codes[0]).text(self.kind.title(self.result))

    def own_data(self) -> dict[str, object]:
        """What its template gets beyond the names that every template has."""
        kind, header = self.kind, self.setup.header
        prices = {"quotation": quotation_of(header, self.results)} if kind.commercial else {}
        return {**prices, **(kind.data(header, self.results) if kind.data else {})}


@dataclass(frozen=True)
class Part:
    """A document within another. It can be laid out alone, and in any process."""

    chapter: str
    page: Page


def parts_of(page: Page) -> list[Part]:
    """Those that follow the document's own pages, in their order."""
    return [
        Part(_chapter(page, result, code), Page(page.setup, (result,), kind, code, bound=True))
        for code in page.codes
        for result in page.results
        for kind in page.kind.chapters
        if kind.covers(result)
    ]


def _chapter(page: Page, result: Result, code: str) -> str:
    if page.kind.languages is Languages.ALL_IN_ONE:
        return page.setup.language(code).own_name
    description = result.drive.description if result.drive else ""
    maker = result.maker.name if result.maker and result.alternative else ""
    return " · ".join(filter(None, (result.tag, description, maker)))
