"""The kinds of shaft and coupling, as a customer names them."""

import re
from dataclasses import dataclass, field

from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.messages import msg
from reportgen.project.machines.clauses import clauses_of
from reportgen.project.phrases import phrases
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Node, Pairs
from reportgen.reading.records import is_blank
from reportgen.reading.values.choice import Name, Several
from reportgen.reading.words import Vocabulary, flat

SHAFT = "cardan"
"""The one kind that is no coupling."""
KINDS = Vocabulary(
    {
        SHAFT: msg("Cardan shaft"),
        "elastic": msg("Flexible coupling"),
        "spacer": msg("Spacer coupling"),
        "pin": msg("Pin and bush coupling"),
        "jaw": msg("Jaw coupling"),
        "tyre": msg("Tyre coupling"),
        "gear": msg("Gear coupling"),
        "disc": msg("Disc coupling"),
        "grid": msg("Grid coupling"),
        "chain": msg("Chain coupling"),
        "diaphragm": msg("Diaphragm coupling"),
        "fluid": msg("Fluid coupling"),
        "bellows": msg("Bellows coupling"),
        "flange": msg("Rigid flange coupling"),
        "split": msg("Split muff coupling"),
    }
)
ANY_COUPLING, OTHER_COUPLING, OTHER_SHAFT = "coupling", "other_coupling", "other_shaft"

_SUPPLIED = (SHAFT, "elastic", "pin", "jaw", "tyre", "gear", "disc")
"""Of `Grid or gear`, such a kind counts."""
_OR = re.compile(r" (?:or|ou|o|или) ")
_NAMES_A_COUPLING = re.compile(r"\b(?:a[ck]opl|coupl|cplg|cople|luva|manchon|(?:гидро)?муфт)\w*")
_NAMES_A_SHAFT = re.compile(r"\b(?:shafts?|eixos?|ejes?|flechas?|arvores?|вал(?:а|ы|ов)?)\b")
_FOR_A_MACHINE = re.compile(
    r" (?:for|of|para|p/|d[ao]s?|del|de la|для|на|к|[-–—]) |[,;:(] ?"
    r"|(?<=ая|ый|та|ал) (?![а-яё-]+(?:ая|ый)\b)(?=[а-яё]{4})",  # a Russian genitive
    re.IGNORECASE,
)
_FILLERS = re.compile(r"\b(?:\w{1,3}|type|tipo|standard|padrao|estandar|direct|dire[c]?to)\b|\W|\d")


def kind_in(text: str, is_expected: bool = False) -> str | None:
    """A key of `KINDS`, or one of the three for a part of no known kind. None for no part.

    Where one `is_expected`, `Chain` is a coupling and not a conveyor.
    """
    if kind := KINDS.key_of(text):
        return kind
    words = flat(text)
    if len(choices := _OR.split(words)) > 1:
        named = (kind_in(own, is_expected) for own in choices)
        if kind := next((own for own in named if own in _SUPPLIED), None):
            return kind
    is_coupling, is_shaft = _NAMES_A_COUPLING.search(words), _NAMES_A_SHAFT.search(words)
    is_part = is_coupling or is_shaft
    rows = (row for row, pattern in phrases("kinds") if pattern.search(words))
    found = (row["kind"] for row in rows if is_part or is_expected or not row["needs_noun"])
    kind = next(found, None)
    if not is_part:
        is_machine = kind != SHAFT and _has_machine(text)  # `Gear pump`
        return None if is_machine else kind
    if is_shaft and not is_coupling and kind in (None, "elastic", "flange"):
        return OTHER_SHAFT if _FILLERS.sub("", _NAMES_A_SHAFT.sub("", words)) else SHAFT
    return kind or (
        OTHER_COUPLING if _FILLERS.sub("", _NAMES_A_COUPLING.sub("", words)) else ANY_COUPLING
    )


def _has_machine(text: str) -> bool:
    return any(word.is_machine for clause in clauses_of(text) for word in clause.words)


def part_and_rest(text: str) -> tuple[str, str]:
    """Of `Acoplamento de engrenagens da bomba`. A text that starts with no part is all rest."""
    first, *rest = _FOR_A_MACHINE.split(text, maxsplit=1)
    has_noun = _NAMES_A_COUPLING.search(flat(first)) or re.search("[ck]ardan|кардан", flat(first))
    return (first, "".join(rest)) if has_noun and not _has_machine(first) else ("", text)


@dataclass(frozen=True)
class Preference:
    kind: str
    """Empty for the kinds that the catalogue has."""
    catalog: str
    place: Place = field(compare=False, repr=False)


def read_preferences(node: Node, reading: Reading) -> tuple[Preference, ...]:
    """`{elastic: uniflex}`, or catalogues alone."""
    pairs = node.pairs if isinstance(node, Pairs) else [] if is_blank(node) else [(None, node)]
    found: list[Preference] = []
    for name, value in pairs:
        place = reading.place(value, name.text if name else "prefer")
        try:
            kind = _known_kind(name.text) if name else ""
            names = Several(Name()).read(value, place, reading) or ()
        except BadValueError as error:
            raise InputError.at(place, error.message) from None
        found += (Preference(kind, str(catalog), place) for catalog in names)
    return tuple(found)


def _known_kind(text: str) -> str:
    kind = kind_in(text)
    return kind if kind and kind in KINDS.names else KINDS.read(text)
