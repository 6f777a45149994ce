"""What a quotation says, in its order. The PDF, the DOCX and the XLSX each lay this out."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from reportgen.core.messages import Message, Wording, labelled, msg
from reportgen.core.money import InCurrency
from reportgen.core.units import Quantity
from reportgen.documents.content.changes import Changes, Difference
from reportgen.documents.content.inputs import percentage
from reportgen.documents.content.sums import Sum, sums_of
from reportgen.offer.line import Detail, Line
from reportgen.offer.quotation import Quotation
from reportgen.project.header import Header
from reportgen.project.values.taxes import ADDED
from reportgen.reading.records import Record

DISCLAIMER = msg(
    "Not issued by the part's maker, whose current documents prevail. A responsible engineer "
    "must check the selection."
)
ALTERNATIVE = msg("Alternative, not in the total")

_NARROWEST_AMOUNT, _LONGEST_SIGN = 14, 4  # characters, as in "CLP 1,000"
_DIGIT, _PADDING = 1.62, 2  # mm


@dataclass(frozen=True)
class Row:
    line: Line
    unit_price: InCurrency | None
    discount: Quantity | None
    amount: InCurrency | None
    mark: Message | None
    """That it is new or changed in this revision."""

    @property
    def number(self) -> str:
        return "" if self.line.is_alternative else str(self.line.number)

    @property
    def details(self) -> list[tuple[object, ...]]:
        """Paragraphs of phrases. An alternative does not repeat what its drive asks for."""
        line, is_first = self.line, not self.line.is_alternative
        duty = (labelled(msg("Duty"), line.duty[0]), *line.duty[1:]) if line.duty else ()
        supply = ((msg("Lead time"), line.lead_time), (msg("Customs code"), line.customs_code))
        paragraphs = (
            *(_phrases([piece]) for piece in line.supply),
            duty if is_first else (),
            _phrases(line.interfaces),
            _phrases([(msg("Remarks"), line.remarks)]) if is_first else (),
            _phrases(supply),
        )
        return [paragraph for paragraph in paragraphs if paragraph]


@dataclass(frozen=True)
class Point:
    """What holds for one line, or in the same words for several."""

    numbers: tuple[str, ...]
    names: tuple[Wording, ...]
    sentences: tuple[Message, ...]


@dataclass(frozen=True)
class QuotationSheet:
    project: Header
    quotation: Quotation
    changes: Changes | None = None

    @property
    def recipient(self) -> list[Detail]:
        project = self.project
        return _stated(project, "contact", "customer_reference")

    @property
    def issue(self) -> list[Detail]:
        project = self.project
        facts = [(msg("Date"), project.date), (msg("Revision"), project.revision)]
        if self.changes and self.changes.revision:
            facts.append((msg("Replaces revision"), self.changes.revision))
        stated = [(label, value) for label, value in facts if value]
        return [*stated, *_stated(project.brand, "contact", "tax_number")]

    @property
    def terms(self) -> list[Detail]:
        return [*self.quotation.terms, *_stated(self.project.brand, "bank")]

    @property
    def rows(self) -> list[Row]:
        return [row for row in self._rows if not row.line.is_optional]

    @property
    def options(self) -> list[Row]:
        return [row for row in self._rows if row.line.is_optional]

    @property
    def note_on_options(self) -> Message | None:
        quotation = self.quotation
        if (
            quotation.discount
            or quotation.freight
            or any(t.basis == ADDED for t in quotation.taxes)
        ):
            return msg("These prices come before any overall discount, freight and added tax.")
        return None

    @cached_property
    def has_items(self) -> bool:
        return any(line.item for line in self.quotation.lines)

    @cached_property
    def has_discounts(self) -> bool:
        return self.quotation.has_line_discounts

    @property
    def sums(self) -> list[Sum]:
        return sums_of(self.quotation, self.project.currency or "")

    @cached_property
    def longest_amount(self) -> int:
        """In characters, with its currency, for the width of a column."""
        amounts = [own for row in self._rows for own in (row.unit_price, row.amount)]
        amounts += (own.amount for own in self.sums)
        digits = (len(f"{own.amount:,f}") for own in amounts if own)
        return max(_NARROWEST_AMOUNT, _LONGEST_SIGN + max(digits, default=0))

    @property
    def amount_width(self) -> float:
        """Of such a column on a page, in mm."""
        return round(_PADDING + _DIGIT * self.longest_amount, 1)

    @property
    def points(self) -> list[tuple[Message, list[Point]]]:
        """Each list that is not empty, with its heading."""
        lists = (
            (msg("Deviations from your enquiry"), self._deviations),
            (msg("Open points"), self._open_points),
        )
        return [(title, points) for title, points in lists if points]

    @property
    def _deviations(self) -> list[Point]:
        return _points((line, line.deviations) for line in self.quotation.lines)

    @property
    def _open_points(self) -> list[Point]:
        points = _points(
            (line, (*filter(None, [line.why_open]), *line.reservations))
            for line in self.quotation.lines
            if line.is_open or line.reservations
        )
        if self.quotation.freight_is_open:
            points.append(Point((), (msg("Freight"),), (msg("The price is on request."),)))
        return points

    @property
    def has_datasheets(self) -> bool:
        return any(position.result.orderable for position in self.quotation.positions)

    @property
    def closing(self) -> Message | None:
        """For a file that does not hold the datasheets."""
        if not self.has_datasheets:
            return None
        return msg(
            "The parts were selected for the drive data on the datasheets, which the PDF of this "
            "quotation holds. Please check these data before you order."
        )

    @property
    def changes_title(self) -> Message:
        if self.changes and self.changes.revision:
            return msg("Changes since revision {revision}", revision=self.changes.revision)
        return msg("Changes since the first issue")

    @property
    def compared(self) -> tuple[Message, Message]:
        """The heads above the earlier and the present values."""
        names = (self.changes.revision if self.changes else "", self.project.revision)
        old, new = (msg("Revision {revision}", revision=name) if name else None for name in names)
        return old or msg("Before"), new or msg("Now")

    @property
    def other_changes(self) -> list[tuple[Message, tuple[Difference, ...]]]:
        """Than those of the lines, with their headings."""
        own = self.changes
        return [*own.conditions, (msg("Totals"), own.sums)] if own else []

    @property
    def reason_for_revision(self) -> Wording | None:
        rows = (row for row in self.project.revisions if row.revision == self.project.revision)
        return next((row.change for row in rows), None)

    @cached_property
    def _rows(self) -> list[Row]:
        kinds = {own.key: own.kind for own in self.changes.lines} if self.changes else {}
        return [
            Row(
                line,
                self._priced(line.unit_price),
                percentage(line.discount) if line.discount and line.total is not None else None,
                self._priced(line.total),
                kinds.get(line.key),
            )
            for line in self.quotation.lines
        ]

    def _priced(self, amount: Decimal | None) -> InCurrency | None:
        return None if amount is None else InCurrency(amount, self.project.currency or "")


def _stated(record: Record, *names: str) -> list[Detail]:
    facts = ((record.declared[name].label, getattr(record, name)) for name in names)
    return [(label, value) for label, value in facts if value]


def _phrases(details: Iterable[Detail]) -> tuple[Message, ...]:
    return tuple(labelled(label, value) for label, value in details if value)


def _points(said: Iterable[tuple[Line, Iterable[Message]]]) -> list[Point]:
    lines_of: dict[Message, dict[tuple[str, Wording], None]] = {}
    for line, sentences in said:
        for sentence in sentences:
            lines_of.setdefault(sentence, {})[str(line.number), line.name] = None
    sentences_of: dict[tuple[tuple[str, Wording], ...], list[Message]] = {}
    for sentence, lines in lines_of.items():
        sentences_of.setdefault(tuple(lines), []).append(sentence)
    return [
        Point(
            tuple(dict.fromkeys(number for number, _ in lines)),
            tuple(name for _, name in lines),
            tuple(sentences),
        )
        for lines, sentences in sentences_of.items()
    ]
