"""What the document of questions shows, as a PDF and as a workbook alike."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from reportgen.core.errors import BadValueError
from reportgen.core.imperial import imperial_unit
from reportgen.core.messages import Message, Wording, msg
from reportgen.core.units import UNITS, Quantity
from reportgen.families.registry import AnyDrive, family_label
from reportgen.families.result import Result
from reportgen.project import answer_key
from reportgen.project.header import Header
from reportgen.project.machines.library import MACHINES
from reportgen.project.open_points import OpenPoint, Topic
from reportgen.reading.records import keys_of
from reportgen.reading.values.numbers import find_unit
from reportgen.reading.values.quantities import Fraction, Number
from reportgen.selection.questions import AskedDrive, Question, questions_of

_TITLES = {
    Topic.MISSING: msg("What is missing"),
    Topic.ASSUMED: msg("What we assumed"),
    Topic.DEVIATION: msg("Deviations"),
}
_LINES_IN_ONE_PIECE = 20
STOPS_SIZING = msg("Needed to size the part.")


@dataclass(frozen=True)
class Section:
    title: Message
    questions: tuple["Asking", ...]


@dataclass(frozen=True)
class Asking:
    question: Question
    groups: tuple[tuple[tuple[str, ...], object], ...]
    """The names of its drives, by the detail that they share."""

    @property
    def is_long(self) -> bool:
        """Whether it may not fit on one page."""
        return len(self.groups) + len(self.question.drives) / 8 > _LINES_IN_ONE_PIECE

    def unit(self, imperial: bool) -> Wording:
        unit = unit_of_answer(self.question.point, self.question.drives, imperial)
        return UNITS[unit].symbol if unit else ""

    @property
    def takes_answer(self) -> bool:
        point = self.question.point
        return bool(point.key or point.takes_yes)


@dataclass(frozen=True)
class ListedDrive:
    item: str
    tag: str
    written: str
    machine: Wording
    part: Wording
    remarks: str


@dataclass(frozen=True)
class QuestionSheet:
    sections: tuple[Section, ...]
    defaults: tuple[Message, ...]
    """What holds for every drive that does not say otherwise."""
    drives: tuple[ListedDrive, ...]
    summary: Message

    @property
    def has_items(self) -> bool:
        return any(drive.item for drive in self.drives)


def question_data(_header: Header, results: Sequence[Result]) -> dict[str, object]:
    return {"asked": question_sheet(results), "stops_sizing": STOPS_SIZING}


def question_sheet(results: Sequence[Result]) -> QuestionSheet:
    questions = questions_of(results)
    sections = (
        Section(title, tuple(_asking(own) for own in questions if own.point.topic is topic))
        for topic, title in _TITLES.items()
    )
    firsts = [result for result in results if result.alternative <= 1]
    sized = {result.tag for result in results if result.orderable and result.is_sized}
    return QuestionSheet(
        tuple(section for section in sections if section.questions),
        tuple(_defaults([result for result in results if result.drive and result.is_sized])),
        tuple(map(_listed, firsts)),
        msg("Drives sized: {sized} of {all}.", sized=len(sized), all=len(firsts)),
    )


def unit_of_answer(point: OpenPoint, drives: Sequence[AskedDrive], imperial: bool) -> str:
    """That of a bare number: the list's own, else ours as the page shows it.

    None for a power or a torque that the list gives none for, where a wrong guess is costly.
    """
    key = point.key
    kind = keys_of(AnyDrive)[key].kind if key and point.id != answer_key.UNIT else None
    if not (isinstance(kind, Number) and kind.dimension):
        return "%" if isinstance(kind, Fraction) else ""
    listed = {dict(drive.listed.units).get(key, "") for drive in drives}
    if len(listed) == 1 and (unit := listed.pop()):
        with suppress(BadValueError):
            return find_unit(unit, kind.dimension)
    return "" if kind.needs_unit else imperial_unit(kind.unit) if imperial else kind.unit


def _asking(question: Question) -> Asking:
    groups: dict[object, list[str]] = {}
    for drive in question.drives:
        groups.setdefault(drive.detail, []).append(drive.tag)
    return Asking(question, tuple((tuple(tags), detail) for detail, tags in groups.items()))


def _defaults(results: Sequence[Result]) -> Iterator[Message]:
    def is_assumed(key: str) -> bool:
        return any(key in own.keys and key not in own.readable.given for own in results)

    def default(key: str) -> Quantity:
        return Quantity(getattr(AnyDrive(), key), "h")

    if is_assumed("ratio"):
        yield msg("Where no ratio is stated, the part turns at the speed of the motor.")
    if is_assumed("driver"):
        yield msg("The prime mover is an electric motor.")
    if is_assumed("hours_per_day"):
        yield msg("The drive runs {hours} a day.", hours=default("hours_per_day"))
    if is_assumed("life"):
        yield msg("The bearings of a cardan shaft are to last {life}.", life=default("life"))


def _listed(result: Result) -> ListedDrive:
    drive = result.readable
    return ListedDrive(
        drive.item,
        result.tag,
        drive.named.written if drive.named else drive.description,
        MACHINES.names.get(result.machine or "", "–"),
        _kind(result),
        drive.notes,
    )


def _kind(result: Result) -> Wording:
    if result.orderable and result.sections and (of_line := result.printed.kind):
        return of_line
    return family_label(result.maker) if result.orderable and result.maker else msg("open")
