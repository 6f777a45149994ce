"""What each kind of document is about, and what it is called."""

from reportgen.core.messages import Message, msg
from reportgen.families.result import Result
from reportgen.project.choices import DOCUMENTS
from reportgen.project.outputs import FIRST_DOCUMENTS, OwnDocument


class BuiltIn(tuple[str, ...]):
    """Some built-in documents. A user's own document is not among them, whatever its name."""

    def __contains__(self, document: object) -> bool:
        return not isinstance(document, OwnDocument) and super().__contains__(document)


COMPARISON = "comparison"
GUIDE = "guide"
SUMMARY = "summary"
OF_THE_PROJECT = BuiltIn(("quotation", "book", SUMMARY))
INSTRUCTIONS = ("installation", "flanges", "lubrication")
IN_TWO_LANGUAGES = BuiltIn((*INSTRUCTIONS, "checklist"))
"""The others are built in each language of a pair."""

_NAMES = {**DOCUMENTS.names, "tables": msg("Workshop tables")}


def document_name(document: str, result: Result | None) -> Message | str:
    if document not in BuiltIn(_NAMES):
        return document.replace("_", " ").capitalize()
    own = result.product.document_names.get(document) if result and result.product else None
    return own or _NAMES[document]


def document_code(document: str) -> str:
    """The last part of a document's number. A new document leaves the others' numbers alone."""
    numbered = BuiltIn(dict.fromkeys((*FIRST_DOCUMENTS, *_NAMES)))
    return f"{numbered.index(document) + 1:02}" if document in numbered else document
