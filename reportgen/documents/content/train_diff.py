"""What changed in the trains of two projects, beyond what their parts tell as drives."""

from collections.abc import Iterator
from typing import NamedTuple

from reportgen.core.messages import Message, joined, labelled, msg
from reportgen.core.units import Quantity
from reportgen.documents.content.changes import NOTHING, Difference
from reportgen.documents.content.inputs import value_of
from reportgen.project.train import INERTIAS
from reportgen.reading.records import Record
from reportgen.selection.drives import Selection
from reportgen.trains.result import TrainResult

_OF_THE_TRAIN = (*INERTIAS, "min_speed", "orders")
_OF_A_STAGE = ("gearbox", "branches", "stiffness", "inertia")


class _Fact(NamedTuple):
    label: Message
    printed: object
    plain: object
    """For the JSON, and to tell whether it changed."""


class TrainChanges(NamedTuple):
    tag: str
    kind: str
    """As for a drive."""
    differences: tuple[Difference, ...]
    fields: dict[str, tuple[object, object]]
    """The same as plain data, old and new."""


def train_changes(before: Selection, after: Selection) -> Iterator[TrainChanges]:
    was, now = ({own.tag: dict(_facts(own)) for own in side.trains} for side in (before, after))
    for tag in {**now, **was}:
        if tag not in was or tag not in now:
            yield TrainChanges(tag, "added" if tag in now else "removed", (), {})
            continue
        differences, fields = [], {}
        for name, fact in {**was[tag], **now[tag]}.items():
            old, new = (own[tag].get(name, _Fact(fact.label, NOTHING, None)) for own in (was, now))
            if old.plain != new.plain:
                differences.append(Difference(fact.label, old.printed, new.printed))
                fields[name] = old.plain, new.plain
        yield TrainChanges(tag, "changed" if fields else "unchanged", tuple(differences), fields)


def _facts(found: TrainResult) -> Iterator[tuple[str, _Fact]]:
    yield from _stated(found.train, _OF_THE_TRAIN)
    for stage in found.train.stages:
        for name, fact in _stated(stage, _OF_A_STAGE):
            label = labelled(found.train.tag_of(stage), fact.label)
            yield f"{stage.tag}.{name}", fact._replace(label=label)
    yield "status", _Fact(msg("Result"), found.status.label, found.status.value)
    for check in found.checks:
        yield check.id, _Fact(check.rule.title, check.status.label, check.status.value)
    if frequencies := [float(f"{own:.4g}") for own in found.natural_frequencies]:
        printed = joined([Quantity(own, "Hz") for own in frequencies])
        yield "natural_frequencies_hz", _Fact(msg("Natural frequencies"), printed, frequencies)


def _stated(record: Record, names: tuple[str, ...]) -> Iterator[tuple[str, _Fact]]:
    for name in filter(record.given.__contains__, names):
        value = getattr(record, name)
        plain = (
            {own: getattr(value, own) for own in value.given}
            if isinstance(value, Record)
            else value
        )
        yield name, _Fact(record.declared[name].label, value_of(record, name), plain)
