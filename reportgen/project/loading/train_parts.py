"""What a train hands to each of its parts: the load as it arrives there, and its shared keys."""

import dataclasses
import math
from collections.abc import Iterator
from typing import NamedTuple, cast

from reportgen.core.errors import Problem
from reportgen.core.units import Quantity
from reportgen.project.drive import PLANES, Drive
from reportgen.project.loading.corrections import Row
from reportgen.project.loading.defaults import with_defaults
from reportgen.project.train import INERTIAS, Stage, Station, Stretch
from reportgen.reading.logs.duty import Duty
from reportgen.reading.records import Entries, Entry

OF_THE_GEARBOXES = frozenset({"ratio", "efficiency", "share"})
OF_THE_MOTOR = frozenset(
    {"power", "torque", "speed", "max_speed", "poles", "frequency", "driver", "cylinders"}
    | {"inverter", *INERTIAS}
)
OF_ONE_PART = frozenset(
    {"angle", *PLANES, "angle_2", "angles", "offset", "length", "length_min", "length_max"}
    | {"supports", "sections", "size", "part", "shaft_in", "shaft_out", "dbse", "price"}
)
# Stated for a train, they are demands on each of its parts, and no defaults that may pass it by.
_DEMANDS = (
    *("max_diameter", "balance_grade", "temperature", "starts_per_hour"),
    *("duty", "rare_peak_torque"),
)
# So are these, which must agree with each other, unless the part states one itself.
_SEVERITY = ("peak_torque", "service_factor")


class PartEntries(NamedTuple):
    own: Row
    defaults: Entries
    station: Station


def over(drive_type: type[Drive], stated: Entries, defaults: Entries) -> Entries:
    """A train's keys over the project's defaults, which are marked as inherited."""
    merged = with_defaults(drive_type, dataclasses.replace(stated, problems=[]), defaults, 0)
    given = {name: entry for name, entry in merged.given.items() if name != "tag"}
    return Entries(stated.place, given, merged.problems, merged.unreadable)


def at_station(station: Station, row: Row, shared: Entries, faults: list[Problem]) -> PartEntries:
    """`faults` are the train's."""
    train, index, own = station.train, station.index, row.entries
    assert index is not None
    stage, at = train.stages[index], train.stretches[index]
    inherited = {name: _geared(name, entry, at) for name, entry in shared.given.items()}
    if index:
        inherited.pop("frame", None)  # only the first part sits on the motor's shaft
    for name, inertia in zip(INERTIAS, train.inertias_around(index), strict=True):
        if inertia:
            inherited[name] = _computed(train.given[name], inertia, "kg·m²")
    demands = {
        name: inherited[name]
        for name in (*_DEMANDS, *(() if own.given.keys() & _SEVERITY else _SEVERITY))
        if name in inherited and not inherited[name].inherited
    }
    given = {
        **demands,
        **own.given,
        **dict(_transmission(train.stages[: index + 1], at)),
        "tag": Entry(train.tag_of(stage), stage.place_of("tag")),
    }
    if "notes" in own.given and "notes" in shared.given and not shared.given["notes"].inherited:
        given["notes"] = _joined(shared.given["notes"], own.given["notes"])
    counts = [entry for entries in (shared, own) if (entry := entries.given.get("quantity"))]
    if counts or at.branches > 1:
        pieces = at.branches * math.prod(cast(Quantity, entry.value).value for entry in counts)
        given["quantity"] = Entry(Quantity(pieces), dataclasses.replace(own.place, key="quantity"))
    return PartEntries(
        Row(dataclasses.replace(own, given=given, problems=[*faults, *own.problems]), row.points),
        dataclasses.replace(shared, given=inherited),
        station,
    )


def _joined(of_train: Entry, of_part: Entry) -> Entry:
    """A part's remark must not hide a demand in the train's."""
    text = f"{of_train.value}\n{of_part.value}"
    return Entry(text, dataclasses.replace(of_part.place, value=text))


def _geared(name: str, entry: Entry, at: Stretch) -> Entry:
    """A train's peaks and duty are at its prime mover; a drive's are at its own shaft."""
    if at.ratio == at.torque_factor == 1:
        return entry
    if isinstance(entry.value, Duty):
        return dataclasses.replace(entry, value=entry.value.geared(at.ratio, at.torque_factor))
    if name in ("peak_torque", "rare_peak_torque"):
        return _computed(entry, cast(Quantity, entry.value).in_base_unit * at.torque_factor, "N·m")
    return entry


def _computed(source: Entry, value: float, unit: str) -> Entry:
    """Its place no longer quotes a figure that is not its own."""
    place = dataclasses.replace(source.place, value="")
    return Entry(Quantity(value, unit), place, source.inherited, computed=True)


def _transmission(stages: tuple[Stage, ...], at: Stretch) -> Iterator[tuple[str, Entry]]:
    """Of the stages up to a part."""
    for name, key, figure in (
        ("ratio", "gearbox", Quantity(at.ratio)),
        ("efficiency", "efficiency", Quantity(100 * at.efficiency, "%")),
    ):
        entries = [stage.given[key] for stage in stages if key in stage.given]
        if len(entries) == 1:
            yield name, entries[0]
        elif entries:
            typed = " × ".join(entry.place.value for entry in entries)
            place = dataclasses.replace(entries[-1].place, value=typed)
            yield name, Entry(figure, place, computed=True)
    if shares := [stage.given["share"] for stage in stages if "share" in stage.given]:
        yield "share", shares[-1]
