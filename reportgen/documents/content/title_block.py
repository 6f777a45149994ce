"""The title block at the foot of every page, with the fields of ISO 7200."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.core.language import Language
from reportgen.core.messages import Message, msg
from reportgen.documents.assets.fonts import count_lines
from reportgen.documents.kinds.kind import DocumentKind
from reportgen.families.result import Result
from reportgen.project.header import Header

COLUMNS = 12
NOTICE = msg(
    "Not issued by the part's maker, whose current documents prevail. A responsible engineer must "
    "check the selection."
)
"""For the formats that have no template."""

# In mm. They follow the rules for .title-block in style.css.
_TEXT_WIDTH = 178
_PADDING = 3.5
_FONT_SIZE = 2.75
_LINE = 3.3
_ROW_WITHOUT_LINES = 4.2
_NOTICE_AND_MARGINS = 19


@dataclass(frozen=True)
class Field:
    label: Message
    value: object
    columns: int


@dataclass(frozen=True)
class TitleBlock:
    first_row: tuple[Field, ...]
    second_row: tuple[Field, ...]
    """The template adds the sheet number to it."""
    height: float
    """What the page's bottom margin must hold, in mm. Long names make it grow."""


def title_block(
    header: Header,
    results: Sequence[Result],
    kind: DocumentKind,
    language: Language,
    codes: str,
    name: Message | str,
) -> TitleBlock:
    """`results` are empty for a document of the whole project."""
    tags = [kind.tag_of(result) for result in results[:1]]
    number = " / ".join(filter(None, (header.number, *tags, kind.code)))
    if len(results) == 1 and results[0].alternative:
        number += f"-{results[0].alternative}"
    first_row = (
        Field(msg("Owner"), header.brand.name, 3),
        Field(msg("Document type"), name, 3),
        Field(msg("Title"), " · ".join(filter(None, (header.title, *tags))), 3),
        Field(msg("Document number"), number, 3),
    )
    second_row = (
        Field(msg("Prepared by"), header.author, 3),
        Field(msg("Approved by"), header.approver, 3),
        Field(msg("Revision"), header.revision, 1),
        Field(msg("Date"), header.date or "", 2),
        Field(msg("Language"), codes, 1),
    )
    height = _NOTICE_AND_MARGINS + _height(first_row, language) + _height(second_row, language)
    return TitleBlock(first_row, second_row, round(height + _LINE * ("+" in codes), 1))


def _height(row: tuple[Field, ...], language: Language) -> float:
    lines = max(
        count_lines(
            language.text(f.value), _FONT_SIZE, _TEXT_WIDTH * f.columns / COLUMNS - _PADDING
        )
        for f in row
    )
    return _ROW_WITHOUT_LINES + _LINE * lines
