"""`catalog.yaml`: whose catalogue a folder is, and the facts that are not tables."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from reportgen.core import resources
from reportgen.core.errors import InputError
from reportgen.core.messages import Wording, msg
from reportgen.core.units import at_most
from reportgen.project.values.in_languages import InLanguages
from reportgen.reading.context import Reading
from reportgen.reading.files.yaml_nodes import read_yaml
from reportgen.reading.records import Group, Groups, Record, key, read_mapping
from reportgen.reading.values.choice import Name
from reportgen.reading.values.quantities import Fraction, Number
from reportgen.reading.values.text import Text
from reportgen.reading.words import plain

FILE_NAME = "catalog.yaml"


GREASES = {
    "lithium_ep2": msg("Lithium grease EP2, without solid additives"),
    "lithium_ep2_mos2": msg("Lithium grease EP2 with molybdenum disulphide"),
}


@dataclass(frozen=True, kw_only=True)
class Interval(Record):
    hours_per_day: float = key(Number(0.01, 24, "h"), msg("Daily use"), "", 24.0)
    days: float = key(Number(0.1, 10_000), msg("Relubrication interval"), "", 0.0)


@dataclass(frozen=True, kw_only=True)
class Maker(Record):
    name: str = key(Text(60), msg("Maker"), "As documents print it. Required.", "")
    method: str = key(Name(), msg("Method"), "The selection method. Required.", "")
    edition: Wording = key(
        InLanguages(),
        msg("Edition"),
        "Title or date of the printed source: a text, or one for each language.",
        "",
    )
    bolt_class: str = key(Text(20), msg("Property class"), "Of the flange bolts.", "")
    bolt_standard: str = key(Text(60), msg("Bolt standard"), "Of the flange bolts.", "")
    nut_class: str = key(Text(20), msg("Property class of the nuts"), "Of their nuts.", "")
    nut_standard: str = key(Text(60), msg("Nut standard"), "Of their nuts.", "")
    tightening_friction: float | None = key(
        Number(0.01, 1), msg("Coefficient of friction"), "That the tightening torques assume."
    )
    yield_utilisation: float | None = key(
        Fraction(), msg("Use of the yield strength"), "That the tightening torques assume."
    )
    grease: Wording | None = key(
        InLanguages(GREASES),
        msg("Grease"),
        "A text, one for each language as `{en: …, pt: …}`, `lithium_ep2` or `lithium_ep2_mos2`.",
    )
    heavy_duty_grease: str = key(Text(60), msg("Grease"), "A product for slow, heavy loads.", "")
    intervals: tuple[Interval, ...] = key(
        Groups(Group(Interval, required=True)),
        msg("Relubrication interval"),
        "A list of `{hours_per_day: 8, days: 60}`; each holds up to its hours.",
        (),
    )

    @property
    def is_original(self) -> bool:
        """Whether the method is this maker's own. Other makes borrow it, but not its advice."""
        return self.name.casefold() == self.original.name.casefold()

    @property
    def original(self) -> "Maker":
        """That of the built-in catalogue with the method's name, if there is one."""
        return _built_in(self.method) or self

    def has_copied(self, name: str) -> bool:
        """Whether a key still holds what the catalogue that it was copied from says."""
        value = getattr(self, name)
        is_same = value == getattr(self.original, name)
        return bool(value) and is_same and not self.is_original

    def greasing_days(self, hours_per_day: float) -> float | None:
        rising = sorted(self.intervals, key=lambda interval: interval.hours_per_day)
        fitting = (each for each in rising if at_most(hours_per_day, each.hours_per_day))
        return next(fitting, rising[-1]).days if rising else None


def read_maker(folder: Path, records: Mapping[str, type[Maker]] | None = None) -> Maker:
    """`records` has the class for each method whose catalogues have keys of their own."""
    reading = Reading(folder / FILE_NAME)
    root = read_yaml(folder / FILE_NAME, reading.notes)
    common = read_mapping(Maker, root, "", Reading(reading.path)).record(Maker)
    if records and common.method and common.method not in records:
        message = msg("Use one of: {words}.", words=tuple(records))
        raise InputError(common.problem("method", message))
    record = (records or {}).get(common.method, Maker)
    entries = read_mapping(record, root, "", reading)
    maker = entries.record(record)
    problems = entries.problems + [
        maker.problem(name, msg("This key is missing. Add it."))
        for name in ("name", "method")
        if name not in entries.given.keys() | entries.unreadable
    ]
    if problems:
        raise InputError(*problems)
    return maker


def folder_beside(folder: Path, name: str) -> Path | None:
    """Of the catalogue `name`: the one beside `folder`, else the built-in one."""
    own = folder.resolve()
    files = (f for root in (own.parent, resources.CATALOGS) for f in root.glob(f"*/{FILE_NAME}"))
    return next((f.parent for f in files if plain(f.parent.name) == name and f.parent != own), None)


@cache
def _built_in(name: str) -> Maker | None:
    folder = resources.CATALOGS / name
    return read_maker(folder) if (folder / FILE_NAME).is_file() else None
