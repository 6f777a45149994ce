"""The `duty` key: a list of steps, or the path of a torque log."""

from dataclasses import dataclass

from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, at_most
from reportgen.reading.context import Reading
from reportgen.reading.logs.duty import Duty, DutyStep, torque_at
from reportgen.reading.logs.torque_log import read_log
from reportgen.reading.nodes import Items, Node, Scalar
from reportgen.reading.records import Entries, Record, key, read_mapping
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.numbers import split_unit
from reportgen.reading.values.paths import FileName
from reportgen.reading.values.quantities import Number, Numeric

MAX_STEPS = 200


class TimeShare(Numeric):
    """A percentage, a duration or a bare number. Only the proportions count."""

    def parse(self, text: str, place: Place, reading: Reading) -> Quantity:
        unit = split_unit(text)[1]
        kind = Number(0, 1, "%") if unit == "%" else Number(0, 1e9, "h" if unit else "")
        return kind.parse(text, place, reading)


@dataclass(frozen=True, kw_only=True)
class TypedStep(Record):
    time: float | None = key(TimeShare(), msg("Time"), "In %, or in h, min or s. Required.")
    torque: float | None = key(
        Number(-1e9, 1e9, "N·m", needs_unit=True), msg("Torque"), "At the shaft; or give `power`."
    )
    power: float | None = key(
        Number(-1e6, 1e6, "kW", needs_unit=True), msg("Power"), "At the shaft."
    )
    speed: float | None = key(
        Number(-200_000, 200_000, "rpm"), msg("Rotational speed"), "At the shaft. Required."
    )


class DutyKind(ValueKind):
    def read(self, node: Node, place: Place, reading: Reading) -> Duty | None:
        if isinstance(node, Scalar):
            path = FileName().read(node, place, reading)
            return read_log(path, reading) if path else None
        if not isinstance(node, Items) or len(node.items) > MAX_STEPS:
            message = msg(
                "Give a list of at most {limit} steps, or the path of a torque log.",
                limit=MAX_STEPS,
            )
            raise BadValueError(message)
        entries = [read_mapping(TypedStep, item, place.key, reading) for item in node.items]
        if problems := [problem for step in entries for problem in _problems(step)]:
            raise InputError(*problems)
        steps = [step.record(TypedStep) for step in entries]
        duty = _duty(steps)
        reading.note(place, _on_missing_share(steps))
        return duty


def _problems(entries: Entries) -> list[Problem]:
    step = entries.record(TypedStep)
    if entries.problems:
        return entries.problems
    if step.time is None or step.speed is None or (step.torque is None) == (step.power is None):
        message = msg("A step needs `time`, `speed`, and either `torque` or `power`.")
        return [Problem(entries.place, message)]
    if step.power and abs(step.power) > 1e5 * abs(step.speed):
        return [step.problem("power", msg("At a standstill a power says nothing. Give `torque`."))]
    return []


def _unit_of_time(step: TypedStep) -> str:
    time = step.given["time"].value
    return time.unit if isinstance(time, Quantity) else ""


def _on_missing_share(steps: list[TypedStep]) -> Message | None:
    total = 100 * sum(step.time or 0 for step in steps)
    if _unit_of_time(steps[0]) != "%" or at_most(abs(total - 100), 1):
        return None
    return msg(
        "The shares add up to {total}. They were scaled to the whole time; check that no step "
        "is missing.",
        total=Quantity(total, "%"),
    )


def _duty(typed: list[TypedStep]) -> Duty:
    units = set(map(_unit_of_time, typed))
    if len(units) > 1 and not units.isdisjoint(("", "%")):
        raise BadValueError(msg("Give the time of all steps in the same way: in % or in hours."))
    total = sum(step.time or 0 for step in typed) or 1
    torques = [
        torque_at(step.power, step.speed) if step.power and step.speed else step.torque or 0
        for step in typed
    ]
    # Far below anything measurable, a figure would only overflow the life formula.
    steps = tuple(
        DutyStep(
            round((step.time or 0) / total, 15),
            round(abs(torque), 9),
            round(abs(step.speed or 0), 9),
        )
        for step, torque in zip(typed, torques, strict=True)
    )
    return Duty(
        steps,
        peak=max((step.torque for step in steps), default=0),
        speeds=tuple(sorted({step.speed for step in steps if step.speed})),
        reverses=min(torques, default=0) < 0 < max(torques, default=0),
    )
