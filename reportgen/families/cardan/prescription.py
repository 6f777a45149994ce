"""What a drive prescribes of its shaft, checked against what the catalogue knows."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from reportgen.core.errors import BadValueError, InputError
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.cardan.keys import CardanDrive, FlangeChoice
from reportgen.families.cardan.parts import CardanSize, Design, Flange
from reportgen.families.names import find_name, not_known

_PAIRINGS = {"S": msg("steel on steel"), "R": msg("Rilsan on steel"), "P": msg("PTFE on steel")}

FlangeChoices = tuple[FlangeChoice | None, FlangeChoice | None]


@dataclass(frozen=True)
class Ordered:
    """All that an order code says."""

    size: CardanSize
    design: Design
    profile: str | None
    flanges: tuple[Flange, Flange]
    """Input end, output end."""
    closed_length: float | None

    @property
    def pairing(self) -> Message | None:
        return _PAIRINGS.get(self.profile or "")


@dataclass(frozen=True)
class Prescription:
    series: str | None = None
    size: str | None = None
    design: str | None = None
    profile: str | None = None
    flanges: FlangeChoices = (None, None)
    closed_length: float | None = None

    def allows(self, series: str, size: str) -> bool:
        return self.series in (None, series) and self.size in (None, size)


@dataclass(frozen=True)
class KnownNames:
    """The words that a catalogue knows for each key."""

    series: Collection[str]
    size: Collection[str]
    design: Collection[str]
    profile: Collection[str]
    flange: Collection[str]

    @classmethod
    def of(cls, sizes: Sequence[CardanSize]) -> "KnownNames":
        designs = [design for size in sizes for design in size.designs.values()]
        return cls(
            series=dict.fromkeys(size.series for size in sizes),
            size=[size.name for size in sizes],
            design=dict.fromkeys(design.name for design in designs),
            profile=dict.fromkeys(profile for design in designs for profile in design.profiles),
            flange=dict.fromkeys(flange.type for size in sizes for flange in size.flanges),
        )


def read_prescription(
    drive: CardanDrive, known_names: KnownNames, part: Ordered | None
) -> Prescription:
    problems = []

    def known(key: str) -> str | None:
        typed, names = getattr(drive, key), getattr(known_names, key)
        name = typed and find_name(typed, names)
        if typed and not name:
            problems.append(drive.problem(key, not_known(typed, names)))
        return name or None

    for key in ("flange", "flange_in", "flange_out"):
        if (flange := getattr(drive, key)) and flange.type not in known_names.flange:
            types = tuple(known_names.flange)
            message = msg("There is no such flange type. Use one of: {types}.", types=types)
            problems.append(drive.problem(key, message))
    flanges = (drive.flange_in or drive.flange, drive.flange_out or drive.flange)
    prescribed = Prescription(
        known("series"), known("size"), known("design"), known("profile"), flanges
    )
    if problems:
        raise InputError(*problems)
    return _of_part(drive, prescribed, part) if part else prescribed


def _of_part(drive: CardanDrive, stated: Prescription, part: Ordered) -> Prescription:
    first, second = (FlangeChoice(flange.type, flange.diameter) for flange in part.flanges)
    size = part.size
    prescribed = Prescription(
        size.series, size.name, part.design.name, part.profile, (first, second), part.closed_length
    )
    keys = ("series", "size", "design", "profile")
    agree = all(getattr(stated, key) in (None, getattr(prescribed, key)) for key in keys) and all(
        own in (None, coded, FlangeChoice(coded.type))
        for own, coded in zip(stated.flanges, (first, second), strict=True)
    )
    if not agree:
        message = msg(
            "The drive's size, design, profile or flange differs from this code. Remove that key."
        )
        raise InputError(drive.problem("part", message))
    return prescribed


def no_such_design(size: CardanSize, design: str) -> Message:
    return msg(
        "There is no design {design} for this size; it has {offered}.",
        design=design,
        offered=tuple(size.designs),
    )


def no_such_profile(design: Design, profile: str) -> Message:
    return msg(
        "Design {design} of this size does not come with the profile {profile}.",
        design=design.name,
        profile=profile,
    )


def no_such_flange(size: CardanSize, flange: FlangeChoice) -> Message:
    return msg(
        "There is no flange {flange} for this size; it has {offered}.",
        flange=str(flange),
        offered=tuple(flange.name for flange in size.flanges),
    )


def offered(
    sizes: Sequence[CardanSize],
    size_name: str,
    design_name: str,
    profile: str | None,
    flanges: tuple[FlangeChoice, FlangeChoice] | None,
    length: float | None,
) -> Ordered:
    """The shaft that the parts of an order code name. Raises `BadValueError` if there is none."""
    by_name = {size.name: size for size in sizes}
    size = by_name.get(find_name(size_name, by_name) or "")
    if size is None:
        raise BadValueError(not_known(size_name, by_name))
    design = size.designs.get(find_name(design_name, size.designs) or "")
    if design is None:
        raise BadValueError(no_such_design(size, design_name))
    if profile and profile not in (design.profiles or ("-",)):
        raise BadValueError(no_such_profile(design, profile))
    if length is not None:
        _check_length(design, length)
    first, second = (_flange(size, choice) for choice in flanges or (None, None))
    profile = (profile or design.profiles[0]) if design.profiles else None
    return Ordered(size, design, profile, (first, second), length)


def _flange(size: CardanSize, choice: FlangeChoice | None) -> Flange:
    if choice is None:
        return size.flanges[0]
    if flange := size.flange(choice.type, choice.diameter):
        return flange
    raise BadValueError(no_such_flange(size, choice))


def _check_length(design: Design, length: float) -> None:
    details = {"design": design.name, "length": Quantity(design.length, "mm")}
    if design.fixed and length != design.length:
        raise BadValueError(
            msg("Design {design} of this size comes only {length} long.", **details)
        )
    if not at_most(design.length, length):
        raise BadValueError(
            msg("Design {design} of this size is at least {length} long.", **details)
        )
