"""What each kind of document is about, and what it is called."""

from reportgen.calc.result import Result
from reportgen.messages import Message, msg
from reportgen.project.choices import DOCUMENTS

COMPARISON = "comparison"
GUIDE = "guide"
SUMMARY = "summary"
OF_THE_PROJECT = ("quotation", "book", SUMMARY)
INSTRUCTIONS = ("installation", "flanges", "lubrication")
IN_TWO_LANGUAGES = (*INSTRUCTIONS, "checklist")
"""The others are built in each language of a pair."""

_OF_COUPLINGS = {"flanges": msg("Dimensions, bores and bolts"), "lubrication": msg("Care sheet")}
_NAMES = {**DOCUMENTS.names, "tables": msg("Workshop tables")}


def document_name(document: str, result: Result | None) -> Message | str:
    own = _OF_COUPLINGS.get(document) if result and result.family == "coupling" else None
    return own or _NAMES.get(document) or document.replace("_", " ").capitalize()


def document_code(document: str) -> str:
    """The last part of a document's number."""
    return f"{list(_NAMES).index(document) + 1:02}" if document in _NAMES else document
