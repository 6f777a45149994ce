"""A customer's list of drives, in a spreadsheet."""

import dataclasses
from collections.abc import Mapping
from functools import cache, partial

from reportgen.project.loading.likely_columns import belies, likely_figure
from reportgen.project.loading.loose_headers import guess_header, holds_among, vague_header
from reportgen.reading.records import Group, keys_of
from reportgen.reading.tables.subject import OwnHeaders, Subject
from reportgen.reading.words import Vocabulary

IGNORE = ("", "ignore")
"""As the target of a header."""
_LABELS = ("item", "kind", "frame", "frequency")

# What people write above a column, beyond the names that our documents print.
SYNONYMS = {
    "tag": "etiqueta, identificação, código do equipamento, поз, поз., позиция, обозначение, тег",
    "description": "наименование, descrição do equipamento",
    "kind": "coupling type, type of coupling, tipo de acoplamento, tipo do acoplamento, "
    "tipo acoplamento, tipo de acoplamiento, tipo de acople, тип муфты, вид муфты, тип соединения",
    "power": "motor power, potência do motor, potencia del motor, мощность двигателя",
    "torque": "par, momento, крутящий момент, момент",
    "speed": "rotational speed, motor speed, rpm, rotação, rotação do motor, velocidade, "
    "velocidad, "
    "velocidad de giro, velocidad del motor, частота вращения, скорость, обороты",
    "poles": "polos, nº de polos, n° de polos, número de polos, number of poles, число полюсов",
    "max_speed": "maximum speed, rotação máxima, velocidad máxima, максимальная частота вращения",
    "ratio": "gear ratio, redução, relação, reducción, relación, "
    "передаточное число, передаточное отношение",
    "efficiency": "rendimento, eficiência, rendimiento, eficiencia, кпд",
    "machine": "máquina, equipamento, equipo, машина, механизм, оборудование",
    "life": "vida, vida útil, ресурс, срок службы",
    "hours_per_day": "horas por dia, horas por día, часов в сутки",
    "starts_per_hour": "starts/h, starts/hour, starts an hour, partidas por hora, partidas/h, "
    "partidas/hora, arranques por hora, arranques/h, arranques/hora, пусков в час, пусков/ч, "
    "число пусков в час, включений в час, число включений в час",
    "temperature": "temperatura, температура, температура среды, температура окружающего воздуха",
    "load_class": "classe de carga, clase de carga, класс нагрузки",
    "angle": "ângulo, угол",
    "length": "comprimento, longitud, largo, длина",
    "dbse": "bse, distance between shaft ends, distância entre pontas de eixo, "
    "distância entre eixos, distancia entre ejes, distancia entre extremos de ejes, "
    "расстояние между торцами валов, расстояние между валами",
    "flange": "brida, фланец",
    "quantity": "qty, qtd, qtde, cant, кол-во",
    "price": "preço, precio, цена",
    "notes": "remarks, obs, observações, observaciones, примечание",
}


def drive_subject(
    drive_type: type, mapped: Mapping[str, str], words: OwnHeaders | None = None
) -> Subject:
    exact = _exact_subject(drive_type)
    return dataclasses.replace(
        exact,
        guess=partial(guess_header, subject=exact),
        last_guess=partial(vague_header, subject=exact),
        holds_among=holds_among,
        likely=likely_figure,
        belies=belies,
        mapped=mapped,
        words=words or {},
    )


@cache
def _exact_subject(drive_type: type) -> Subject:
    keys = keys_of(drive_type)
    columns = Vocabulary(
        {name: key.label for name, key in keys.items() if not isinstance(key.kind, Group)},
        {word: name for name, words in SYNONYMS.items() for word in words.split(", ")},
    )
    return Subject(
        drive_type,
        columns,
        "tag",
        ("power", "torque", "speed", "duty"),
        labels=_LABELS,
        joined=("notes",),
    )
