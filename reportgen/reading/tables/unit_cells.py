"""What may stand in a row of units: a unit, a word for none, or something to refuse."""

import re

from reportgen.core.errors import BadValueError
from reportgen.core.messages import Message
from reportgen.core.units import Dimension
from reportgen.reading.tables.subject import counts_pieces
from reportgen.reading.unread import CALENDAR
from reportgen.reading.values.currencies import names_currency
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.numbers import find_unit, is_unit
from reportgen.reading.values.quantities import BalanceGrade, Count, Fraction, Number
from reportgen.reading.words import plain

DIAMETER_SIGNS = "Øø⌀∅ "

_NO_UNIT = re.compile(
    r"[iukfxnηк×/]|[ixn]?:1|1:[ixn]?|i=|k[a-z0-9]|sf|fs|pu|n/?a|none|ratio|factor|fator|no|nr|n°|№"
    r"|qty|adim\w*|dimensionless|unitless|s/[ud]n?|se[mn]unidade?|sinunidad|б/р|безразм\w*|ое"
    r"|отнед|доли(?:ед)?|раз"
)
_PER_DAY = re.compile(r"(?<=\w) ?/ ?(?:d|day|d[ií]a|сут|сутки|день)\.?$", re.IGNORECASE)
_SCALE = re.compile(
    r"(?:[x×*] ?10+|10+(?= ?[^\W\d])|10 ?[\^²³⁶]|(?:thousands?|mil|miles|тыс)\b).*", re.IGNORECASE
)


def bare_unit(text: str) -> str:
    return text.strip("()[] -–—")


def is_any_unit(text: str) -> bool:
    unit = bare_unit(text)
    # Under `Length` and beside `max`, these are no minutes.
    if plain(unit).rstrip(".") in ("min", "мин"):
        return False
    return is_unit(unit) or counts_pieces(unit) or names_currency(unit)


def is_foreign_unit(text: str) -> bool:
    """`years` or `x1000 h`: plainly meant as a unit, though none of ours."""
    unit = bare_unit(text)
    return bool(_SCALE.fullmatch(unit) or re.fullmatch(CALENDAR, unit, re.IGNORECASE))


def says_no_unit(text: str) -> bool:
    return bool(_NO_UNIT.fullmatch(re.sub("[._]", "", plain(bare_unit(text)))))


def meant_unit(text: str, key: str, kind: ValueKind) -> str:
    """Nothing for `i` under a ratio, and `h` for `h/day` under the daily use."""
    if isinstance(kind, Fraction) or (isinstance(kind, Number) and not kind.unit):
        return "" if says_no_unit(text) or not bare_unit(text) else text
    if isinstance(kind, BalanceGrade) and text == "G":
        return ""
    return _PER_DAY.sub("", text) if key == "hours_per_day" else text.lstrip(DIAMETER_SIGNS)


def unit_fault(unit: str, kind: ValueKind) -> Message | None:
    if not isinstance(kind, Number | Fraction) or (isinstance(kind, Count) and counts_pieces(unit)):
        return None
    try:
        find_unit(unit, kind.dimension if isinstance(kind, Number) else Dimension.FRACTION)
    except BadValueError as error:
        return error.message
    return None


def is_same_unit(unit: str, of_column: str, kind: ValueKind) -> bool:
    """A column with no unit has that of its key."""
    if not (isinstance(kind, Number) and kind.unit):
        return not is_foreign_unit(unit) and plain(of_column) in ("", plain(unit))
    try:
        return find_unit(unit, kind.dimension) == find_unit(of_column or kind.unit, kind.dimension)
    except BadValueError:
        return False
