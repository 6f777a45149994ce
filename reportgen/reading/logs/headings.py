"""Which column of a torque log holds what."""

import re
from dataclasses import dataclass
from itertools import zip_longest

from reportgen.core.errors import BadValueError
from reportgen.core.messages import msg
from reportgen.core.units import Dimension
from reportgen.reading.headers import read_header
from reportgen.reading.values.numbers import is_unit, measures
from reportgen.reading.words import Vocabulary

_DIMENSIONS = {"time": Dimension.TIME, "torque": Dimension.TORQUE, "speed": Dimension.SPEED}


def _synonyms(**words: str) -> dict[str, str]:
    return {word: name for name, own in words.items() for word in own.split()}


_NAMES = Vocabulary(
    {"time": msg("Time"), "torque": msg("Torque"), "speed": msg("Rotational speed")},
    _synonyms(time="timestamp", torque="момент", speed="rpm velocidade velocidad скорость обороты"),
)
# These count only where no column has one of the names above.
_OTHER_NAMES = Vocabulary(
    {"date": msg("Date")},
    _synonyms(
        time="hora horário clock elapsed elapsed_time time_stamp datetime date_time date/time "
        "data_hora data/hora data_e_hora fecha_hora fecha/hora fecha_y_hora дата_время "
        "дата/время дата_и_время",
        torque="shaft_torque moment momento conjugado binário par_motor крутящий_момент",
        speed="shaft_speed rotation rot rot. rotação rotações vel vel. revoluciones giro об/мин",
    ),
)
# A letter can mean anything: its unit tells, so that `T (°C)` and `N (kW)` are left alone.
_SYMBOLS = Vocabulary({}, _synonyms(symbol="t m md mt mk m_d m_t tq n т м мкр м_кр"))
_LETTER_T = re.compile(r"\s*[tT]\b")


@dataclass(frozen=True)
class Heading:
    index: int
    unit: str


def unit_row(cells: list[str]) -> list[str]:
    """The units of a row that holds no figures, else nothing."""
    texts = [cell.strip(" ()[]–").removesuffix("-") for cell in cells]
    has_figures = any(text.lstrip("+-−.,")[:1].isdigit() and not is_unit(text) for text in texts)
    return texts if not any(texts) or (any(map(is_unit, texts)) and not has_figures) else []


def read_headings(cells: list[str], units: list[str]) -> dict[str, Heading] | None:
    """By `time`, `torque`, `speed` and `date`. None if the row is no header."""
    candidates: dict[str, list[tuple[int, Heading]]] = {}
    for index, (cell, below) in enumerate(zip_longest(cells, units[: len(cells)], fillvalue="")):
        if meaning := _meaning(cell, below):
            rank, name, unit = meaning
            candidates.setdefault(name, []).append((rank, Heading(index, unit)))
    if "time" not in candidates and "date" in candidates:
        candidates["time"] = candidates.pop("date")
    if not candidates.keys() >= {"time", "torque"}:
        return None
    found = {}
    for name, ranked in candidates.items():
        best = min(rank for rank, _ in ranked)
        found[name], *twins = (heading for rank, heading in ranked if rank == best)
        if twins and name != "date":
            raise BadValueError(msg("Two columns mean the same. Rename or remove one of them."))
    return found


def _meaning(cell: str, unit_below: str) -> tuple[int, str, str] | None:
    """How sure it is, from 0 for a full name; the column's name; its unit."""
    if header := read_header(cell, _NAMES):
        return 0, header[0], header[1] or unit_below
    if header := read_header(cell, _SYMBOLS):
        unit = header[1] or unit_below
        for name, dimension in _DIMENSIONS.items():
            if measures(unit, dimension):
                return 1, name, unit
        return (3, "time", unit) if _LETTER_T.match(cell) else None
    if header := read_header(cell, _OTHER_NAMES):
        name, unit = header[0], header[1] or unit_below
        if name != "speed" or not unit or measures(unit, Dimension.SPEED):
            return 2, name, unit
    return None
