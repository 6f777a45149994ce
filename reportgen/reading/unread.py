"""Tell a figure that may be a demand on the part from bookkeeping, in a column that is not read."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from reportgen.core.errors import Place
from reportgen.core.units import Dimension
from reportgen.reading.headers import WIDE_SIGNS
from reportgen.reading.values.numbers import measures
from reportgen.reading.words import plain

CALENDAR = r"y|yrs?|years?|months?|a[nñ]os?|m[eê]s(?:es)?|г|год(?:а|ы|ов)?|лет|мес(?:яц\w*)?"
"""Units of a life that say nothing of the hours that the drive runs."""

_LOADS = (Dimension.TORQUE, Dimension.POWER, Dimension.SPEED)
_LONGEST = 200


def _any_word(words: str) -> re.Pattern[str]:
    """For a text that went through `plain`."""
    return re.compile(rf"(?<![^\W_])(?:{words})(?![^\W_])")


_STEM = r"[^\W_]*"
_REMARKS = _any_word(
    rf"(?:remark|comment|coment|obs|descri|histor|примеч|коммент|описан|наименов){_STEM}"
    r"|not[ea]s?|прим"
)
# Their hours, degrees and letters are no life, angle or watts.
_BOOKKEEPING = _any_word(
    rf"(?:temp(?!o)|темп|ambient|prote[ct]|защит|warrant|garant|гарант|deliver|entrega|постав){_STEM}"
    r"|age|idade|edad|antiguedad|возраст|lead|prazo|plazo|date|fecha|дата|year|ano|год|item|area"
    r"|width|largura|ancho|weight|peso|mass|downtime|latitude"
)
_LIMIT = _any_word(
    rf"(?:max|min|макс|мин)(?:im{_STEM}|им{_STEM})?|(?:limit|наиб|наим|предел|допуст){_STEM}"
    r"|не_более|не_менее|allowed|allowable|permissible|available|disponivel|disponible"
)
_NAMES_A_LOAD = _any_word(
    r"torques?|conjugado|момент(?!_инерц)|speed|rotacao|velocidade?|обороты|вращения|l10h?|life"
    r"|vida|ресурс|angle|angulo|угол|misalignment|desalinhamento|desalineacion|rad/s|об/с"
)
# Left out, a gearbox or a factor leaves the torque too low.
_NAMES_A_MULTIPLIER = _any_word(
    rf"ratio|(?:redu[ct]|relac|передат|редукт){_STEM}|ред|rel|gearbox|g/box|gbox|g/b"
    r"|safety|seguranca|seguridad|запаса"
    r"|(?:service|application|shock)_factor|fa[c]?tor_de_servi[cz]i?o"
)
_NAMES_A_FIT = _any_word(
    r"shafts?|bores?|d?bse|gap|eixos?|veios?|folga|ejes?|flechas?|вал(?:а|ы|ов|ами)?|зазор"
)
_NAMES_A_PART = _any_word(
    r"size|type|model[oe]?|frame|no|qty|oil|tamanh?o|tipo|oleo|aceite|тип|типоразмер|масса|масла"
)
_RATIO = re.compile(r"i ?= ?[0-9.,]+|[0-9.,]+ ?: ?1")
_GEAR_RATIO = re.compile(r"[1-9][0-9]{0,2}(?:[.,][0-9]{1,2})?")
_MEASURED = re.compile(
    r"[(\[,%$€₽]|\b(?:k?v|a|к?в|а|kg|кг|mm|мм|rev)\b|curr|corr[ie]|amp|ток|volt|tens|cost|cust"
    r"|pri[cx]|pre[cç]|цен|стоим|масс|вес|vibr|вибр",
    re.IGNORECASE,
)
_FIGURE = re.compile(
    r"(?:[\W_]|max|máx|min|mín|макс|мин|up to|até|hasta|до|approx|aprox|ca)*[0-9]", re.IGNORECASE
)
_BARE_FIGURE = re.compile(r"[\W0-9]+")
_AFTER_A_FIGURE = re.compile(r"(?<![\w.,])[0-9][0-9.,]* ?([^\s0-9.,;()-][^\s,;()]*(?: \S+)?)")


@dataclass(frozen=True)
class UnreadDemand:
    header: str
    value: str
    place: Place = field(default=Place(), compare=False, repr=False)

    def measures(self, dimension: Dimension) -> bool:
        units = _phrases(f"{self.header} {self.value}"[:_LONGEST].translate(WIDE_SIGNS))
        return any(measures(unit, dimension) for unit in units if len(unit) > 1 or unit == "°")


def is_demand(header: str, value: str) -> bool:
    """`header` includes its unit."""
    header, value = header[:_LONGEST].translate(WIDE_SIGNS), value[:_LONGEST]
    if not re.search("[1-9]", value):
        return False
    if _heads_a_demand(header) and _FIGURE.match(value):
        return True
    name = plain(header)
    if _REMARKS.search(name):
        return False
    if _NAMES_A_LOAD.search(name) and _BARE_FIGURE.fullmatch(value.removesuffix("%")):
        return True
    if _RATIO.fullmatch(value) or (_heads_a_multiplier(header) and _BARE_FIGURE.fullmatch(value)):
        return True
    for match in _AFTER_A_FIGURE.finditer(value):
        both, first = match[1], match[1].split()[0]
        if _is_load(both) or _is_load(first):
            return True
        if _FIGURE.match(value) and match.end() == len(value) and _limits(f"{name}_{value}", both):
            return True
    return False


@lru_cache(maxsize=1024)
def _heads_a_demand(header: str) -> bool:
    # Elsewhere than at the end or in brackets, `grau`, `in` and `h` are ordinary words.
    last = [words[-1] for part in re.split(r"[)\]]", header) if (words := _words(part))]
    return any(map(_is_load, _phrases(header))) or (
        len(_words(header)) > 1 and any(_limits(plain(header), unit) for unit in last)
    )


def may_be_ratios(header: str, values: Sequence[str]) -> bool:
    """Bare figures such as 12.5 and 40, under a header that gives them no unit."""
    figures = [float(own.replace(",", ".")) for own in values if _GEAR_RATIO.fullmatch(own)]
    is_other = _BOOKKEEPING.search(plain(header)) or _MEASURED.search(header)
    if is_other or _NAMES_A_PART.search(plain(header)) or len(figures) < len(values):
        return False
    is_numbering = len(figures) > 3 and figures == sorted(set(figures))
    return any(own % 1 for own in figures) and not is_numbering


def _heads_a_multiplier(header: str) -> bool:
    name = plain(re.sub(r"[()\[\].,]", " ", header))
    is_of_a_part = _BOOKKEEPING.search(name) or _NAMES_A_PART.search(name)
    return header == "i" or bool(_NAMES_A_MULTIPLIER.search(name) and not is_of_a_part)


def may_be_load(header: str) -> bool:
    """For a log, whose hours only tell when a row was measured."""
    header = header[:_LONGEST].translate(WIDE_SIGNS)
    return any(map(_is_load, _phrases(header))) or bool(_NAMES_A_LOAD.search(plain(header)))


def _words(text: str) -> list[str]:
    return re.findall(r"[^\s_,;:()\[\]]+", text)


def _phrases(text: str) -> Iterator[str]:
    """Each word, and each two, as in `kN m`."""
    words = _words(text)
    yield from words
    yield from map(" ".join, pairwise(words))


def surely_measures(unit: str, dimension: Dimension) -> bool:
    """A lone W is as often a width, or part of a type."""
    return len(unit) > 1 and measures(unit, dimension)


def _is_load(unit: str) -> bool:
    return any(surely_measures(unit, dimension) for dimension in _LOADS)


def _limits(name: str, unit: str) -> bool:
    """Whether it is a life, an angle, watts or a limit of length, where `name` heads it."""
    if measures(unit, Dimension.LENGTH):
        return bool(_LIMIT.search(plain(name)) or _NAMES_A_FIT.search(plain(name)))
    if _BOOKKEEPING.search(name) or unit in ("H", "г", "y"):
        return False
    is_hours = measures(unit, Dimension.TIME) and unit[0].casefold() in "hч"
    return (
        is_hours
        or bool(re.fullmatch(CALENDAR, unit, re.IGNORECASE))
        or unit == "rad"
        or measures(unit, Dimension.ANGLE)
        or measures(unit, Dimension.POWER)
    )
