"""The allowable pressure of each pairing of materials."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from reportgen.catalog.maker import Maker
from reportgen.catalog.table import read_table
from reportgen.core.units import KGF
from reportgen.reading.words import plain


@dataclass(frozen=True)
class Pairing:
    pressure: float
    slides: bool


@dataclass(frozen=True)
class PairingCatalog:
    maker: Maker
    pairings: Mapping[str, Pairing]


def read_pairings(folder: Path, maker: Maker) -> PairingCatalog:
    pairings = {
        plain(row.text("pairing")): Pairing(
            row.optional("p_adm_min_mpa") or row.number("p_adm_min_kgf_per_cm2", KGF / 100),
            row.choice("contact", ("flexible_element", "sliding")) == "sliding",
        )
        for row in read_table(folder / "pressures.csv").rows
    }
    return PairingCatalog(maker, pairings)
