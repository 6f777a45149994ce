"""The drive keys of cardan shafts."""

import re
from dataclasses import dataclass, replace

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.project.bolted import BoltedDrive
from reportgen.project.drive import ANGLE, LENGTH, PLANES
from reportgen.reading.context import Reading
from reportgen.reading.records import Group, Record, key
from reportgen.reading.values.choice import ANSWERS, Choice, Series
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.values.quantities import Count, Number, Numeric
from reportgen.reading.values.text import Code, tidy_code
from reportgen.reading.words import Vocabulary

ARRANGEMENTS = Vocabulary({"Z": msg("Z arrangement"), "W": msg("W arrangement")})
MAX_SUPPORTS = 12
AUTO = msg("automatic")
_SECTION = replace(LENGTH, low=50)  # below this it is a count, or metres without their unit
_AUTO_WORDS = Vocabulary({"auto": AUTO}, {"авто": "auto"})


@dataclass(frozen=True)
class FlangeChoice:
    type: str
    diameter: float | None = None

    def __str__(self) -> str:
        return self.type if self.diameter is None else f"{self.type} {self.diameter:g}"


class FlangeName(SingleValue):
    """`Q` or `Q 250`. The catalogue knows which types exist."""

    def parse(self, text: str, place: Place, reading: Reading) -> FlangeChoice:
        match = re.fullmatch(r"([A-Z]{1,3})[\s_-]*([0-9]{2,4})?", tidy_code(text))
        if match is None:
            raise BadValueError(msg("Write a flange as its type, or type and diameter: Q 250."))
        return FlangeChoice(match[1], float(match[2]) if match[2] else None)


class Supports(Numeric):
    """A number, or `auto`."""

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity | Message:
        if _AUTO_WORDS.find(text):
            return AUTO
        if ANSWERS.find(text) == "no":
            return Quantity(0)
        try:
            return Count(0, MAX_SUPPORTS).parse(text, place, reading)
        except BadValueError:
            message = msg("Write a whole number up to {limit}, or `auto`.", limit=MAX_SUPPORTS)
            raise BadValueError(message) from None


@dataclass(frozen=True, kw_only=True)
class Bearings(Record):
    a: float = key(LENGTH, msg("From bearing A to bearing B"), "On the input side.", 0.0)
    b: float = key(LENGTH, msg("From bearing B to the input joint"), "To its centre.", 0.0)
    e: float = key(LENGTH, msg("From the output joint to bearing E"), "From its centre.", 0.0)
    f: float = key(LENGTH, msg("From bearing E to bearing F"), "On the output side.", 0.0)


@dataclass(frozen=True, kw_only=True)
class CardanDrive(BoltedDrive):
    life: float = key(
        Number(1, 1e7, "h"),
        msg("Required bearing life"),
        "Operating hours.",
        20_000.0,
        prominent=True,
        prints_default=True,
        after="duty",
    )
    angle_2: float | None = key(
        ANGLE, msg("Angle of the output joint"), "Else the same.", after="offset"
    )
    arrangement: str = key(
        Choice(ARRANGEMENTS), msg("Arrangement"), "How the two joints bend.", "Z"
    )
    phase: float = key(
        Number(-360, 360, "°"), msg("Twist between the inner yokes"), "Normally 0.", 0.0
    )
    supports: float | Message | None = key(
        Supports(),
        msg("Intermediate supports"),
        "Makes it a [line](trains.md) of shafts: a number, or `auto`.",
        after="length_max",
    )
    sections: tuple[float, ...] = key(
        Series(_SECTION),
        msg("Lengths of the sections"),
        "Of a line, from the input end; else they are equal.",
        (),
    )
    angles: tuple[float, ...] = key(
        Series(ANGLE),
        msg("Angles of the joints"),
        "Of a line, from the input end, in one plane. Instead of `angle`.",
        (),
        displaces=("angle", *PLANES, "angle_2", "offset"),
    )
    flange: FlangeChoice | None = key(
        FlangeName(),
        msg("Flange"),
        "A type (`Q`), or type and diameter (`Q 250`); else the size's standard flange.",
        displaces=("flange_in", "flange_out"),
        after="max_diameter",
    )
    flange_in: FlangeChoice | None = key(FlangeName(), msg("Input flange"), "Else `flange`.")
    flange_out: FlangeChoice | None = key(FlangeName(), msg("Output flange"), "Else `flange`.")
    design: str | None = key(
        Code(),
        msg("Design"),
        "Voith: `T`, `TL`, `TK1` to `TK4`, `TR`, `F`, `GK`, `FZ`, `Z`. INEC: `01` to `05`.",
    )
    profile: str | None = key(
        Code(), msg("Spline pairing"), "Voith: `S` steel, `R` Rilsan, `P` PTFE."
    )
    series: str | None = key(Code(), msg("Series"), "Search this series only.")
    part: str | None = key(
        Code(),
        msg("Order code"),
        "Check this very shaft; with no load, quote it [like for like](replacing.md).",
        displaces=("series", "size", "design", "profile", "flange", "flange_in", "flange_out"),
        after="size",
    )
    bearings: Bearings | None = key(
        Group(Bearings, required=True), msg("Neighbouring bearings"), "For their forces; see below."
    )
    spline_diameter: float | None = key(
        LENGTH, msg("Pitch diameter of the spline"), "For the axial force; it is not tabulated."
    )
