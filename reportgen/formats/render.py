"""From results to the bytes of one output file. Importing this loads WeasyPrint and Pango."""

import dataclasses
import json
from collections.abc import Iterator, Sequence

from babel.numbers import get_currency_precision

from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.language import Untranslated, noting_untranslated
from reportgen.core.messages import msg
from reportgen.documents import kinds
from reportgen.documents.print_setup import PrintSetup
from reportgen.documents.templating.html import Page, render_html
from reportgen.families.result import Result
from reportgen.formats.json_data import FORMAT, result_data
from reportgen.formats.pdf.engine import Pdf, render_pdf
from reportgen.offer.quotation import Quotation, quote

_SQUEEZES = 5


@dataclasses.dataclass(frozen=True)
class Output:
    data: bytes
    pages: int
    """A spreadsheet has none."""
    notes: tuple[Problem, ...]


def render(setup: PrintSetup, results: Sequence[Result], document: str, language: str) -> Output:
    """`language` is one code, or several joined by `+`."""
    page = Page(setup, results, document, language, of_project=document in kinds.OF_THE_PROJECT)
    with noting_untranslated() as untranslated:
        file = _file(page)
    return Output(file.data, file.pages, _notes_on(untranslated, setup))


def _file(page: Page) -> Pdf:
    if page.document == kinds.SUMMARY:
        from reportgen.formats.xlsx.summary import summary

        language = page.setup.language(page.language)
        return Pdf(summary(page.setup.header, page.results, _quotation(page), language), 0)
    if page.document in kinds.BuiltIn(_CHAPTERS):
        return _bound(page)
    return _single(page, _attachment(page))


def _single(page: Page, attachment: bytes | None = None) -> Pdf:
    pdf = render_pdf(render_html(page), page.setup, attachment)
    # A datasheet is always one page, however long the names on it are.
    for squeeze in range(1, _SQUEEZES + 1):
        if page.document == "datasheet" and pdf.pages > 1:
            pdf = render_pdf(render_html(page, squeeze=squeeze), page.setup, attachment)
    return pdf


def _attachment(page: Page) -> bytes | None:
    """The results that the file is about, and no others. They hold no prices."""
    if not page.setup.pdfa:
        return None
    language = page.setup.language(page.language.split("+")[0])
    drives = [result_data(result, language) for result in page.results if result.drive]
    data = {"format": FORMAT, "number": page.setup.header.number, "drives": drives}
    return json.dumps(data, ensure_ascii=False, indent=2).encode()


def _quotation(page: Page) -> Quotation:
    header = page.setup.header
    quotation = quote(page.results, header, get_currency_precision(header.currency or "USD"))
    if header.currency is None and any(p.unit_price is not None for p in quotation.positions):
        message = msg("The prices need their currency. Add one, such as `currency: EUR`.")
        raise InputError(header.problem("currency", message))
    return quotation


Chapters = Iterator[tuple[str, Result, str, str]]
"""A chapter's title, then the result, the document and the language of one of its parts."""


def _drive_title(result: Result) -> str:
    maker = result.maker.name if result.maker and result.alternative else ""
    return " · ".join(
        filter(None, (result.tag, result.drive.description if result.drive else "", maker))
    )


def _of_guide(page: Page) -> Chapters:
    for code in page.language.split("+"):
        name = page.setup.language(code).own_name
        yield from ((name, page.results[0], document, code) for document in kinds.INSTRUCTIONS)


def _of_book(page: Page) -> Chapters:
    for result in (result for result in page.results if result.drive):
        for document in ("selection", *(_SHEETS if result.orderable else ())):
            yield _drive_title(result), result, document, page.language


def _of_quotation(page: Page) -> Chapters:
    for result in (result for result in page.results if result.orderable):
        yield _drive_title(result), result, "datasheet", page.language


_SHEETS = ("flanges", "installation", "lubrication")
_CHAPTERS = {kinds.GUIDE: _of_guide, "book": _of_book, "quotation": _of_quotation}


def _bound(page: Page) -> Pdf:
    from reportgen.formats.pdf.binder import Entry, Part, bind

    setup, first = page.setup, page.language.split("+")[0]
    more = {"quotation": _quotation(page)} if page.document == "quotation" else {}
    parts = [
        Part(
            chapter,
            setup.language(code).text(kinds.document_name(document, result)),
            code,
            _single(Page(setup, (result,), document, code, bound=True)),
        )
        for chapter, result, document, code in _CHAPTERS[page.document](page)
    ]
    cover = dataclasses.replace(page, language=first, bound=True)

    def front(contents: list[Entry]) -> Pdf:
        return render_pdf(render_html(cover, contents=contents, **more), setup, _attachment(page))

    title = setup.language(first).text(kinds.document_name(page.document, None))
    return bind(front, title, first, parts, setup)


def _notes_on(untranslated: Untranslated, setup: PrintSetup) -> tuple[Problem, ...]:
    """English may stand on a page in another language only where the user had no text to translate.

    Raises `InputError` for the others.
    """
    folder = setup.header.locales
    notes, problems = {}, []
    for code, text in untranslated:
        place = Place(folder / f"{code}.po" if folder else None, key=code)
        if text in setup.language(code).own.awaited:
            message = msg(
                "Texts that are newer than this file were printed in English. Add them with "
                "`reportgen locale update` and translate them."
            )
            notes[code] = Problem(place, message)
        else:
            message = msg("The translation of this text is missing: {text}", text=text)
            problems.append(Problem(place, message))
    if problems:
        raise InputError(*problems)
    return tuple(notes.values())
