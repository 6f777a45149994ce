"""The kinds of shaft and coupling, as a customer names them."""

import re
from dataclasses import dataclass, field

from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.messages import msg
from reportgen.project.machines.names import machines_in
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

_NAMES_A_COUPLING = re.compile(r"\b(?:a[ck]opl|coupl|cplg|cople|luva|manchon|(?:гидро)?муфт)\w*")
_NAMES_A_SHAFT = re.compile(r"\b(?:shafts?|eixos?|ejes?|flechas?|arvores?|вал(?:а|ы|ов)?)\b")
# The first that is found counts. Those marked need a noun: alone they may describe a pump.
_WORDS = (
    (SHAFT, r"[ck]arda[nm]|кардан|universal|\bu-?joint|drive ?shaft|prop ?shaft|шпиндел"
     r"|spindle|alonga|articulad|de transmis|cruzeta|cruceta", False),
    ("fluid", r"hydrodyn|hidrodin|гидромуфт|гидродин", False),
    ("fluid", r"h[iy]draul|fluid|гидравл", True),
    ("grid", r"\bgrades?\b|\bgrid|rejilla|grilla|змеевид|steelflex", False),
    ("grid", r"resorte|spring|\bmolas?\b|пружин", True),
    ("chain", r"corrente|cadena|chain|цепн", True),
    ("gear", r"engrenage|engrana|engrane|\bgear|dentad|зубчат|\bмз[пн]?\b", False),
    ("diaphragm", r"diaphragm|diafragm|membran|мембран", True),
    ("disc", r"lamin(?:as?|illas?)\b|lamela|\bdis[ck]|пластинчат|дисков|renoldflex", False),
    ("tyre", r"\bpneus?\b|neumatico|llanta|\bt[iy]re|торообраз|оболочк|шинн", False),
    ("jaw", r"\bgarra|mordaza|\bjaw|\bclaw|spider|estrell?a|кулачков|звездочк", False),
    ("pin", r"\bpinos?\b|\bpernos?\b|pasador|\bpins?\b|пальцев|мувп|teteflex", False),
    ("bellows", r"\bfole|fuelle|bellows|сильфон", False),
    ("elastic", r"elast|flexi|resilient|упруг|эластичн|гибк", False),
    ("spacer", r"espacador|espaciador|spacer|простав", False),
    ("split", r"bipartid|partido|split|muff|продольно", True),
    ("flange", r"rigid|flange|brida|фланцев|жестк|глух", True),
)  # fmt: skip
_FILLERS = re.compile(r"\b(?:\w{1,3}|type|tipo|standard|padrao|estandar|direct|dire[c]?to)\b|\W|\d")


def kind_in(text: str) -> str | None:
    """A key of `KINDS`, or one of the three for a part of no known kind. None for no part."""
    if kind := KINDS.key_of(text):
        return kind
    words = flat(text)
    is_coupling, is_shaft = _NAMES_A_COUPLING.search(words), _NAMES_A_SHAFT.search(words)
    is_part = is_coupling or is_shaft
    found = (k for k, own, needs in _WORDS if (is_part or not needs) and re.search(own, words))
    kind = next(found, None)
    if not is_part:
        return None if kind and machines_in(text) and kind != SHAFT else kind  # `Gear pump`
    if is_shaft and not is_coupling and kind not in (SHAFT, "spacer"):
        return OTHER_SHAFT if _FILLERS.sub("", _NAMES_A_SHAFT.sub("", words)) else SHAFT
    return kind or (
        OTHER_COUPLING if _FILLERS.sub("", _NAMES_A_COUPLING.sub("", words)) else ANY_COUPLING
    )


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
