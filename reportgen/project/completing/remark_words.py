"""Find the usual demands in a remark, in four languages. The patterns see it through `flat`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from reportgen.reading.words import flat

_SHAFTS = (
    r"(?:[ck]arda[nm]\w*|eixos|ejes|shafts|drive ?shafts|spindles|alongas|arvores|husillos"
    r"|flechas|вал\w*|кардан\w*|шпиндел\w*)"
)
_SEVERAL = r"(?:[2-9]|two|three|four|dois|duas|tres|quatro|dos|cuatro|два|две|три|четыре|пара)"
_TOPICS = {
    "spacer": r"espacador|espaciador|distanciador|spacer|простав|промежуточн\w+ (?:вал|встав)"
    r"|back[ -]?pull[ -]?out|drop[ -]?out",
    "hazardous_area": r"\batex\b|\biecex\b|\be?ex\b(?![-.: ]+(?:works|fabrica|tc|[a-z]{4,}))"
    r"|\b[012]ex|hazardous|explos|flameproof|non[ -]?spark|spark[ -]?(?:proof|free|resist)"
    r"|anti[ -]?(?:faisc|centelh|chisp|deflagr)|area (?:nao |no )?clas+ificada"
    r"|area peligrosa|classified area|area classification|clas+ifica\w+ d[ae]l? area"
    r"|взрыво|искробезоп|\b(?:zon[ae]|зон[аеы]) ?(?:[012]|2[012])\b(?![.,]\d)|\bв-?[1i]{1,2}[аг]\b"
    r"|class [1i]+\b.{0,3}div",
    "vertical": r"vertical(?! turbine)|вертикальн",
    "inverter": r"inversor|inverter|variador|conver(?:tido|so)r de fre|\bv[fs]d\b|\bvdf\b"
    r"|variable[ -](?:speed|freq)|velocidade? variable|(?:velocidade|rotacao) variavel"
    r"|frequency conver|частотн|преобразовател\w+ частот|\bчрп\b|\bпч\b"
    r"|регулируем\w+ (?:прив|скор)",
    "reversing": r"reversi|reversao|reversoes|bidirec|both directions|(?:dois|ambos|dos) (?:os )?"
    r"sentidos|inver[sc](?:ao|ion) de (?:giro|marcha|rotacao)|(?<!не)реверс|обе стороны",
    "balancing": r"balance|balancing|equilibra|баланси",
    "companion_flanges": r"contra[ -]?(?:flange|brida)|(?:companion|mating|counter)[ -]?flange"
    r"|ответн\w+ флан|контрфлан|\bкоф\b",
    "share": rf"\b{_SEVERAL} ?(?:x )?(?:\w+ )?{_SHAFTS} ?(?:\w+ )?(?:por|per|to|for|on|para|en|em"
    rf"|на|в|/|each|cada)\b|\b{_SEVERAL} (?:por|per|на) (?:gaiola|cadeira|caja|stand|клеть|motor)"
    rf"|(?:twin|pair of|par de) {_SHAFTS}|{_SHAFTS} (?:superior e inferior|top and bottom)"
    rf"|top and bottom {_SHAFTS}",
    "low_speed_side": r"lado (?:de |da )?(?:baixa|baja|lento)"
    r"|(?:eixo|eje) (?:de (?:baixa|baja)|lento)"
    r"|(?:low|slow)[ -]speed (?:side|shaft|end|coupling)|тихоходн|выход\w* (?:вал\w* )?редуктора"
    r"|(?:saida|salida) d\w+ reduc?tor|gearbox output",
    "climate": r"(?:alta|baixa|baja|high|low|elevated) temperatur|temperatura (?:alta|elevada)"
    r"|(?:высок|низк|повышенн)\w+ температур",
    "frequent_starts": r"(?:partidas|arranques) fre[qc]uentes|frequent start|частые (?:пуск|включ)",
    "shocks": r"\bchoques?\b|\bshocks?\b|\bimpact|\bgolpes\b|\bудар|(?:partida|arranque) (?:com|con"
    r"|sob|bajo|em) carga|start\w* (?:under |on |fully )?load|loaded start|пуск под нагрузк",
    "special_design": r"\b(?:disco|tambor|polia|polea) de fre[in]o|brake (?:dis[ck]|drum|wheel)"
    r"|тормозн\w+ (?:шкив|диск)|limitador de (?:torque|par)|torque limit|shear pin|pino fusivel"
    r"|предохранительн|\binox|stainless|нержав|\bapi ?6(?:10|71)|electrically insulat",
    "engine": r"(?:motor|accionamiento|acionamento) (?:a |de )?(?:diesel|combust)|diesel[ -]"
    r"(?:engine|driv|motor)|engine[ -]driv|дизел|^diesel$",
}
_PATTERNS = {topic: re.compile(pattern) for topic, pattern in _TOPICS.items()}
# A Portuguese `no` means `in the`, so that one only counts right before the word.
_DENIED_BEFORE = re.compile(
    r"(?:\b(?:sem|sin|without|nao|not|non|без|не|нет)\b[ -]?(?:\w+ ){0,2}|\bno (?:requiere |es "
    r"|lleva )?|\bне)$"
)
_DENIED_WITHIN = re.compile(r"\b(?:nao|no) cla")
_DENIED_AFTER = re.compile(
    r"[^,;:=]*?(?:[:=?-] ?(?:no|nao|none|nenhum|ninguno|n|n/a|нет|safe|segura|-|0)\W*$"
    r"|\b(?:not (?:req|need|nec)|nao (?:e )?(?:nec|req)|no (?:es |se )?(?:nec|req)"
    r"|не (?:треб|нуж)))"
    r"|безопасн"
)
_CLAUSE_END = re.compile(r"[;\n]|,\s|(?<=\w{5})\.\s")

_NUMBER = r"\d+(?:[.,]\d+)?"
_SIGNED = rf"(?:(?<![\w°])[-−–+] ?|(?:minus|menos|минус) )?{_NUMBER}"
_DEGREES = r"(?:°|deg\w*\.?|gra[ud]\w*|град\w*\.?)"
_UP_TO = r"(?:a|to|ate|hasta|до|e|y|and|\.\.\.?|/|-|~|÷)"
_TEMPERATURE = re.compile(
    rf"(?:(?P<low>{_SIGNED}) ?(?:{_DEGREES} ?[cfс]?)? ?{_UP_TO} ?)?(?P<high>{_SIGNED}) ?"
    rf"(?P<degrees>{_DEGREES})? ?(?P<scale>c|f|с|celsius)?(?!\w)"
)
_OF_THE_AIR = re.compile(r"ambi|\bamb\b|окруж|воздух")
_OF_TEMPERATURE = re.compile(r"(?:temp\w*|ambi\w+|\bamb|темп\w*)\W*(?:[^\W\d]+\W+){0,3}$")
_OF_THE_MEDIUM = re.compile(
    r"fluid|liquid|\bgas|\bagua|water|\boleo|\boil|aceite|produ[ct]|proces|vapor|steam|material"
    r"|bombead|жидк|\bгаз|\bвод[аы]|масл|продукт|перекачив"
)
_STARTS = r"(?:partidas?|arranques?|starts?|manobras|maniobras|revers\w+|пуск\w*|вкл\w*\.?)"
_PER = r" ?(?:/|por|per|an|a|a la|в) ?"
_HOUR, _MINUTE = r"(?:h|hr|hora|hour|ч|час)\b", r"(?:min|minut[eo]|мин|минуту)\b"
_DAY = r"(?:d|dia|day|сут|сутки)\b"
_FIGURES = {
    "starts_per_hour": rf"(\d+) ?{_STARTS}{_PER}{_HOUR}|{_STARTS}{_PER}{_HOUR}\D{{0,8}}(\d+)",
    "starts_per_minute": rf"({_NUMBER}) ?{_STARTS}{_PER}{_MINUTE}",
    "hours_per_day": rf"({_NUMBER}) ?(?:h|hor?as|hours|ч|час\w*){_PER}{_DAY}|\b(24) ?[/x] ?7\b",
    "balance_grade": r"\b[gq] ?[=-]? ?(0[.,]4|1|2[.,]5|6[.,]3|16|40)(?:[.,]0)?(?![\d/]|[.,]\d)",
    "service_factor": r"(?:\bf\.? ?s\b|\bs\.? ?f\b|fac?tor de servici?o|service factor|сервис"
    rf"[ -]фактор|коэф\w*\.? (?:запаса|эксплуатации))\D{{0,16}}({_NUMBER})",
    "life": r"(?:l10h?|\bvida|\blife|ресурс)\D{0,30}(\d{1,3}(?:[ .,]?\d{3})) ?(?:h|ч)",
    "length": r"(?:dbse|espacador|espaciador|spacer|простав\w+)\D{0,8}(\d{2,4}) ?(?:mm|мм)",
    "frequency": r"(\d{2,3}) ?(?:hz|гц)",
    "speed": r"(\d{1,2}[ .,]\d{3}|\d{2,5}) ?(?:rpm|об/мин|r/min)",
    "torque": rf"({_NUMBER}) ?(?:k?n[ .·]?m|kgf[ .·]?m|lbf?[ .·-]?ft|к?н[ .·]?м)\b",
    "times_rated": rf"(?:torque|conjugado|\bpar\b|момент|sobrecarga|overload|перегруз|pico|peak)"
    rf"\D{{0,24}}({_NUMBER}) ?(?:%|x|×|vezes|veces|times|раз|крат)",
}
_FIGURE_PATTERNS = {name: re.compile(pattern) for name, pattern in _FIGURES.items()}
_WHOLE = ("life", "speed")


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
    for topic, pattern in _PATTERNS.items():
        matches = list(pattern.finditer(text))
        if any(not _is_denied(match, text) for match in matches):
            yield Found(topic, clause)
    for name, pattern in _FIGURE_PATTERNS.items():
        for match in pattern.finditer(text):
            digits = next(filter(None, match.groups()))
            yield Found(
                name, clause, _number(re.sub(r"\D", "", digits) if name in _WHOLE else digits)
            )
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
        marks = bool(match["degrees"]) + bool(match["scale"])
        if marks + bool(is_named) >= 2:
            for end in map(_number, filter(None, (match["low"], match["high"]))):
                yield round((end - 32) * 5 / 9, 1) if match["scale"] == "f" else end


def _number(text: str) -> float:
    digits = re.sub(r"[^\d.]", "", text.replace(",", "."))
    return float(digits) * (1 if re.match(r"[+\d]", text) else -1)
