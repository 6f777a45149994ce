"""Find the usual demands in a remark, in four languages. The patterns see it through `flat`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from reportgen.core.units import Dimension, Quantity
from reportgen.project.phrases import phrases
from reportgen.reading.values.numbers import find_unit
from reportgen.reading.words import flat

# A Portuguese `no` means `in the`, so that one only counts right before the word.
_NOT = r"(?:\b(?:sem|sin|without|nao|not|non|без|не|нет|w/o)\b|\bs/)"
_ANOTHER_DEMAND = r"(?:com|con|with|с|со|e|y|and|и|mas|pero|but|но)\b"
_DENIED_BEFORE = re.compile(
    rf"(?:{_NOT}[ -]?(?:(?!{_ANOTHER_DEMAND})\w+ ){{0,2}}|\bno (?:requiere |es |lleva )?|\bне)$"
)
_DENIED_WITHIN = re.compile(r"\b(?:nao|no) cla")
_NO = r"(?:no|nao|none|nenhum|ninguno|n|n/a|нет|safe|segura|-|0)"
_NOT_NEEDED = r"(?:not|nao(?: e)?|no(?: es| se)?) (?:req|need|nec)|не (?:треб|нуж)"
_DENIED_AFTER = re.compile(rf"[^,;:=]*?(?:[:=?-] ?{_NO}\W*$|\b(?:{_NOT_NEEDED}))")
_CLAUSE_END = re.compile(r"[;\n]|,\s|(?<=\w{5})\.\s")

_NUMBER = r"\d+(?:[.,]\d+)?"
_GROUPED = r"\d+(?:[ .,]\d{3})*(?:[.,]\d+)?"
_THOUSANDS = re.compile(r"[ .,](?=\d{3}(?!\d))")
_PERCENT_FROM = 20
_SIGNED = rf"(?:(?<![\w°])[-−–+] ?|(?:minus|menos|минус) )?{_NUMBER}"
_DEGREES = r"(?:°|deg\w*\.?|gra[ud]\w*|град\w*\.?)"
_UP_TO = r"(?:a|to|ate|hasta|до|e|y|and|\.\.\.?|/|-|~|÷)"
_TEMPERATURE = re.compile(
    rf"(?:(?P<low>{_SIGNED}) ?(?:{_DEGREES} ?[cfс]?)? ?{_UP_TO} ?)?(?P<high>{_SIGNED}) ?"
    rf"(?P<degrees>{_DEGREES})? ?(?P<scale>c|f|с|celsius)?(?!\w)"
)
_OF_THE_AIR = re.compile(r"ambi|\bamb\b|окруж|воздух")
_OF_TEMPERATURE = re.compile(r"(?:temp(?!o)\w*|ambi\w+|\bamb|темп\w*)\W*(?:[^\W\d]+\W+){0,3}$")
_TEMP = ("temp", "темп")
_OF_THE_MEDIUM = re.compile(
    r"fluid|liquid|\bgas|\bagua|water|\boleo|\boil|aceite|produ[ct]|proces|vapor|steam|material"
    r"|bombead|жидк|\bгаз|\bвод[аы]|масл|продукт|перекачив"
)
_STARTS = (
    r"(?:partidas?|arranques?|starts?|manobras|maniobras|c[iy]cl[oe]s|revers\w+|пуск\w*|вкл\w*\.?)"
)
_PER = r" ?(?:/|por|per|an|a|a la|в) ?"
_HOUR, _MINUTE = r"(?:h|hr|hora|hour|ч|час)\b", r"(?:min|minut[eo]|мин|минуту)\b"
_DAY = r"(?:d|dia|day|сут|сутки)\b"
_TRAVEL = r"(?:axial|end float|slip|stroke|curso|carrera|осев\w+|ход)"
_LENGTH = r"(?:mm|мм|in|inch\w*)\b"
_FIGURES = {
    "starts_per_hour": rf"(\d+) ?{_STARTS}{_PER}{_HOUR}|{_STARTS}{_PER}{_HOUR}\D{{0,8}}(\d+)",
    "starts_per_minute": rf"({_NUMBER}) ?{_STARTS}{_PER}{_MINUTE}",
    "hours_per_day": rf"({_NUMBER}) ?(?:h|hor?as|hours|ч|час\w*){_PER}{_DAY}|\b(24) ?[/x] ?7\b",
    "balance_grade": r"\b[gq] ?[=-]? ?(0[.,]4|1|2[.,]5|6[.,]3|16|40)(?:[.,]0)?(?![\d/]|[.,]\d)",
    "min_service_factor": r"(?:\bк[зэр]\b|\b[kк](?= ?=)"
    r"|\bf\.? ?s\b|\bs\.? ?f\b|fac?tor de servici?o|service factor|сервис"
    rf"[ -]фактор|коэф\w*\.? (?:запаса|эксплуатации))\D{{0,16}}({_NUMBER})",
    "life": r"(?:l10h?|\bvida|\blife|ресурс)\D{0,30}"
    r"(\d{1,3}(?:[ .,]?\d{3}| ?(?:тыс\.?|mil))) ?[hч]",
    "max_diameter": r"(?:ø|diam\w*\.?|диам\w*\.?|\bod)(?: ext\w*\.?)? ?(?:max|макс|не более)"
    r"\D{0,6}(\d{2,4}) ?(?:mm|мм)",
    "misalignment": rf"(?:misalign|desalin|несоосн|расцентр)\D{{0,24}}({_NUMBER})"
    rf"|({_NUMBER})\D{{0,16}}misalign",
    "axial_movement": rf"\b{_TRAVEL}\b\D{{0,24}}({_NUMBER}) ?{_LENGTH}"
    rf"|({_NUMBER}) ?{_LENGTH} (?:of |de )?{_TRAVEL}\b",
    "power": rf"({_NUMBER} ?(?:kw|квт|cv|hp))\b",
    "length": r"(?:dbse|espacador|espaciador|spacer|простав\w+)\D{0,8}(\d{2,4}) ?(?:mm|мм)"
    r"|dbse\W*(\d{3,4})$",
    "frequency": r"(\d{2,3}) ?(?:hz|гц)",
    "speed": r"(\d{1,2}[ .,]\d{3}|\d{2,5}) ?(?:rpm|об/мин|r/min)",
    "torque": rf"({_GROUPED} ?(?:k?n[ .·]?m|kgf[ .·]?m|lbf?[ .·-]?ft|к?н[ .·]?м))\b",
    "times_rated": rf"(?:torque|conjugado|binario|\bpar\b|момент|sobrecarga|overload|перегруз"
    r"|pico|peak|braking|frenagem|frenado|мпуск|ммакс)"
    rf"\D{{0,24}}({_NUMBER}) ?(?:%|x|×|vezes|veces|times|раз|крат|$)",
}
_FIGURE_PATTERNS = {name: re.compile(pattern) for name, pattern in _FIGURES.items()}


@dataclass(frozen=True)
class Found:
    topic: str
    clause: str
    """As it is written."""
    figure: float | None = None


@lru_cache(maxsize=1024)
def demands_in(remark: str) -> tuple[Found, ...]:
    clauses = filter(None, (clause.strip() for clause in _CLAUSE_END.split(remark)))
    return tuple(found for clause in clauses for found in _in_clause(clause, flat(clause)))


def _in_clause(clause: str, text: str) -> Iterator[Found]:
    for row, pattern in phrases("remarks"):
        if any(not _is_denied(match, text) for match in pattern.finditer(text)):
            yield Found(row["topic"], clause)
    for name, pattern in _FIGURE_PATTERNS.items():
        for match in pattern.finditer(text):
            digits = next(filter(None, match.groups()))
            yield Found(name, clause, _figure(name, digits))
    is_of_medium = _OF_THE_MEDIUM.search(text) and not _OF_THE_AIR.search(text)
    for degrees in _temperatures(text):
        yield Found("medium_temperature" if is_of_medium else "temperature", clause, degrees)


def _is_denied(match: re.Match[str], text: str) -> bool:
    before, after = text[: match.start()], text[match.end() :]
    return bool(
        _DENIED_BEFORE.search(before)
        or _DENIED_WITHIN.search(match[0])
        or _DENIED_AFTER.match(after)
    )


def _temperatures(text: str) -> Iterator[float]:
    """In °C. A bare `5°` is an angle, and a bare `70 c` anything."""
    for match in _TEMPERATURE.finditer(text):
        is_named = _OF_TEMPERATURE.search(text[: match.start()])
        is_named = is_named or _OF_THE_AIR.match(text[match.end() :].strip())
        marks = bool(match["degrees"]) + bool(match["scale"])
        is_last = not text[match.end() :].strip(" .")
        if marks + bool(is_named) >= 2 or (is_named and is_named[0].startswith(_TEMP) and is_last):
            for end in map(_number, filter(None, (match["low"], match["high"]))):
                yield round((end - 32) * 5 / 9, 1) if match["scale"] == "f" else end


def _number(text: str) -> float:
    digits = re.sub(r"[^\d.]", "", text.replace(",", "."))
    return float(digits) * (1 if re.match(r"[+\d]", text) else -1)


def _figure(name: str, text: str) -> float:
    if name in ("life", "speed"):  # whole numbers, so that a mark parts thousands
        return float(re.sub(r"\D", "", text)) * (1 if text[-1].isdigit() else 1000)
    if name == "power":
        return _in_base_unit(text, Dimension.POWER)
    if name == "torque":  # of the two readings of `1.500`, the higher is on the safe side
        return _in_base_unit(_THOUSANDS.sub("", text), Dimension.TORQUE)
    if name == "times_rated" and _number(text) >= _PERCENT_FROM:
        return _number(text) / 100
    return _number(text)


def _in_base_unit(text: str, dimension: Dimension) -> float:
    unit = text.lstrip("0123456789., ")
    return Quantity(_number(text.removesuffix(unit)), find_unit(unit, dimension)).in_base_unit
