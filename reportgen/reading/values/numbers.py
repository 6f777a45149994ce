"""Numbers and units as people type them in the four languages: read right, or refused."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache

from reportgen.core.errors import BadValueError
from reportgen.core.messages import Message, msg
from reportgen.core.units import UNITS, Dimension

_NUMBER_THEN_UNIT = re.compile(
    r"(?P<number>[+-]?(?:[0-9]|[.,](?=[0-9]))(?:[0-9.,]|'(?=[0-9])| (?=[0-9]+(?![0-9/])))*"
    r"(?:[eE][+-]?[0-9]{1,3})?) ?(?P<unit>.*)",
    re.DOTALL,
)
_AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_FORMS = {
    mark: re.compile(
        rf"[+-]?(?=[.,]?[0-9])(?:[0-9]*|[1-9][0-9]{{0,2}}(?P<group>[ '’{other}])[0-9]{{3}}"
        rf"(?:(?P=group)[0-9]{{3}})*)(?P<decimals>[{mark}][0-9]+)?(?:[eE][+-]?[0-9]+)?"
    )
    for mark, other in (".,", ",.")
}
_MILLI_OR_MEGA = re.compile("[mм](?:w|вт|nm|нм)")
_PLAIN_SIGNS = str.maketrans("−º˚’‘′´”“″⁄", "-°°''''\"\"\"/")

LONGEST = 60
AMBIGUOUS_NUMBER = msg(
    "This can mean {large} or {small}. Write it as one of these, or add "
    "`decimal_mark: comma` or `decimal_mark: point` to the project."
)
SETTLED_NUMBER = msg("Read as {value}, because the file's decimals use the other mark.")


@dataclass
class NumberReader:
    """Reads the numbers of one file, and learns which decimal mark the file uses."""

    decimal_mark: str | None = None
    """The mark that the file declares."""
    evidence: frozenset[str] = frozenset()
    """The marks of all the file's clear decimals, known from an earlier pass over it."""
    marks_seen: set[str] = field(default_factory=set)
    met_ambiguity: bool = False

    def read(
        self, text: str, possible: Callable[[float], bool] = math.isfinite
    ) -> tuple[float, Message | None]:
        """The value, and a note if other numbers of the file decided how it was read."""
        if ambiguous := _AMBIGUOUS.fullmatch(text):
            return self._settle(text, ambiguous[1], possible)
        for mark, form in _FORMS.items():
            if match := form.fullmatch(text):
                if match["decimals"]:
                    self.marks_seen.add(mark)
                digits = text.replace(match["group"], "") if match["group"] else text
                return float(digits.replace(",", ".")), None
        raise not_a_number()

    def _settle(
        self, text: str, mark: str, possible: Callable[[float], bool]
    ) -> tuple[float, Message | None]:
        small, large = float(text.replace(",", ".")), float(text.replace(mark, ""))
        if not possible(large):
            return small, None
        if not possible(small):
            return large, None
        if self.decimal_mark:
            return (small if mark == self.decimal_mark else large), None
        if self.evidence and mark not in self.evidence:
            return large, SETTLED_NUMBER.fill(value=f"{large:.0f}")
        self.met_ambiguity = True
        decimal = text.rstrip("0").rstrip(mark) if text.endswith("0") else text + "0"
        raise BadValueError(AMBIGUOUS_NUMBER.fill(large=f"{large:.0f}", small=decimal))


def not_a_number() -> BadValueError:
    return BadValueError(msg("This is not a number. Write one such as 1780 or 12.5."))


def tidy(text: str) -> str:
    """Plain signs for those that word processors and other keyboards put in their place."""
    composed = unicodedata.normalize("NFC", text)
    return " ".join(composed.translate(_PLAIN_SIGNS).replace("''", '"').split())


def split_unit(text: str) -> tuple[str, str]:
    """`1 780 rpm` gives `1 780` and `rpm`."""
    text = tidy(text)
    match = _NUMBER_THEN_UNIT.fullmatch(text) if len(text) <= LONGEST else None
    if match is None:
        raise not_a_number()
    return match["number"], match["unit"]


def _parted(text: str) -> str:
    """`Кгс. м²` gives `кгс·м2`."""
    compatible = unicodedata.normalize("NFKC", tidy(text)).replace("−", "-").replace("^", "")
    parts = re.split(r"[\s.·•∙⋅*×]|-(?![0-9])", compatible.casefold())
    return re.sub("·(?=[0-9])", "", "·".join(filter(None, parts)))


def _joined(text: str) -> str:
    return _parted(text).replace("·", "")


# Other quantities, which would pass for one of our units without their dot. The first is GD².
_NO_UNITS = ("кгс·м2", "m·s", "м·с", "m·in", "с·м")


def _readings() -> dict[str, dict[str, str | None]]:
    """For each run of letters, the ways to part it and the unit that each way means."""
    readings: dict[str, dict[str, str | None]] = defaultdict(dict)
    for name, unit in UNITS.items():
        for spelling in (name, *unit.spellings.split()):
            readings[_joined(spelling)][_parted(spelling)] = name
    for spelling in _NO_UNITS:
        readings[_joined(spelling)][spelling] = None
    return dict(readings)


_READINGS = _readings()


def is_unit(text: str) -> bool:
    return _joined(text) in _READINGS


def _unit_named(text: str) -> str | None:
    readings = _READINGS.get(_joined(text), {})
    for spelling in (_parted(text), _joined(text)):
        if spelling in readings:
            return readings[spelling]
    if len(set(readings.values())) > 1:
        units = tuple(spelling for spelling, name in readings.items() if name)
        raise BadValueError(msg("This can mean two units. Write one of: {units}.", units=units))
    return next(iter(readings.values()), None)


@lru_cache(maxsize=256)
def find_unit(text: str, dimension: Dimension | None) -> str:
    """The name in `UNITS` of a typed unit, which must measure `dimension`."""
    if dimension is None:
        raise BadValueError(msg("Write a plain number here, without a unit."))
    name = _unit_named(text)
    if name == "°" and dimension is Dimension.TEMPERATURE:
        name = "°C"
    if name is None or UNITS[name].dimension != dimension:
        message = msg(
            "`{unit}` is not a unit for this value. Use one of: {units}.",
            unit=text,
            units=units_of(dimension),
        )
        raise BadValueError(message)
    if _MILLI_OR_MEGA.fullmatch(_joined(text)) and text[0].islower():
        message = msg(
            "A small m means milli. If you mean mega, write {unit}.", unit=UNITS[name].symbol
        )
        raise BadValueError(message)
    return name


def measures(text: str, dimension: Dimension) -> bool:
    """Whether `text` is meant as a unit of `dimension`, though `find_unit` may ask which."""
    names = _READINGS.get(_joined(text), {}).values()
    return any(name and UNITS[name].dimension == dimension for name in names)


def units_of(dimension: Dimension) -> tuple[Message, ...]:
    return tuple(unit.symbol for unit in UNITS.values() if unit.dimension == dimension)
