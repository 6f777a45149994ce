"""Every flange of a catalogue, for the workshop's tables."""

from dataclasses import dataclass

from reportgen.families.cardan.parts import CardanCatalog, CardanSize, Flange
from reportgen.families.cardan.printed.measures import FlangeMeasures, measures_of
from reportgen.families.wall_tables import WallTables


@dataclass(frozen=True)
class FlangeTables(WallTables):
    flanges: tuple[tuple[CardanSize, Flange, FlangeMeasures], ...] = ()

    @property
    def has_sleeves(self) -> bool:
        return any(flange.sleeves for _, flange, _ in self.flanges)


def flange_tables(catalog: CardanCatalog, series: str | None) -> FlangeTables:
    sizes = [size for size in catalog.sizes if series in (None, size.series)]
    return FlangeTables(
        series=tuple(dict.fromkeys(size.series for size in catalog.sizes)),
        sizes={size.name: size for size in sizes},
        flange_names={size.name: tuple(own.name for own in size.flanges) for size in sizes},
        flanges=tuple((size, own, measures_of(own)) for size in sizes for own in size.flanges),
    )
