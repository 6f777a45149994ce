"""The catalogue for the kind of part that a customer asks for."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.core.errors import Problem, shortened
from reportgen.core.messages import msg
from reportgen.families.family import Catalog
from reportgen.families.registry import family_label, family_of
from reportgen.project.drive import Drive
from reportgen.project.open_points import OpenPoint, Topic
from reportgen.project.values.part_kinds import (
    ANY_COUPLING,
    KINDS,
    OTHER_COUPLING,
    OTHER_SHAFT,
    SHAFT,
)
from reportgen.selection.library import built_in, named_catalog

USUAL = {
    SHAFT: "voith",
    "elastic": "teteflex",
    "pin": "teteflex",
    "spacer": "renold_disc",
    "jaw": "renold_jaw",
    "tyre": "renold_tyre",
    "gear": "renold_gear",
    "disc": "renold_disc",
    "bellows": "bellows",
    "flange": "din116",
    "split": "din115",
}
SUBSTITUTES = {
    "grid": "gear",
    "chain": "gear",
    "diaphragm": "disc",
    "fluid": "tyre",
    OTHER_COUPLING: "elastic",
    OTHER_SHAFT: SHAFT,
}
_ALSO = {"pin": "elastic", "jaw": "elastic", "tyre": "elastic", "disc": "spacer"}
_NOT_FLEXIBLE = (SHAFT, "flange", "split", "")
_WIDEST_GAP = 14
"""mm. Teteflex's largest, with its tolerance."""


@dataclass(frozen=True)
class Choice:
    catalog: str
    fallback: str = ""
    """For a drive that no size of the first one fits."""
    problem: Problem | None = None
    """The question, where the catalogue only has a substitute."""


def choice_for(drive: Drive, catalogs: Mapping[str, Catalog]) -> Choice:
    """For a drive that names no catalogue. Raises `InputError` for a preferred one that is none."""
    kind = "elastic" if drive.kind == ANY_COUPLING else drive.kind or SHAFT
    if name := _catalog_of(kind, drive, catalogs):
        if kind == "elastic" and _needs_spacer(drive):
            return Choice(_catalog_of("spacer", drive, catalogs), fallback=name)
        return Choice(name)
    name = _catalog_of(SUBSTITUTES[kind], drive, catalogs)
    message = msg(
        "No catalogue has this kind of part. The nearest is: {substitute}. To offer that, add "
        "`accepted: kind`; or name another `kind`.",
        substitute=KINDS.names[SUBSTITUTES[kind]],
    )
    return Choice(
        name, problem=None if "kind" in drive.accepted else drive.problem("kind", message)
    )


def _needs_spacer(drive: Drive) -> bool:
    is_remarked = any(point.id == "spacer" for point in drive.points)
    return is_remarked or (drive.length or 0) > _WIDEST_GAP


def _catalog_of(kind: str, drive: Drive, catalogs: Mapping[str, Catalog]) -> str:
    for own in drive.preferred:
        name = named_catalog(own.catalog, catalogs, own.place)
        if own.kind == kind or (not own.kind and _offers(catalogs[name], kind)):
            return name
    users_own = (name for name in catalogs if name not in built_in())
    return USUAL.get(kind) or next((n for n in users_own if _offers(catalogs[n], kind)), "")


def kind_of(catalog: Catalog) -> str:
    kind = family_of(catalog.maker).kind
    return kind if isinstance(kind, str) else kind(catalog.maker)


def _offers(catalog: Catalog, kind: str) -> bool:
    return kind in (kind_of(catalog), _ALSO.get(kind_of(catalog)))


def other_kind(drive: Drive, catalog: Catalog) -> OpenPoint | None:
    """The deviation, where the catalogue is not of the kind that was asked for."""
    offered = kind_of(catalog)
    is_met = {
        ANY_COUPLING: offered != SHAFT,
        **dict.fromkeys(("elastic", "spacer"), offered not in _NOT_FLEXIBLE),
    }
    if drive.kind is None or is_met.get(drive.kind, offered == drive.kind):
        return None
    statement = msg(
        "In place of “{asked}” we offer: {offered}.",
        asked=shortened(drive.place_of("kind").value),
        offered=family_label(catalog.maker),
    )
    question = msg("{first} {rest}", first=statement, rest=msg("Do you accept this?"))
    return OpenPoint(Topic.DEVIATION, "kind", question, "kind", "", statement, True, True)
