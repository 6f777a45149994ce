"""Write a document as DOCX."""

from reportgen.documents.kinds.built_in import QUOTATION
from reportgen.documents.page import Page
from reportgen.formats.docx.quotation import quotation
from reportgen.formats.written import Written

_DOCUMENTS = {QUOTATION: quotation}


def write(page: Page) -> Written:
    return Written(_DOCUMENTS[page.kind](page))
