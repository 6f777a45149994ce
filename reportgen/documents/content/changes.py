"""What changed between two revisions of a quotation, in the words of its buyer."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from reportgen.core import money
from reportgen.core.messages import Message, Wording, in_sequence, msg
from reportgen.core.money import InCurrency
from reportgen.documents.content.inputs import percentage, value_of
from reportgen.documents.content.sums import OPEN, SUBTOTAL, TOTAL, Step, sums_of
from reportgen.offer.line import Line
from reportgen.offer.positions import Position
from reportgen.offer.quotation import Quotation, quote
from reportgen.project.drive import Drive
from reportgen.project.header import Header
from reportgen.reading.records import Record
from reportgen.selection.changes import changed_keys
from reportgen.selection.drives import Selection

NOTHING = "–"
KINDS = {
    "added": msg("added"),
    "removed": msg("removed"),
    "changed": msg("changed"),
    "unchanged": msg("unchanged"),
}
_NO_DUTY = frozenset(
    {"tag", "item", "description", "notes", "quantity", "price", "discount", "lead_time"}
    | {"catalog", "kind", "size", "series", "part", "design", "accepted", "reason"}
)
"""Drive keys that show in the line itself, or are not the buyer's concern."""

Facts = Mapping[Wording, object]


@dataclass(frozen=True)
class Difference:
    label: Wording
    old: object
    new: object


@dataclass(frozen=True)
class LineChange:
    key: tuple[str, ...]
    number: int | None
    """None for a line that is gone."""
    name: Wording
    kind: Message
    """One of `KINDS`."""
    differences: tuple[Difference, ...]


@dataclass(frozen=True)
class Changes:
    revision: str
    """The earlier one."""
    lines: tuple[LineChange, ...]
    sums: tuple[Difference, ...]
    """The total is among them even if it is the same."""
    terms: tuple[Difference, ...]
    """With the bank details and the notes."""
    customer: tuple[Difference, ...]

    @property
    def conditions(self) -> list[tuple[Message, tuple[Difference, ...]]]:
        """Each group that has a change, with its heading."""
        groups = ((msg("Customer"), self.customer), (msg("Terms"), self.terms))
        return [(title, found) for title, found in groups if found]


@dataclass(frozen=True)
class Offered:
    """One revision."""

    header: Header
    quotation: Quotation

    @classmethod
    def of(cls, selection: Selection) -> "Offered":
        header = selection.project.header
        return cls(header, quote(selection.drives, header, money.decimals_of(header.currency)))

    def priced(self, amount: Decimal | None) -> object:
        if amount is None:
            return OPEN
        return InCurrency(amount, self.header.currency) if self.header.currency else amount

    def prices_of(self, line: Line) -> Facts:
        return {
            msg("Unit price"): self.priced(line.unit_price),
            msg("Discount"): percentage(line.discount) if line.discount else None,
            msg("Amount"): self.priced(line.total),
        }

    @property
    def terms(self) -> Facts:
        return {**dict(self.quotation.terms), **_by_label(self.header.brand, "bank")}

    @property
    def customer(self) -> Facts:
        return _by_label(self.header, "customer", "customer_address", "customer_reference")

    @property
    def sums(self) -> Facts:
        totals = self.quotation.totals
        facts: dict[Wording, object] = {SUBTOTAL: self.priced(totals.subtotal if totals else None)}
        for own in sums_of(self.quotation, self.header.currency or ""):
            amount = self.priced(own.amount.amount if own.amount else None)
            if own.rate is not None:
                amount = msg("{amount} ({rate})", amount=amount, rate=percentage(own.rate))
            if own.step not in (Step.SUBTOTAL, Step.TAXABLE, Step.TOTAL):
                facts[own.placed(own.name)] = amount
        return facts

    @property
    def total(self) -> object:
        total = self.priced(self.quotation.total)
        if self.quotation.is_partial:
            return msg("{amount}, without the open items", amount=total)
        return total


def changes_between(old: Offered, new: Offered) -> Changes:
    retagged = _retagged(old.quotation, new.quotation)
    before = {_key_now(line, retagged): line for line in old.quotation.lines}
    now = {line.key: line for line in new.quotation.lines}
    lines = (_line_change(old, before.get(key), new, now.get(key)) for key in now | before)
    total = Difference(TOTAL, old.total, new.total)
    has_steps = len(old.sums) + len(new.sums) > 2  # else the subtotal is the total
    return Changes(
        old.header.revision,
        tuple(line for line in lines if line.differences),
        (*differences(old.sums, new.sums), total) if has_steps else (total,),
        (*differences(old.terms, new.terms), *_of_notes(old.header.notes, new.header.notes)),
        tuple(differences(old.customer, new.customer)),
    )


def _by_label(record: Record, *names: str) -> Facts:
    return {record.declared[name].label: getattr(record, name) for name in names}


def _of_notes(old: str, new: str) -> Iterator[Difference]:
    """Only the paragraphs that differ, since notes may fill a page."""

    def only_in(text: str, other: str) -> Facts:
        shared = {"", *other.splitlines()}
        return {msg("Notes"): "\n".join(own for own in text.splitlines() if own not in shared)}

    return differences(only_in(old, new), only_in(new, old))


def _retagged(old: Quotation, new: Quotation) -> dict[str, str]:
    """The new tags by the old ones, where the customer's item shows that the line is the same."""

    def by_item(own: Quotation, other: Quotation) -> dict[str, str]:
        lines = [line for line in own.positions if line.item and not line.is_alternative]
        counts, kept = Counter(line.item for line in lines), {line.tag for line in other.positions}
        return {own.item: own.tag for own in lines if counts[own.item] == 1 and own.tag not in kept}

    gone, come = by_item(old, new), by_item(new, old)
    return {tag: come[item] for item, tag in gone.items() if item in come}


def _key_now(line: Line, retagged: Mapping[str, str]) -> tuple[str, ...]:
    if line.tag not in retagged:
        return line.key
    kind, _, *rest = line.key
    return kind, retagged[line.tag], *rest


def differences(old: Facts, new: Facts) -> Iterator[Difference]:
    for label in {**new, **old}:
        if (old.get(label) or None) != (new.get(label) or None):
            yield Difference(label, old.get(label) or NOTHING, new.get(label) or NOTHING)


def input_differences(was: Drive, now: Drive, names: Iterable[str]) -> Iterator[Difference]:
    for name in names:
        old, new = (value_of(drive, name) for drive in (was, now))
        yield Difference(
            now.declared[name].label,
            NOTHING if old is None else old,
            NOTHING if new is None else new,
        )


def _line_change(old: Offered, was: Line | None, new: Offered, now: Line | None) -> LineChange:
    line = now or was
    assert line
    if was and now:
        kind, found = "changed", [*_of_duty(was, now), *differences(*_in_full(old, was, new, now))]
    elif now:
        kind, found = "added", list(differences({}, _in_brief(new, line)))
    else:
        kind, found = "removed", list(differences(_in_brief(old, line), {}))
    return LineChange(line.key, now.number if now else None, line.name, KINDS[kind], tuple(found))


def _of_duty(was: Line, now: Line) -> Iterator[Difference]:
    old, new = (line.drive if isinstance(line, Position) else None for line in (was, now))
    if old and new and not now.is_alternative:  # the line above tells it
        names = changed_keys(old, new)
        yield from input_differences(old, new, (name for name in names if name not in _NO_DUTY))


def _in_brief(offered: Offered, line: Line) -> Facts:
    return {
        msg("Part"): line.code if line.tag else None,
        msg("Option, not in the total"): msg("yes") if line.is_optional else None,
        msg("Quantity"): line.count,
        msg("Amount"): offered.priced(line.total),
    }


def _of_the_pieces(line: Line) -> str | None:
    """As one fact, since the pieces of two revisions need not match by their numbers."""
    return line.result.printed.order_code if isinstance(line, Position) and line.supply else None


def _in_full(old: Offered, was: Line, new: Offered, now: Line) -> tuple[Facts, Facts]:
    def facts(offered: Offered, line: Line) -> Facts:
        return {
            msg("Tag"): line.tag,
            msg("Your item"): line.item,
            msg("Description"): line.purpose if line.tag else line.words,
            msg("Part"): line.code,
            msg("Order code"): _of_the_pieces(line),
            msg("Remarks"): line.remarks,
            msg("Deviations"): line.deviations and in_sequence(line.deviations),
            msg("Lead time"): line.lead_time,
            msg("Customs code"): line.customs_code,
            msg("Option, not in the total"): msg("yes") if line.is_optional else msg("no"),
            msg("Quantity"): line.count,
            **offered.prices_of(line),
        }

    return facts(old, was), facts(new, now)
