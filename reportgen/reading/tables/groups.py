"""Whose power, torque or speed it is, by the heading of its group of columns."""

import re

from reportgen.reading.words import plain

_OF_THE_DRIVER = ("power", "torque", "speed", "max_speed")
_AT_THE_SHAFT = ("peak_torque", "rare_peak_torque")

_OTHER_END = re.compile(
    r"output|driven|saida|salida|acionad|accionad|movid|conducid|выход|ведом|тихоход"
    r"|gear.?motor|geared|motor?.?reduc?tor|мотор.?редуктор"
)
_DRIVER = re.compile(
    r"motor|engine\b|driver|mover|turbin|acionador|accionador|motriz|двигател|мотор|турбин|\bэд\b"
)
_INPUT = re.compile(r"input|entrada|вход|исходн")
# No list of driven machines could be whole, so these are the words that name nobody.
_NEUTRAL = re.compile(
    r"(?:dat|dado|tec[hn]|c[h]?aract|paramet|spec|espec|rat(?:ed|ing)|nomin|opera|condi|design"
    r"|proje[tc]|diseno|servi|valu|valor|requi|main|princip|general|gera[il]|info|drive|list"
    r"|acionamento|accionamiento|electric|eletric|mec[h]?an|install?|perform|nameplate|placa"
    r"|данн|технич|характер|парамет|номин|рабоч|режим|услов|основн|общ|привода?$|расчет|значен)\w*"
    r"|duty|of|the|and|de|do|da|dos|del|e|y|и"
)


def changes_meaning(group: str, key: str, is_guessed: bool) -> bool:
    """`Speed` under `Gearbox` is not the driver's; `Max torque` under `Motor` not the shaft's."""
    words = re.findall(r"[^\W\d_]+", plain(group))
    text = " ".join(words)
    if key in _AT_THE_SHAFT:
        return is_guessed and bool(_DRIVER.search(text)) and not _OTHER_END.search(text)
    if key not in _OF_THE_DRIVER:
        return False
    if _OTHER_END.search(text):
        return True
    return not (_DRIVER.search(text) or _INPUT.search(text) or all(map(_NEUTRAL.fullmatch, words)))
