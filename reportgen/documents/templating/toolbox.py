"""The functions and filters that templates call, in place of logic of their own."""

import re
from collections.abc import Callable
from functools import partial

from reportgen.core import rounding
from reportgen.core.language import Language
from reportgen.core.messages import Message, msg, plural
from reportgen.core.units import Quantity
from reportgen.documents.content import fact_rows, layout, signals
from reportgen.documents.content.calculation import sections_note, symbols_used
from reportgen.documents.content.comparison import side_by_side
from reportgen.documents.content.inputs import any_assumed, with_duty_at_shaft
from reportgen.documents.content.quotation_sheet import QuotationSheet
from reportgen.documents.content.revisions import revisions_of
from reportgen.documents.content.selection_sheet import SelectionSheet, duty_table
from reportgen.documents.figures.signs import sign
from reportgen.documents.templating import markup
from reportgen.documents.templating.typeset import typeset
from reportgen.offer.open_points import open_points_of

GLOBALS: dict[str, object] = {
    "_": msg,
    "plural": plural,
    "quantity": Quantity,
    # What a document says
    "any_assumed": any_assumed,
    "duty_table": duty_table,
    "fact_rows": fact_rows.fact_rows,
    "input_rows": fact_rows.input_rows,
    "open_points_of": open_points_of,
    "quotation_sheet": QuotationSheet,
    "revisions_of": revisions_of,
    "sections_note": sections_note,
    "selection_sheet": SelectionSheet,
    "side_by_side": side_by_side,
    "symbols_used": symbols_used,
    "with_duty_at_shaft": with_duty_at_shaft,
    # How it warns
    "can_injure": signals.can_injure,
    "marks": signals.MARKS,
    "sign": sign,
    "signal_word": signals.signal_word,
    "signal_words": signals.SIGNAL_WORDS,
    # How it is laid out
    "bar_width": layout.bar_width,
    "in_brief": layout.in_brief,
    "in_two_columns": layout.in_two_columns,
    "is_held": layout.is_held,
    "runs_long": layout.runs_long,
    "squeezed": layout.squeezed,
}


def filters_for(language: Language) -> dict[str, Callable[..., object]]:
    """Each puts one value into print."""
    return {
        "text": language.text,
        "figure": partial(markup.figure, language=language),
        "unit": language.unit,
        "money": language.money,
        "symbol": markup.symbol,
        "percent": rounding.percent,
        "settable_angle": rounding.settable_angle,
        "condition": partial(markup.condition, language=language),
        "typeset": partial(typeset, language=language),
        "tolerance": language.tolerance,
        "with_decimal_mark": partial(_with_decimal_mark, language=language),
    }


def _with_decimal_mark(sentence: Message, language: Language) -> str:
    """For a figure that is part of a translation, which cannot know the region."""
    return re.sub(
        r"\d+[.,]\d+",
        lambda own: language.text(float(own[0].replace(",", "."))),
        language.text(sentence),
    )
