"""Units as people type them in the four languages: read right, or refused."""

import re
import unicodedata
from collections import defaultdict
from functools import lru_cache

from reportgen.core.errors import BadValueError
from reportgen.core.messages import Message, msg
from reportgen.core.units import UNITS, Dimension
from reportgen.reading.values.numbers import tidy

_MILLI_OR_MEGA = re.compile("[mм](?:w|вт|nm|нм)")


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
