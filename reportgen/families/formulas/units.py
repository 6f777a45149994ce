"""The units that a make gives its columns, inputs, steps and checks."""

import re

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.core.units import UNITS, Dimension
from reportgen.reading.context import Reading
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.values.numbers import find_unit, measures
from reportgen.reading.words import suggestion

_HEADER = re.compile(r"(.*?)\s*[(\[](.*)[)\]]")
_NONE = ("", "-", "–", "1")


def split_header(header: str) -> tuple[str, str]:
    """`bore max (mm)` gives `bore_max` and `mm`."""
    name, unit = found.groups() if (found := _HEADER.fullmatch(header)) else (header, "")
    return "_".join(name.split()), "" if unit.strip() in _NONE else unit.strip()


def unit_like(typed: str, usual: str) -> str:
    """A typed unit, which must measure what `usual` does."""
    if not typed or (not usual and typed in ("1/h", "/h")):
        return usual
    if not usual and typed == "%":
        return typed
    return find_unit(typed, UNITS[usual].dimension if usual else None)


def any_unit(typed: str) -> str | None:
    """None for one that we do not know."""
    dimension = next((own for own in Dimension if measures(typed, own)), None)
    unit = find_unit(typed, dimension) if dimension else None
    if unit == "K":
        raise BadValueError(msg("Kelvins may mean a temperature or a difference. Write °C."))
    return unit


class AnyUnit(SingleValue):
    def parse(self, text: str, place: Place, reading: Reading) -> str | None:
        if text in _NONE:
            return None
        if unit := any_unit(text):
            return unit
        raise BadValueError(msg("This unit is not known. {remedy}", remedy=suggestion(text, UNITS)))
