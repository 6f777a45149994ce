"""Write a document as XLSX."""

from reportgen.documents.content.prices import quotation_of
from reportgen.documents.kinds.built_in import MAINTENANCE, QUESTIONS, QUOTATION, SPARES, SUMMARY
from reportgen.documents.page import Page
from reportgen.formats.written import Written
from reportgen.formats.xlsx import plant
from reportgen.formats.xlsx.questions import questions
from reportgen.formats.xlsx.quotation import quotation
from reportgen.formats.xlsx.summary import summary


def _summary(page: Page) -> bytes:
    header, language = page.setup.header, page.setup.language(page.language)
    return summary(header, page.results, quotation_of(header, page.results), language)


_WORKBOOKS = {
    QUESTIONS: questions,
    SUMMARY: _summary,
    QUOTATION: quotation,
    MAINTENANCE: plant.maintenance,
    SPARES: plant.spares,
}
"""They are to a spreadsheet what the template is to a PDF."""


def write(page: Page) -> Written:
    return Written(_WORKBOOKS[page.kind](page))
