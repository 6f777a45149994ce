"""`catalog.yaml`: whose catalogue a folder is, and the facts that are not tables."""

from dataclasses import dataclass
from pathlib import Path

from reportgen.errors import InputError
from reportgen.messages import msg
from reportgen.project.kinds import Fraction, Name, Number, Reading, Text
from reportgen.project.records import Record, key, read_mapping
from reportgen.project.yaml_nodes import read_yaml

FILE_NAME = "catalog.yaml"


@dataclass(frozen=True, kw_only=True)
class Maker(Record):
    name: str = key(Text(60), msg("Maker"), "As documents print it. Required.", "")
    method: str = key(Name(), msg("Method"), "The selection method. Required.", "")
    edition: str = key(Text(), msg("Edition"), "Title or date of the printed source.", "")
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


def read_maker(folder: Path) -> Maker:
    reading = Reading(folder / FILE_NAME)
    entries = read_mapping(Maker, read_yaml(folder / FILE_NAME, reading.notes), "", reading)
    maker = entries.record(Maker)
    problems = entries.problems + [
        maker.problem(name, msg("This key is missing. Add it."))
        for name in ("name", "method")
        if name not in entries.given.keys() | entries.unreadable
    ]
    if problems:
        raise InputError(*problems)
    return maker
