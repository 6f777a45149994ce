"""What to write, whatever the format: one document about its results, and its parts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.documents.content.prices import quotation_of
from reportgen.documents.content.quotation_sheet import QuotationSheet
from reportgen.documents.kinds.kind import DocumentKind, Languages, Scope
from reportgen.documents.print_setup import PrintSetup
from reportgen.families.result import Result
from reportgen.trains.result import trains_among

_FEWEST_PARTS_FOR_A_TRIAL = 16


@dataclass(frozen=True)
class Page:
    setup: PrintSetup
    results: Sequence[Result]
    kind: DocumentKind
    language: str
    """One code, or several joined by `+`."""
    bound: bool = False
    """Whether it leaves its sheet numbers out, for the larger file that it becomes part of."""

    @property
    def codes(self) -> list[str]:
        return self.language.split("+")

    @property
    def result(self) -> Result | None:
        """None in a document of a train or of the whole project."""
        return None if self.kind.scope in (Scope.TRAIN, Scope.PROJECT) else self.results[0]

    @property
    def title(self) -> str:
        return self.setup.language(self.codes[0]).text(self.kind.title(self.result))

    def quotation_sheet(self) -> QuotationSheet:
        header = self.setup.header
        return QuotationSheet(header, quotation_of(header, self.results), self.setup.changes)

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


def parts_of(page: Page, bound: bool = True) -> list[Part]:
    """Those that follow the document's own pages, in their order."""
    return [
        Part(_chapter(page, subject[0], kind, code), Page(page.setup, subject, kind, code, bound))
        for subject, kind, code in chapters_of(page.kind, page.results, page.language)
    ]


def chapters_of(
    kind: DocumentKind, results: Sequence[Result], language: str
) -> Iterator[tuple[tuple[Result, ...], DocumentKind, str]]:
    """The subject, the kind and the language of each part. A train comes before its first part."""
    of_trains = [own for own in kind.chapters if own.scope is Scope.TRAIN]
    of_parts = [own for own in kind.chapters if own not in of_trains]
    trains = trains_among(results) if of_trains else ()
    begun_by = {id(train.results[0]): train.results for train in trains if train.motor}
    for code in language.split("+"):
        for result in results:
            if train := begun_by.get(id(result)):
                yield from ((train, own, code) for own in of_trains)
            yield from (((result,), own, code) for own in of_parts if own.covers(result))


def needs_trial(parts: int) -> bool:
    """Whether the front matter may be long. A trial finds its length while the parts are made."""
    return parts >= _FEWEST_PARTS_FOR_A_TRIAL


def _chapter(page: Page, result: Result, kind: DocumentKind, code: str) -> str:
    if page.kind.languages is Languages.ALL_IN_ONE:
        return page.setup.language(code).own_name
    if kind.scope is Scope.TRAIN and result.station:
        train = result.station.train
        return " · ".join(filter(None, (train.tag, train.description)))
    description = result.drive.description if result.drive else ""
    maker = result.maker.name if result.maker and result.alternative else ""
    return " · ".join(filter(None, (result.tag, description, maker)))
