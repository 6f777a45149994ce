"""A catalogue's ratings, flanges and bolt torques, as tables for the workshop wall."""

from dataclasses import dataclass

from reportgen.catalog.maker import Maker
from reportgen.core.messages import Message
from reportgen.core.rounding import as_listed
from reportgen.core.units import Quantity
from reportgen.families.family import Catalog, WithDoubts
from reportgen.families.registry import family_of, method_of
from reportgen.families.wall_tables import WallTables
from reportgen.mechanics.facts import Fact

_ROWS_IN_ONE_PIECE = 24
# The items of doubts.csv that these tables show.
_PRINTED_ITEMS = (
    *("continuous_torque", "flange_diameter", "bolt_circle", "centring", "centring_depth"),
    *("thickness", "hole", "holes", "sleeve_length"),
)


@dataclass(frozen=True)
class Workshop:
    maker: Maker
    series: str | None
    columns: tuple[Fact, ...]
    """One fact of each kind, for its label, symbol and unit."""
    rows: tuple[tuple[str, dict[str, Fact]], ...]
    own: WallTables
    """The tables that only its family has."""
    footnotes: tuple[tuple[str, Message], ...]

    @property
    def figures(self) -> list[tuple[str, list[Quantity | None]]]:
        """Each size with its figure in each column."""
        return [
            (size, [as_listed(own[c.name].value) if c.name in own else None for c in self.columns])
            for size, own in self.rows
        ]

    @property
    def is_short(self) -> bool:
        return len(self.rows) <= _ROWS_IN_ONE_PIECE

    @property
    def has_one_column(self) -> bool:
        return len(self.columns) <= 1

    @property
    def shafts(self) -> tuple[object, ...]:
        """Templates that were exported at format 1 ask here, and not `own`."""
        return tuple(self.own.sizes.values())


def series_of(catalog: Catalog) -> list[str]:
    return list(family_of(catalog.maker).wall_tables(catalog, None).series)


def workshop_tables(catalog: Catalog, series: str | None) -> Workshop:
    own = family_of(catalog.maker).wall_tables(catalog, series)
    listed = dict(method_of(catalog).listing())
    sizes = {name: listed[name] for name in own.sizes or listed}
    doubts = catalog.doubts if isinstance(catalog, WithDoubts) else ()
    footnotes = own.footnotes + tuple(
        (", ".join((*doubt.sizes, *doubt.flanges)), doubt.footnote)
        for doubt in doubts
        if doubt.item in _PRINTED_ITEMS
        and any(doubt.touches(name, "", own.flange_names.get(name, ())) for name in sizes)
    )
    columns = {fact.name: fact for facts in sizes.values() for fact in facts}
    rows = tuple((name, {fact.name: fact for fact in facts}) for name, facts in sizes.items())
    return Workshop(catalog.maker, series, tuple(columns.values()), rows, own, footnotes)
