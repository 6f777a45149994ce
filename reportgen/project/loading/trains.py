"""Read a project's trains. Each part comes out as the entries of an ordinary drive."""

import dataclasses
from collections.abc import Container, Iterator, Set
from typing import cast

from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import Message, msg
from reportgen.project.drive import Drive
from reportgen.project.loading.cells import Cells
from reportgen.project.loading.corrections import Row
from reportgen.project.loading.train_parts import (
    OF_ONE_PART,
    OF_THE_GEARBOXES,
    OF_THE_MOTOR,
    PartEntries,
    at_station,
    over,
)
from reportgen.project.open_points import OpenPoint
from reportgen.project.train import INERTIAS, Stage, Station, Stretch, Train
from reportgen.reading.context import Reading
from reportgen.reading.logs.duty import Duty
from reportgen.reading.nodes import Items, Node, Pairs
from reportgen.reading.records import Entries, Entry, is_blank, keys_of, named_nodes, read_entries

MAX_STAGES = 40

_NO_MAPPING = msg("Expected `key: value` lines here.")
_NO_PART = msg("The train has no part. List its couplings and shafts under `parts:`.")
_FOR_A_GEARBOX = msg("In a train, a gearbox is an entry of `parts`: `- gearbox: 6.3`. Move this.")
_FOR_A_PART = msg("This differs from part to part. Move it to its entry of `parts`.")
_FOR_THE_TRAIN = msg("A train states its prime mover and its load once. Move this key up to it.")
_NOT_OF_A_GEARBOX = msg(
    "A gearbox is rigid and is not selected, so this key has no use here. Give a coupling or a "
    "shaft an entry of its own."
)
_NEEDED = {
    "power": (
        {"power", "torque", "duty"},
        msg("The train has no load. Add `power: 75 kW` or `torque: 400 N·m`."),
    ),
    "speed": ({"speed", "duty", "poles"}, msg("The train has no speed. Add `speed: 1780 rpm`.")),
}
_GEARBOX_KEYS = keys_of(Stage).keys() - {"stiffness"}


def part_entries(
    node: Node, drive_type: type[Drive], defaults: Entries, reading: Reading
) -> Iterator[PartEntries]:
    """A train that has a fault of its own hands it to all its parts."""
    if is_blank(node):
        return
    if not isinstance(node, Items):
        message = msg("List the trains under `trains:`, each starting with `- tag:`.")
        raise InputError.at(reading.place(node, "trains"), message)
    firsts: dict[str, Place] = {}
    for position, item in enumerate(node.items, start=1):
        reader = _TrainReader(item, f"T{position}", drive_type, defaults, reading)
        train = reader.train
        if first := firsts.get(train.tag):
            message = msg(
                "The train on line {line} has the same tag. Give each train its own.",
                line=str(first.line),
            )
            reader.stated.problems.append(train.problem("tag", message))
        firsts.setdefault(train.tag, train.place)
        yield from reader.parts()


class _TrainReader:
    def __init__(
        self, node: Node, tag: str, drive_type: type[Drive], defaults: Entries, reading: Reading
    ) -> None:
        self._drive_type, self._reading = drive_type, reading
        self._defaults = _for_trains(defaults)
        self.stated = Entries(Place(reading.path, node.line, "trains"))
        self._rows: dict[int, Row] = {}
        self._on_share: list[OpenPoint] = []

        cells = self._cells(node, Train, OF_ONE_PART)
        self._points = cells.points
        nodes = self._nodes(cells.node, [*keys_of(Train), "parts"], self.stated)
        parts = nodes.pop("parts", None)
        self._parts_place = Place(reading.path, (parts or node).line, "parts")
        _refuse(nodes, OF_THE_GEARBOXES, _FOR_A_GEARBOX, self.stated, reading)
        _refuse(nodes, OF_ONE_PART, _FOR_A_PART, self.stated, reading)
        own = Entries(self.stated.place, problems=self.stated.problems)
        read_entries(Train, _taken(nodes, keys_of(Train)), own, reading)
        read_entries(drive_type, nodes, self.stated, reading)
        if description := own.given.get("description"):
            self.stated.given["description"] = description
        for name in {*INERTIAS} & defaults.given.keys():
            own.given.setdefault(name, defaults.given[name])
        own.given.setdefault("tag", Entry(tag, own.place))
        is_range = any(point.key == "speed" for point in self._points)
        if is_range and (lowest := self.stated.given.get("speed")):
            own.given.setdefault("min_speed", lowest)

        self._shared = over(drive_type, self.stated, self._defaults)
        duty = self._shared.given.get("duty")
        self.train = dataclasses.replace(
            own.record(Train),
            stages=tuple(self._stages(parts)),
            duty=cast(Duty, duty.value) if duty else None,
        )
        if isinstance(node, Pairs):
            self.stated.problems += self._faults()

    def parts(self) -> Iterator[PartEntries]:
        shared = over(self._drive_type, self.stated, self._defaults)
        for index, row in self._rows.items():
            points = [point for point in self._points if point.key not in row.entries.given]
            own = Row(row.entries, points + row.points)
            yield at_station(Station(self.train, index), own, shared, self.stated.problems)
        if not self._rows:
            tag = {"tag": self.train.given["tag"]}
            stand_in = Entries(self.train.place, tag, unreadable=set(keys_of(self._drive_type)))
            stand_in.problems += self.stated.problems
            yield PartEntries(Row(stand_in), Entries(stand_in.place), Station(self.train, None))

    def _cells(self, node: Node, record: type, misplaced: Set[str]) -> Cells:
        """A key that is out of place stays as it was typed, for its message."""
        keys = keys_of(self._drive_type) | keys_of(record)
        return Cells(node, {name: key for name, key in keys.items() if name not in misplaced})

    def _nodes(self, node: Node, more: list[str], entries: Entries) -> dict[str, Node]:
        known = dict.fromkeys([*keys_of(self._drive_type), *more])
        if isinstance(node, Pairs):
            return named_nodes(node, known, self._reading, entries.problems)
        entries.problems.append(Problem(entries.place, _NO_MAPPING))
        entries.unreadable.update(keys_of(self._drive_type))
        return {}

    def _stages(self, node: Node | None) -> Iterator[Stage]:
        items = node.items if isinstance(node, Items) else []
        if len(items) > MAX_STAGES:
            message = msg("A train can have at most {limit} parts. Split it.", limit=MAX_STAGES)
            raise InputError.at(self._parts_place, message)
        for index, item in enumerate(items):
            own = Entries(Place(self._reading.path, item.line, "parts"))
            # What may set the load further down, as a misspelt `gearbox` does, spoils all parts.
            stage = Entries(own.place, problems=self.stated.problems)
            cells = self._cells(item, Stage, OF_THE_MOTOR)
            nodes = self._nodes(cells.node, list(keys_of(Stage)), stage)
            if "share" in nodes:  # it holds for the following entries, and so does its doubt
                self._on_share = [point for point in cells.points if point.key == "share"]
            own.unreadable |= stage.unreadable
            if "gearbox" in nodes:
                self._read_gearbox(nodes, stage)
            else:
                self._read_part(nodes, stage, own)
                self._rows[index] = Row(own, list(dict.fromkeys(cells.points + self._on_share)))
            stage.given.setdefault("tag", Entry(str(index + 1), own.place))
            yield stage.record(Stage)

    def _read_gearbox(self, nodes: dict[str, Node], stage: Entries) -> None:
        if is_blank(nodes["gearbox"]):
            place = self._reading.place(nodes["gearbox"], "gearbox")
            stage.problems.append(Problem(place, msg("The gearbox has no ratio. Add it.")))
        _refuse(nodes, nodes.keys() - _GEARBOX_KEYS, _NOT_OF_A_GEARBOX, stage, self._reading)
        read_entries(Stage, nodes, stage, self._reading)

    def _read_part(self, nodes: dict[str, Node], stage: Entries, own: Entries) -> None:
        _refuse(nodes, {"ratio", "efficiency"}, _FOR_A_GEARBOX, stage, self._reading)
        _refuse(nodes, OF_THE_MOTOR, _FOR_THE_TRAIN, own, self._reading)
        read_entries(Stage, _taken(nodes, ("branches", "share")), stage, self._reading)
        its_own = dataclasses.replace(stage, problems=own.problems)
        read_entries(Stage, _taken(nodes, keys_of(Stage)), its_own, self._reading)
        read_entries(self._drive_type, nodes, own, self._reading)

    def _faults(self) -> Iterator[Problem]:
        train, shared = self.train, self._shared
        if not self._rows:
            yield Problem(self._parts_place, _NO_PART)
            return
        present = shared.given.keys() | shared.unreadable
        for name, (keys, message) in _NEEDED.items():
            if not present & keys:
                self.stated.unreadable.add(name)  # so that its parts do not say so again
                yield train.problem(name, message)
        speed = shared.record(self._drive_type).speed
        if speed and train.min_speed and train.min_speed > speed:
            yield train.problem("min_speed", msg("This is above `speed`. Correct one of the two."))
        before = Stretch()
        for stage, at in zip(train.stages, train.stretches, strict=False):
            if at.branches % before.branches:
                message = msg(
                    "The train has forked before, and branches do not join again. Write a "
                    "multiple of {count}, or remove the key.",
                    count=before.branches,
                )
                yield stage.problem("branches", message)
            before = at


def _for_trains(defaults: Entries) -> Entries:
    """A train has gearboxes of its own, and works out each part's inertias."""
    left_out = OF_THE_GEARBOXES | {*INERTIAS}
    given = {name: entry for name, entry in defaults.given.items() if name not in left_out}
    return dataclasses.replace(defaults, given=given)


def _taken(nodes: dict[str, Node], names: Container[str]) -> dict[str, Node]:
    return {name: nodes.pop(name) for name in list(nodes) if name in names}


def _refuse(
    nodes: dict[str, Node], names: Set[str], why: Message, entries: Entries, reading: Reading
) -> None:
    for name in [name for name in nodes if name in names]:
        entries.problems.append(Problem(reading.place(nodes.pop(name), name), why))
