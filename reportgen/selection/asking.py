"""Put a result's faults and gaps as questions that its customer can answer."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.core.errors import Problem, shortened
from reportgen.core.language import ENGLISH
from reportgen.core.messages import Message, in_sequence, joined, labelled, msg
from reportgen.core.units import Quantity
from reportgen.families.result import Result, Status
from reportgen.mechanics.check import Check, Outcome
from reportgen.project import answer_key
from reportgen.project.completing.names import SEVERITY
from reportgen.project.drive import Drive
from reportgen.project.loading.cells import STILL_OPEN
from reportgen.project.machines.clauses import gist
from reportgen.project.machines.library import MACHINES
from reportgen.project.open_points import OpenPoint, Topic
from reportgen.project.values.part_kinds import KINDS
from reportgen.reading.values.quantities import NO_UNIT
from reportgen.selection.by_kind import SUBSTITUTES
from reportgen.selection.overlooked import overlooked
from reportgen.selection.settling import SHAFTS

_OURS = ("tag", "catalog", "price", "discount", "lead_time", "accepted")
"""Keys that no answer of the customer's can mend."""
_LACKING = {
    "machine": msg("Which machine is driven?"),
    "angle": msg("At what angle does the cardan shaft work?"),
    "speed": msg("What is the speed of the motor?"),
    "power": msg("What is the power of the motor? Please give its unit too."),
    "frequency": msg("What is the mains frequency? The poles alone give no speed."),
    "shaft_in": msg("What is the diameter of the driving shaft?"),
    "shaft_out": msg("What is the diameter of the driven shaft?"),
    "kind": msg("Is the part a cardan shaft, or which kind of coupling?"),
}
_LENGTHS = {
    "length": msg("What is the distance between the flanges in service?"),
    "spacing": msg("What is the distance between the shaft ends (DBSE)?"),
}


def points_of(result: Result) -> tuple[OpenPoint, ...]:
    """With those that it has already."""
    drive = result.readable
    if result.status is Status.INVALID:
        found = (point for own in result.problems for point in _of_problem(own, drive))
        asked = [replace(point, stops_sizing=True) for point in found]
        further = (*drive.points, *_which_machine(drive, asked))
        unsettled = (point for point in further if point.id not in drive.accepted)
        return tuple(dict.fromkeys((*asked, *filter(_holds_for_any_part, unsettled))))
    of_checks = (point for check in result.checks for point in _of_check(check, result))
    return tuple(dict.fromkeys((*_no_part(result), *of_checks, *result.points)))


def _which_machine(drive: Drive, asked: list[OpenPoint]) -> Iterator[OpenPoint]:
    named = drive.named
    is_settled = drive.given.keys() & SEVERITY or any(own.key in SEVERITY for own in asked)
    if named and len(named.readings) > 1 and not is_settled:
        question = msg(
            "“{written}” can mean: {machines}. Which one is it?",
            written=shortened(gist(named.written)),
            machines=joined([MACHINES.names[key] for key in named.readings]),
        )
        yield _missing("machine", question)


def _holds_for_any_part(point: OpenPoint) -> bool:
    """Asked at once, it saves the customer a second round."""
    return point.id not in (
        "spacer",
        "companion_flanges",
        "flange_distance",
        "balancing",
        "frame",
        "open_shaft",
    )


def _missing(key: str, question: Message, detail: object = "") -> OpenPoint:
    return OpenPoint(Topic.MISSING, key, question, key, detail)


def _of_problem(problem: Problem, drive: Drive) -> Iterator[OpenPoint]:
    key, written = problem.place.key, shortened(problem.place.value)
    declared = drive.declared.get(key)
    quoted = msg("“{text}”", text=written) if written else ""
    if declared is None or key in _OURS or (problem.place.in_table and not _is_own(problem, drive)):
        question = msg("We could not work on this drive yet, and will come back to it.")
        yield OpenPoint(Topic.MISSING, "unreadable", question)
    elif key == "kind" and drive.kind in SUBSTITUTES:
        question = msg(
            "We do not supply “{asked}”. May we offer this in its place: {substitute}?",
            asked=written,
            substitute=KINDS.names[SUBSTITUTES[drive.kind]],
        )
        yield OpenPoint(Topic.MISSING, "kind", question, "kind", takes_yes=True)
    elif key == "machine" and drive.named:
        yield _about_machine(drive)
    elif key == "service_factor" and not (written or drive.named) and _offers_machine(problem):
        yield _missing("machine", _LACKING["machine"])
    elif key in ("service_factor", "shock") and not (written and key not in drive.given):
        yield _about_factor(drive)
    elif key in ("power", "torque") and problem.message.text == NO_UNIT.text:
        question = msg("{name}: in which unit are the figures?", name=declared.label)
        yield OpenPoint(Topic.MISSING, answer_key.UNIT, question, key)
    elif written and problem.message != STILL_OPEN:
        question = msg(
            "{name}: we cannot use what is stated. Please state one value.", name=declared.label
        )
        yield _missing(key, question, quoted)
    else:
        if key == "angle" and not {"kind", "catalog"} & drive.given.keys():
            yield _missing("kind", _LACKING["kind"])
            if drive.shafts and not drive.length:  # more likely a coupling, which needs none
                return
        question = _LACKING.get(key) or msg("Please state: {name}.", name=declared.label)
        unread = overlooked(drive, problem)
        detail = labelled(shortened(unread.header), shortened(unread.value)) if unread else ""
        yield _missing(key, question, detail)


def _is_own(problem: Problem, drive: Drive) -> bool:
    """A catalogue's table or a torque log has columns with the names of drive keys."""
    return bool(problem.place.cell) or problem.place.file == drive.place.file


def _offers_machine(problem: Problem) -> bool:
    """Whether a machine would do in place of the factor, which a customer knows better."""
    return "`machine`" in ENGLISH.text(problem.message)


def _about_machine(drive: Drive) -> OpenPoint:
    assert drive.named
    if drive.named.readings:
        return _about_factor(drive)
    question = msg(
        "What kind of machine is “{written}”? Please give another name for it, or say whether its "
        "load is steady, medium or heavy.",
        written=shortened(gist(drive.named.written)),
    )
    return _missing("machine", question)


def _about_factor(drive: Drive) -> OpenPoint:
    named = drive.named
    if named is None:
        return _missing("service_factor", msg("Which service factor do you require?"))
    is_one = len(named.readings) == 1
    question = msg(
        "{machine}: the catalogue has no service factor for it. Which one do you require, as peak "
        "torque over rated torque?",
        machine=MACHINES.names[named.readings[0]] if is_one else shortened(gist(named.written)),
    )
    return _missing("service_factor", question)


def _no_part(result: Result) -> Iterator[OpenPoint]:
    if not result.orderable:
        question = (
            msg("The size is only indicative.")
            if result.indicative
            else msg("No part of the catalogue meets the data as they are stated.")
        )
        why = in_sequence(result.reservations) if result.reservations else ""
        yield OpenPoint(Topic.DEVIATION, "no_part", question, detail=why)


def _of_check(check: Check, result: Result) -> Iterator[OpenPoint]:
    drive, is_skipped = result.readable, check.status is Outcome.NOT_CHECKED
    if check.id == "bore":
        stated = drive.given.keys() | {own.key for own in result.points}
        yield from (_missing(key, _LACKING[key]) for key in SHAFTS if key not in stated)
    if check not in result.open_points or any(own.id == check.id for own in result.points):
        return
    if check.id in _LENGTHS and is_skipped and drive.length is None:
        yield _missing("length", _LENGTHS[check.id])
    elif check.id == "ratio":
        question = msg("Does the gearbox lower the speed? Please state motor speed / output speed.")
        yield _missing("ratio", question, _stated(drive, "ratio"))
    elif check.id == "spacing" and check.missed:
        question = msg("The coupling does not fill the stated distance between the shaft ends.")
        yield OpenPoint(Topic.DEVIATION, "spacing", question, detail=check.explanation)
    elif check.id.startswith("unread_column"):
        demand = drive.unread[int(check.id.rpartition("_")[2]) - 1]
        question = msg("We have not checked the column “{name}”.", name=shortened(demand.header))
        yield OpenPoint(Topic.DEVIATION, "unread_column", question, detail=shortened(demand.value))
    elif check.rule.deviation and check.id in drive.declared:
        question = msg(
            "{name}: the catalogue gives no means to check it, so the maker must confirm it.",
            name=check.rule.title,
        )
        yield OpenPoint(Topic.DEVIATION, check.id, question, detail=_stated(drive, check.id))
    elif check.rule.deviation and check.explanation:
        yield OpenPoint(Topic.DEVIATION, check.id, check.explanation)


def _stated(drive: Drive, key: str) -> object:
    entry = drive.given.get(key)
    if key == "balance_grade":
        return msg("G {grade}", grade=drive.balance_grade)
    is_figure = entry and isinstance(entry.value, Quantity) and key != "ratio"
    return "" if entry is None else entry.value if is_figure else shortened(entry.place.value)
