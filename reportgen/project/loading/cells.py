"""Figures as a plant writes them: ranges, limits, fits, and words for what is not known yet."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from reportgen.core.errors import shortened
from reportgen.core.messages import Message, in_sequence, msg
from reportgen.project.completing.remark_points import remark_point
from reportgen.project.open_points import OpenPoint, Topic
from reportgen.project.values.motors import WITH_POLES
from reportgen.reading.nodes import Node, Pairs, Scalar
from reportgen.reading.records import Key, is_blank
from reportgen.reading.tables.unit_cells import DIAMETER_SIGNS
from reportgen.reading.values.numbers import is_unit, tidy
from reportgen.reading.values.quantities import Numeric
from reportgen.reading.words import flat, plain

STILL_OPEN = msg("This is still open. Fill it in.")

# For these, more is harder on the part, so that the upper end is on the safe side.
_BY_UPPER_END = frozenset(
    {"power", "torque", "max_speed", "peak_torque", "rare_peak_torque", "service_factor", "life"}
    | {"angle", "angle_2", "offset", "starts_per_hour", "hours_per_day", "temperature", "share"}
)
_HAS_AN_UPPER_LIMIT = (_BY_UPPER_END - {"life", "service_factor"}) | {"max_diameter", "length_max"}
_HAS_A_LOWER_LIMIT = frozenset({"life", "service_factor", "length_min"})
# Without any of these the part is still sized, and says what was not checked.
_CAN_WAIT = frozenset({"shaft_in", "shaft_out", "length", "dbse", "frame", "stiffness", "inertia"})

_FIGURE = r"[+-]?[0-9](?:[0-9.,]| (?=[0-9]{3}\b))*"
_UNIT = r"[^\d\s][^\d]{0,9}?"
_RANGE = re.compile(
    rf"(?:(?:de|desde|from|entre|от) )?(?P<low>{_FIGURE}) ?(?P<first>{_UNIT})??"
    rf"(?: (?:a|à|al|até|ate|hasta|to|e|y|and|до) | ?(?:[-–—~÷…]|\.\.\.?) ?)"
    rf"(?P<high>{_FIGURE}) ?(?P<unit>{_UNIT})?",
    re.IGNORECASE,
)
_TOLERANCE = re.compile(
    rf"(?P<middle>{_FIGURE}) ?(?:{_UNIT})?? ?(?:±|\+/?-) ?"
    rf"(?P<play>[0-9]{{1,3}}(?:[.,][0-9]{{1,2}})?) ?(?P<unit>{_UNIT})?"
)
_AT_MOST = r"(?:m[aá]x\w*|макс\w*|up to|at[eé]|hasta|до|не более|<=?|≤)\.?:?"
_AT_LEAST = r"(?:m[ií]n(?:im\w+)?|mín\w*|миним\w*|мин\.|at least|не менее|>=?|≥)\.?:?"
_ABOUT = r"(?:~|≈|ap+rox\w*|ca|cerca de|about|около|ок|примерно)\.?"
_NAME_BEFORE = re.compile(r"^(?:[iu]|2[pр]) ?= ?", re.IGNORECASE)
_SEVERAL_MOTORS = re.compile(r"[2-9] ?[x×х*] ?[0-9].*|.* ?[x×х*] ?[2-9]", re.IGNORECASE)
_TWO_SPEEDS = re.compile(r"([0-9]{3,4}) ?/ ?([0-9]{3,4})")
_POLES_AND_MAINS = re.compile(
    r"(?P<poles>[0-9]{1,2})[ -]?(?:[pп]|p[oó]l\w*|пол\w*)?[\s.,;/@-]+"
    r"(?P<frequency>[56]0 ?(?:hz|гц))",
    re.IGNORECASE,
)
_SECOND_UNIT = re.compile(r" ?\([0-9.,]+ ?[^\W\d][\w. ]*\)$")
_AFTER_A_VOLTAGE = re.compile(r".*[0-9] ?k?[vв]\W+(?:3 ?\w*\W+)?([0-9]+ ?(?:hz|гц))", re.IGNORECASE)
_FIT = re.compile(
    r"(?<=[0-9]) ?(?:mm |мм )?(?:[fghjkmnprs]|js)[5-9]$| ?[x×х] ?[0-9]{2,3}(?: ?mm)?$"
)
_NOT_YET = re.compile(
    r"\?+|tb[acd]|hold|(?:a|por|sin|to be) (?:defin|confirm|inform|determin|advis|verific)\w*"
    r"|pendi?ente|unknown|desconhecido|desconocido|s/ ?[di]|n/d|н/д|нет данных|уточн.*|неизвестн\w*"
)
_NONE = re.compile(r"n/?a|n\.a\.|nao se aplica|no aplica|none|нет|н/п|[-.]+")
_DIRECT = re.compile(
    r"(?:acionamento |accionamiento )?direc?t[oa]?(?: drive)?|прям\w+|(?:sem|sin|no|без) \w+"
)


class Cells:
    """The mapping of one drive, in the forms that its keys read."""

    def __init__(self, node: Node, keys: Mapping[str, Key]) -> None:
        self.points: list[OpenPoint] = []
        self._keys = keys
        self.node = node
        if isinstance(node, Pairs):
            filled = (name.text for name, value in node.pairs if not _is_empty(value))
            self._stated = set(map(plain, filled))
            pairs = [own for pair in node.pairs for own in self._pairs(*pair)]
            # An empty cell gives way to what another one says of its key.
            added = {name.text for name, value in pairs if not is_blank(value)} - self._stated
            kept = [own for own in pairs if not (own[0].text in added and is_blank(own[1]))]
            self.node = replace(node, pairs=kept)

    def _pairs(self, name: Scalar, value: Node) -> Iterator[tuple[Scalar, Node]]:
        key = plain(name.text)
        if not isinstance(value, Scalar) or value.fault or key not in self._keys:
            yield name, value
            return
        if key == "dbse" and "length" not in self._stated and not _is_empty(value):
            name, key = Scalar(name.line, "length"), "length"
            self.points.append(replace(_FLANGE_DISTANCE, detail=shortened(value.text)))
        is_figure = isinstance(self._keys[key].kind, Numeric)
        if is_figure and value.has_shared_unit and value.number.endswith(value.unit):
            self.points += [] if value.text.endswith(value.unit) else [self._unit_point(key, value)]
        if value.unsure_header and not _is_empty(value):
            self.points.append(self._column_point(key, value.unsure_header))
        if (is_figure or key == "frame") and not value.text.replace(".", "").isdigit():
            for own, cell in self._figures(key, value):
                yield name if own == key else Scalar(name.line, own), cell
        else:
            yield name, value

    def _figures(self, key: str, cell: Scalar) -> Iterator[tuple[str, Scalar]]:
        text = tidy(cell.text).lstrip(DIAMETER_SIGNS)
        words = flat(text)
        if _NONE.fullmatch(words) or (key == "ratio" and _DIRECT.fullmatch(words)):
            yield key, replace(cell, text="", number="")
        elif key == "price" and _NOT_YET.fullmatch(words):  # blank, it would be the list's
            yield key, replace(cell, text="on request", number="")
        elif _NOT_YET.fullmatch(words):
            self.points += [self._shaft_point(key)] if key in ("shaft_in", "shaft_out") else []
            still_open = replace(cell, fault=STILL_OPEN)
            yield key, replace(cell, text="", number="") if key in _CAN_WAIT else still_open
        elif key in ("frame", "price"):
            yield key, cell
        elif key == "power" and _SEVERAL_MOTORS.fullmatch(text):
            message = msg("These are several motors. State the power that one part carries.")
            yield key, replace(cell, fault=message)
        elif key == "speed" and (two := _TWO_SPEEDS.fullmatch(text)):
            yield from self._range(key, cell, *sorted(two.groups(), key=int))
        elif key in ("speed", "poles") and (motor := _POLES_AND_MAINS.fullmatch(text)):
            for own in sorted({"poles", "frequency"} - (self._stated - {key})):
                yield own, replace(cell, number=motor[own], unit="")
        elif key == "speed" and WITH_POLES.fullmatch(text) and "poles" not in self._stated:
            yield "poles", replace(cell, number=text)
        elif ends := _ends(text) if key in (*_BY_UPPER_END, "length", "speed") else None:
            yield from self._range(key, cell, *ends)
        else:
            bare = _bare(key, text)
            yield key, cell if bare == text else _as(cell, bare)

    def _range(self, key: str, cell: Scalar, low: str, high: str) -> Iterator[tuple[str, Scalar]]:
        """A motor of a given power has the most torque at its lowest speed."""
        further = {"length": {"length_min": low, "length_max": high}, "speed": {"max_speed": high}}
        taken = low if key in further else high
        if key == "temperature" and low.startswith("-"):  # the key holds only one of the ends
            self.points.append(remark_point("unused_figure", cell.text))
        yield key, _as(cell, taken)
        for own, end in further.get(key, {}).items():
            if own not in self._stated:
                yield own, _as(cell, end)
        if key != "length":
            statement = msg(
                "{name}: of the range “{written}”, the end that is harder on the part counts.",
                name=self._keys[key].label,
                written=shortened(cell.text),
            )
            self.points.append(
                OpenPoint(Topic.ASSUMED, "range", statement, key, "", statement, takes_yes=True)
            )

    def _shaft_point(self, key: str) -> OpenPoint:
        name = self._keys[key].label
        statement = msg("{name}: it is still open, so this bore is not checked.", name=name)
        question = msg("Please state: {name}.", name=name)
        return OpenPoint(Topic.MISSING, "open_shaft", question, key, "", statement, for_review=True)

    def _unit_point(self, key: str, cell: Scalar) -> OpenPoint:
        statement = msg(
            "{name}: the list gives no unit, and we took it as {unit}.",
            name=self._keys[key].label,
            unit=cell.unit,
        )
        return _to_confirm("column_unit", statement)

    def _column_point(self, key: str, header: str) -> OpenPoint:
        statement = msg(
            "We read the column “{header}” as: {name}.",
            header=shortened(header),
            name=self._keys[key].label,
        )
        return _to_confirm("column", statement)


_AS_FLANGES = msg("The distance between the shaft ends counts as that between the flange faces.")
_FLANGE_DISTANCE = OpenPoint(
    Topic.ASSUMED,
    "flange_distance",
    msg(
        "We took the distance between the shaft ends as that between the flange faces. Please "
        "confirm this, or state the distance between the flanges."
    ),
    "length",
    statement=_AS_FLANGES,
    takes_yes=True,
)


def _to_confirm(id: str, statement: Message) -> OpenPoint:
    question = in_sequence((statement, msg("Please confirm this.")))
    return OpenPoint(Topic.ASSUMED, id, question, "", "", statement, True, True)


def _is_empty(node: Node) -> bool:
    if not isinstance(node, Scalar) or node.fault:
        return False
    words = flat(node.text)
    return not words or bool(_NONE.fullmatch(words))


def _ends(text: str) -> tuple[str, str] | None:
    """Of `1500 a 1580` or `1540 ± 40`, each with its unit."""
    if (match := _RANGE.fullmatch(text)) and not re.search("[0-9]/[0-9]", text):
        first, unit = (match[name] or "" for name in ("first", "unit"))
        if all(is_unit(own) for own in (first, unit) if own):
            ends = f"{match['low']} {first or unit}", f"{match['high']} {unit or first}"
            return ends if _is_rising(match["low"], match["high"]) else None
    if (match := _TOLERANCE.fullmatch(text)) and re.fullmatch(
        r"[0-9 ]+([.,][0-9]{1,2})?", match["middle"]
    ):
        middle, play = (_rough(match[name]) for name in ("middle", "play"))
        unit = match["unit"] or ""
        if "%" not in unit and re.sub(r"[\d.,\s±+/-]", "", text) in (unit, 2 * unit):
            return f"{middle - play:.2f} {unit}", f"{middle + play:.2f} {unit}"
    return None


def _rough(figure: str) -> float:
    """Good enough to put two figures in order; the key reads them properly."""
    digits = re.sub(r"[ .,](?=[0-9]{3}\b)", "", figure).replace(",", ".").rstrip(".")
    return float(digits) if digits.count(".") < 2 else 0


def _is_rising(low: str, high: str) -> bool:
    return _rough(low) < _rough(high)


def _bare(key: str, text: str) -> str:
    """Without a word or a sign that leaves the figure as it is for this key."""
    words = [_ABOUT]
    words += [_AT_MOST] if key in _HAS_AN_UPPER_LIMIT else []
    words += [_AT_LEAST] if key in _HAS_A_LOWER_LIMIT else []
    if key in ("shaft_in", "shaft_out"):
        return _FIT.sub("", _FIT.sub("", text))
    if key == "frequency" and (supply := _AFTER_A_VOLTAGE.fullmatch(text)):
        return supply[1]
    either = "|".join(words)
    pattern = rf"^(?:{either}) ?(?=[+-]?[0-9])|(?<=[^\w(]|[0-9]) ?\(?(?:{either})\)?$"
    bare = re.sub(pattern, "", text, count=1, flags=re.IGNORECASE)
    if key in ("ratio", "gearbox", "poles"):
        return re.sub("/ ?1$", "", _NAME_BEFORE.sub("", bare))
    if key == "angle":
        return bare.removeprefix("±")
    return _SECOND_UNIT.sub("", bare) if key == "power" else bare


def _as(cell: Scalar, text: str) -> Scalar:
    """The cell still quotes what is written."""
    text = text.strip()
    return replace(cell, number=f"{text} {cell.unit}".strip() if text[-1:].isdigit() else text)
