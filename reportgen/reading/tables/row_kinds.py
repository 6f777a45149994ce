"""Tell the entries of a table from what people put between them."""

import re
from collections.abc import Iterable, Mapping

from reportgen.reading.words import plain
from reportgen.reading.workbooks.cells import Cell, Row

_TOTAL = r"(sub_?|grand_)?total(s|es)?(_geral|_general)?|totais|soma|suma|sum|итого|всего"
_SUMMED = {"power", "torque", "quantity", "price"}
_INITIALS = re.compile(r"\b[A-ZА-Я]\. ?[A-ZА-Я]\.|\b[A-ZА-Я]\. [A-ZА-Я]\w")
_DITTO = re.compile(
    r"""[-–—]*(?:["“”„«»″〃]{1,2}|''|’’|,,|//|\|\||\\\\)[-–—]*"""
    r"|idem|id|ditto|same|sameasabove|asabove|o?mesmo|igual|(?:el|lo)mismo|тоже|тотже|таже"
)


def is_ditto(cell: Cell) -> bool:
    if cell.figure or not 0 < len(cell.text) < 20:
        return False
    return bool(_DITTO.fullmatch(re.sub(r"[\s.]", "", cell.text.casefold().replace("í", "i"))))


def numbers_the_columns(row: Row) -> bool:
    """The row 1, 2, 3… that standard forms have below their header."""
    texts = [cell.text.strip("()") for cell in row.values()]
    return len(texts) > 2 and texts == [str(number + 1) for number in range(len(texts))]


def is_total(row: Row, others: Iterable[str], are_numbers: bool) -> bool:
    """`others` are the keys that it fills beside its first cell."""
    label = plain(next(iter(row.values())).text.rstrip(":"))
    # A drive that is really called "Total" would have a machine or a catalogue.
    if re.fullmatch(_TOTAL, label):
        return are_numbers
    return bool(re.match(f"(?:{_TOTAL})[_:,]", label)) and _SUMMED.issuperset(others)


def is_signature(row: Row, values: Mapping[str, Cell]) -> bool:
    """`Prepared by: | J. Silva`"""
    is_labelled = next(iter(row.values())).text.endswith(":")
    has_initials = any(_INITIALS.search(cell.text) for cell in row.values())
    has_figures = any(re.search("[0-9]", cell.text) for cell in row.values())
    return (is_labelled or (has_initials and not has_figures)) and len(values) < 3


def shape(name: str) -> str:
    """`P-101` and `VT-7` have one shape, which `Area 100` has not."""
    return re.sub(r"[^\W\d]+", "A", re.sub(r"\d+", "0", name))
