"""The headers of a drive list that are abbreviated, qualified or no more than a unit."""

import re
from collections.abc import Set

from reportgen.core.errors import BadValueError
from reportgen.core.units import Dimension
from reportgen.project.loading.composed_headers import rule_for
from reportgen.project.values.prices import LOOSE_PRICES
from reportgen.reading.headers import read_header, splits
from reportgen.reading.tables.groups import changes_meaning
from reportgen.reading.tables.subject import Subject, counts_pieces
from reportgen.reading.tables.unit_cells import says_no_unit
from reportgen.reading.values.numbers import find_unit, measures
from reportgen.reading.values.quantities import Number, Numeric
from reportgen.reading.words import Vocabulary, plain

# Dots count as spaces: `f s` is `F.S.`.
LOOSE = {
    "tag": "tag no, tag number, equipment tag, equipment no, pos, position, posição, posición, "
    "№ поз, № позиции",
    "item": "item no, item number, item #, item nº, nº item, it, no, nº, n°, №, #, п/п, № п/п, "
    "№ пп, n п/п, line no, sr no, renglón, номер",
    "description": "desc, descr, descrip, denominação, denominación, наим, наименов",
    "kind": "type, tipo, тип, вид, coupling, acoplamento, acoplamiento, acople, cople, муфта, "
    "изделие, тип изделия, part type, item type, "
    "tipo requerido, tipo solicitado, required type, type required, tipo de transmissão, "
    "tipo de transmisión, тип передачи",
    "poles": "pole, pol, no of poles, no poles, nº polos, n° polos, n polos, motor poles, "
    "polos motor, polos do motor, polos del motor, полюса, полюсы, полюсов, полюсность, "
    "кол-во полюсов, количество полюсов, 2p, 2р",
    "frequency": "freq, frequência, frecuencia, frec, supply frequency, line frequency, supply, "
    "частота тока",
    "frame": "frame size, motor frame, iec frame, nema frame, frame iec, frame nema, carcaça, "
    "carcaça do motor, carcaça motor, carcaça iec, carcasa, carcasa del motor, carcasa motor, "
    "carcasa iec, armazón, габарит, габарит двигателя, типоразмер двигателя",
    "dbse": "d b s e, dist entre eixos, dist entre ejes, distância entre pontas, "
    "distance between shafts, shaft separation, shaft gap, separación entre ejes, "
    "расст между валами",
    "power": "pwr, pow, pot, pot motor, pot do motor, pot del motor, potência motor, "
    "installed power, potência instalada, pot instalada, мощн, мощ, мощн двиг, мощн двигателя, "
    "мощность двиг, мощность электродвигателя, мощность привода",
    "torque": "torq, motor torque, torque do motor, par motor, conjugado, крут момент, мкр",
    "speed": "rot, rot motor, rotação motor, rotações, vel, veloc, vel motor, velocidad motor, "
    "revoluciones, input speed, rotação de entrada, velocidad de entrada, motor rpm, rpm motor, "
    "част вращ, частота вращ, число оборотов, обороты двигателя, скорость вращения, "
    "частота вращения двигателя",
    "ratio": "red, rel, reduction, reduction ratio, relação de redução, relação de transmissão, "
    "relación de reducción, relación de transmisión, перед число, передат число, перед отн, "
    "rel reductor, relación del reductor, rel redutor, relação do redutor, reducer ratio, i ред",
    "efficiency": "eff, effic, rend, efic, к п д",
    "service_factor": "sf, s f, fs, f s, serv factor, fator serv, fat serv, f serv, factor serv, "
    "factor servicio, fator serviço, сервис-фактор, коэф эксплуатации, коэфф эксплуатации, "
    "коэф запаса, коэфф запаса, коэффициент запаса",
    "peak_torque": "torque de pico, torque pico, par de pico, par pico, пиковый момент, "
    "пиковый крутящий момент",
    "rare_peak_torque": "stall torque, stalling torque, jam torque, torque de travamento, "
    "torque de bloqueio, torque de bloqueo, par de bloqueo, момент стопорения, "
    "стопорный момент, момент заклинивания",
    "max_diameter": "max od, od max, maximum od, max o d, max dia, max diam, max diameter, "
    "maximum diameter, max outer diameter, max outside diameter, maximum outside diameter, "
    "max swing diameter, maximum swing diameter, diâmetro máximo, diâmetro máx, diâm máx, "
    "diâmetro externo máximo, diámetro exterior máximo, макс диаметр, максимальный диаметр, "
    "макс наружный диаметр, максимальный наружный диаметр",
    "machine": "driven equipment, equipamento acionado, equip acionado, máq acionada, máq, equip, "
    "equipo accionado, máq accionada, máquina movida, приводимый механизм, приводимая машина, "
    "рабочая машина",
    "life": "bearing life, l10, l10h, lh, l10 life, life l10, design life, vida l10, ресурс l10",
    "hours_per_day": "h/day, hours/day, h/d, h/dia, horas/dia, ч/сут, ч/сутки",
    "temperature": "temp, ambient, ambient temp, amb temp, operating temperature, temp amb, "
    "temp ambiente, temperatura de trabalho, temperatura de operação, temperatura de trabajo, "
    "temperatura de operación, темп, темп окр среды, рабочая температура",
    "angle": "ang, working angle, operating angle, joint angle, ângulo de trabalho, "
    "ángulo de trabajo, рабочий угол",
    "length": "flange to flange, face to face, len, comp, compr, compto, long, дл",
    "supports": "no of supports, number of supports, intermediate bearings, support bearings, "
    "apoios, nº de apoios, número de apoios, mancais intermediários, mancais de apoio, apoyos, "
    "nº de apoyos, número de apoyos, soportes intermedios, число опор, кол-во опор, "
    "количество опор, промежуточных опор",
    "sections": "section lengths, trechos, tramos, длины секций",
    "angles": "joint angles, ângulos, углы",
    "shaft_in": "motor shaft, driver shaft, input shaft, eixo motor, eixo do motor, "
    "eixo de entrada, eje motor, eje del motor, eje de entrada, вал двигателя, вала двигателя, "
    "driving shaft, shaft motor, motor bore, eixo acionador, eixo motriz, "
    "eixo condutor, eje motriz, eje conductor, flecha motor, flecha del motor, ведущий вал, "
    "ведущего вала, вал эд, вала эд, вала электродвигателя, вал электродвигателя",
    "shaft_out": "driven shaft, machine shaft, output shaft, eixo máquina, eixo da máquina, "
    "eixo movido, eixo acionado, eixo de saída, eje máquina, eje de la máquina, eje conducido, "
    "eje accionado, eje de salida, вал механизма, вала механизма, вал машины, вала машины, "
    "equipment shaft, pump shaft, shaft machine, driven bore, eixo máq, eixo equipamento, "
    "eixo do equipamento, eixo conduzido, eixo bomba, eje máq, eje equipo, eje del equipo, "
    "eje bomba, flecha máquina, flecha equipo, ведомый вал, ведомого вала, вала насоса",
    "quantity": "quant, quan, qt, qte, qtdade, qnt, qnty, q'ty, q-ty, ctd, cantid, "
    "кол, колич, к-во, кол во",
    "price": LOOSE_PRICES,
    "notes": "note, remark, comment, comments, observ, observação, observación, nota, "
    "comentários, прим, примеч, комментарий",
}
# These give way to any other column for their key.
VAGUE = {
    "description": "service, serviço, servicio, application, aplicação, aplicación, назначение, "
    "применение",
    "item": "line",
}


def _vocabulary(table: dict[str, str]) -> Vocabulary:
    return Vocabulary({}, {word: key for key, words in table.items() for word in words.split(", ")})


_WORDS, _VAGUE_WORDS = _vocabulary(LOOSE), _vocabulary(VAGUE)

_DIAMETER = re.compile(
    r"[Øø⌀∅]|\b(?:di[aâá]m(?:etro|eter)?|dia|диам(?:етр)?|^d(?= \w{3}))\b\.?"
    r"(?: (?:of|do|del|de)\b)?",
    re.I,
)
# Not the minutes of `r/min` and `min-1`.
_QUALIFIERS = {
    name: re.compile(rf"(?<![^\W_])(?<!/)(?:{words})(?![^\W_]|[-−^⁻]+[1¹])\.?", re.IGNORECASE)
    for name, words in {
        "min": r"m[ií]n(?:imum|im[oa])?|мин(?:имальн\w+)?|наим(?:еньш\w+)?",
        "max": r"m[aá]x(?:imum|im[oa])?|макс(?:имальн\w+)?|наиб(?:ольш\w+)?",
        "required": r"required|req(?:uerid[oa]|'?d)?|exigid[oa]|требуем\w+",
        "rated": r"rated|nom(?:inal)?|ном(?:инальн\w+)?",
    }.items()
}
_QUALIFIED = {
    ("length", "min"): "length_min",
    ("length", "max"): "length_max",
    ("speed", "max"): "max_speed",
    ("torque", "max"): "peak_torque",
    ("life", "required"): "life",
    ("angle", "max"): "angle",
    ("temperature", "max"): "temperature",
    ("starts_per_hour", "max"): "starts_per_hour",
    ("life", "min"): "life",
    **{(key, "rated"): key for key in ("power", "speed", "length")},
}
# Names that only their unit explains: N is a power in Russia and a speed elsewhere.
_BY_UNIT = {
    "power": (Dimension.POWER, ("", "p", "n", "р", "motor", "двигатель", "электродвигатель")),
    "speed": (
        Dimension.SPEED,
        ("", "n", "n1", "motor", "двигатель", "электродвигатель", "частота"),
    ),
    "frequency": (Dimension.FREQUENCY, ("", "f", "motor", "двигатель", "частота", "сеть", "rede")),
}


def guess_header(header: str, subject: Subject) -> tuple[str, str] | None:
    """None also for a header that `subject` reads as it is."""
    found = _guess(header, subject)
    # `Max torque (%)` is a motor's figure, relative to its rated torque.
    is_peak = found and found[0] in ("peak_torque", "rare_peak_torque")
    return (
        None
        if found and is_peak and found[1] and not _measures(found[1], Dimension.TORQUE)
        else found
    )


def vague_header(header: str, subject: Subject) -> tuple[str, str] | None:
    """For one that `guess_header` does not know either."""
    for name, unit, _ in splits(header):
        rule = rule_for(name, unit)
        key = _VAGUE_WORDS.key_of(name) or (rule.key if rule else None)
        if key and (not unit or _is_unit_of(key, unit, subject)):
            return key, unit
    return None


def holds_among(header: str, keys: Set[str]) -> bool:
    """A vague header may depend on the other columns: the part's speed, beside a ratio."""
    rules = filter(None, (rule_for(name, unit) for name, unit, _ in splits(header)))
    return all(rule.holds_among(keys) for rule in rules)


def _is_unit_of(key: str, unit: str, subject: Subject) -> bool:
    kind = subject.kind(key)
    if isinstance(kind, Number) and kind.dimension:
        return measures(unit, kind.dimension)
    return isinstance(kind, Numeric) and (says_no_unit(unit) or counts_pieces(unit))


def _guess(header: str, subject: Subject) -> tuple[str, str] | None:
    exact = subject.read(header)
    if exact and not exact[1]:
        return None
    for qualifier, words in _QUALIFIERS.items():
        rest, count = words.subn("", header[:200], count=1)
        rest = re.sub(r"[(\[][\s,]*[)\]]|(?<=[(\[])[\s,]+|[\s,]+(?=[)\],])", "", rest).strip(" ,")
        found = (subject.read(rest) or _loose(rest, subject)) if count else None
        if found and (found[0], qualifier) in _QUALIFIED:
            if found[0] == "torque" and changes_meaning(rest, "peak_torque", is_guessed=True):
                return None  # `Max motor torque` is not at the shaft
            return _QUALIFIED[found[0], qualifier], found[1]
    if exact:
        return None
    return _loose(header, subject) or _by_unit(header) or _bilingual(header, subject)


def _bilingual(header: str, subject: Subject) -> tuple[str, str] | None:
    """`Power / Potência (kW)`, or the two on lines of their own."""
    for gap in re.finditer(r"[/\n|]", header[:200]):
        halves = header[: gap.start()], header[gap.end() :]
        first, second = (subject.read(half) or _loose(half, subject) for half in halves)
        if first and second and first[0] == second[0]:
            units = {unit for _, unit in (first, second) if unit}
            # `Power (kW) / Power (hp)` holds two numbers; `kW` and `кВт` are one unit.
            if len({_unit_name(unit) for unit in units}) < 2:
                return first[0], first[1] or second[1]
    return None


def _unit_name(unit: str) -> str:
    return next((find_unit(unit, own) for own in Dimension if _measures(unit, own)), unit)


def _loose(header: str, subject: Subject) -> tuple[str, str] | None:
    rest, is_diameter = _DIAMETER.subn("", header[:200])
    found = read_header(rest, _WORDS, subject.is_unit) if is_diameter else None
    if found and found[0] in ("shaft_in", "shaft_out"):
        return found
    found = read_header(header, _WORDS, subject.is_unit)
    # `Speed (output)` is refused for its unit; a mere guess had better be ignored.
    return found if found and (not found[1] or subject.is_unit(*found)) else None


def _by_unit(header: str) -> tuple[str, str] | None:
    for name, unit, _ in (*splits(header), ("", header.strip("()[] "), False)):
        for key, (dimension, names) in _BY_UNIT.items():
            if plain(name) in map(plain, names) and _measures(unit, dimension):
                return key, unit
    return None


def _measures(unit: str, dimension: Dimension) -> bool:
    try:
        # A lone W is as often a width or a weight.
        return len(unit) > 1 and bool(find_unit(unit, dimension))
    except BadValueError:
        return False
