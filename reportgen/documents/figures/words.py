"""The texts of a drawing, in which lengths go without their unit."""

from reportgen.core.language import Language
from reportgen.core.messages import Message
from reportgen.core.units import UNITS, Dimension, Quantity


def drawing_words(value: object, language: Language) -> str:
    match value:
        case None:
            return ""
        case Quantity(_, unit) if unit and UNITS[unit].dimension is Dimension.LENGTH:
            return language.figure(value)
        case Message(text, params):
            filled = tuple((name, drawing_words(param, language)) for name, param in params)
            return language.text(Message(text, filled))
    return language.text(value)


def drawing_tolerance(tolerance: Quantity | str, language: Language) -> str:
    if isinstance(tolerance, Quantity):
        return "±" + language.figure(tolerance)
    return language.tolerance(tolerance)
