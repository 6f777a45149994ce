"""A catalogue's ratings, flanges and bolt torques, as tables for the workshop wall."""

from dataclasses import dataclass

from reportgen.catalog.maker import Maker
from reportgen.core.messages import Message
from reportgen.families.cardan.parts import CardanCatalog, CardanSize
from reportgen.families.family import Catalog
from reportgen.families.registry import method_of
from reportgen.mechanics.facts import Fact


@dataclass(frozen=True)
class Workshop:
    maker: Maker
    series: str | None
    columns: tuple[Fact, ...]
    """One fact of each kind, for its label, symbol and unit."""
    rows: tuple[tuple[str, dict[str, Fact]], ...]
    shafts: tuple[CardanSize, ...]
    footnotes: tuple[tuple[str, Message], ...]


def series_of(catalog: Catalog) -> list[str]:
    return (
        list(dict.fromkeys(s.series for s in catalog.sizes))
        if isinstance(catalog, CardanCatalog)
        else []
    )


def workshop_tables(catalog: Catalog, series: str | None) -> Workshop:
    shafts: tuple[CardanSize, ...] = ()
    sizes = dict(method_of(catalog).listing())
    if isinstance(catalog, CardanCatalog):
        shafts = tuple(size for size in catalog.sizes if series in (None, size.series))
        sizes = {size.name: sizes[size.name] for size in shafts}
    flanges = {size.name: tuple(flange.name for flange in size.flanges) for size in shafts}
    footnotes = tuple(
        (", ".join((*doubt.sizes, *doubt.flanges)), doubt.footnote)
        for doubt in getattr(catalog, "doubts", ())
        if doubt.item in _PRINTED
        and any(doubt.touches(name, "", flanges.get(name, ())) for name in sizes)
    )
    columns = {fact.name: fact for facts in sizes.values() for fact in facts}
    rows = tuple((name, {fact.name: fact for fact in facts}) for name, facts in sizes.items())
    return Workshop(catalog.maker, series, tuple(columns.values()), rows, shafts, footnotes)


_PRINTED = (
    *("continuous_torque", "flange_diameter", "bolt_circle", "centring", "centring_depth"),
    *("thickness", "hole", "holes", "sleeve_length"),
)
