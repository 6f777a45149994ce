"""The tables of an elastic coupling, with factors for daily use and prime mover."""

from pathlib import Path

from reportgen.catalog.maker import Maker
from reportgen.catalog.table import read_table
from reportgen.families.coupling.elastic.reader import ElasticCatalog, read_elastic

_PRIME_MOVERS = ("electric_motor", "combustion_1_to_3_cylinders", "combustion_4_to_6_cylinders")


def read_teteflex(folder: Path, maker: Maker) -> ElasticCatalog:
    plain = read_elastic(folder, maker)
    times = read_table(folder / "factor_ts.csv").covering("hours_per_day_to", ["24"])
    drivers = read_table(folder / "factor_m.csv").covering("prime_mover", _PRIME_MOVERS)
    return ElasticCatalog(
        maker,
        plain.sizes,
        plain.machines,
        plain.doubts,
        time_factors=tuple(
            sorted((row.number("hours_per_day_to"), row.number("ts")) for row in times)
        ),
        driver_factors={row.text("prime_mover"): row.number("m") for row in drivers},
    )
