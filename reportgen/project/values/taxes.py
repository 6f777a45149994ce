"""The `taxes` key. The user chooses the rates: we know no tax law."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import cast

from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import OwnWords, Wording, msg
from reportgen.project.values.in_languages import InLanguages
from reportgen.project.values.percentages import Percentage
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Node
from reportgen.reading.records import Group, Groups, Record, key
from reportgen.reading.values.choice import Choice, Several
from reportgen.reading.values.text import Text
from reportgen.reading.words import Vocabulary, plain, suggestion

ADDED, INCLUDED, INSIDE = "added", "included", "inside"
TAX_BASES = Vocabulary(
    {
        ADDED: msg("added to the prices"),
        INCLUDED: msg("included in the prices"),
        INSIDE: msg("part of its own base"),
    },
    {"por fora": ADDED, "por dentro": INSIDE, "сверху": ADDED, "в том числе": INCLUDED},
)
_MOST_TAXES = 20


@dataclass(frozen=True, kw_only=True)
class Tax(Record):
    name: Wording = key(InLanguages(text=Text(60)), msg("Tax"), "Its name. Required.", "")
    rate: Decimal = key(Percentage(), msg("Tax rate"), "`18 %`. Required.", Decimal(0))
    basis: str = key(Choice(TAX_BASES), msg("Tax basis"), "See below.", ADDED)
    includes: tuple[str, ...] = key(
        Several(Text(60)), msg("Also levied on"), "`added` taxes that add to its amount.", ()
    )

    @property
    def names(self) -> tuple[str, ...]:
        """In each of its languages."""
        if isinstance(self.name, OwnWords):
            return tuple(text for _, text in self.name.texts)
        return (str(self.name),)

    def is_named(self, name: str) -> bool:
        return plain(name) in map(plain, self.names)

    def included_of(self, taxes: Sequence["Tax"]) -> list["Tax"]:
        return [tax for tax in taxes if any(map(tax.is_named, self.includes))]


@dataclass(frozen=True)
class Taxes(Groups):
    item: Group = field(default=Group(Tax))
    example: str = "[{name: VAT, rate: 20 %}]"

    def read(self, node: Node, place: Place, reading: Reading) -> tuple[Record, ...] | None:
        taxes = cast(tuple[Tax, ...] | None, super().read(node, place, reading))
        if taxes and len(taxes) > _MOST_TAXES:
            message = msg("There are more taxes than the limit of {limit}.", limit=_MOST_TAXES)
            raise InputError.at(place, message)
        if problems := list(_problems(taxes or ())):
            raise InputError(*problems)
        return taxes


def _problems(taxes: Sequence[Tax]) -> Iterator[Problem]:
    names = [name for tax in taxes for name in tax.names]
    for index, tax in enumerate(taxes):
        if not tax.name:
            yield tax.problem(
                "name", msg("The tax has no name. Add the one that the quotation is to print.")
            )
        elif any(above.is_named(name) for above in taxes[:index] for name in tax.names):
            yield tax.problem("name", msg("A tax above has the same name. Give each its own."))
        if "rate" not in tax.given:
            yield tax.problem("rate", msg("The tax has no rate. Add one, such as `rate: 18 %`."))
        for name in tax.includes:
            if not any(other.is_named(name) for other in taxes):
                message = msg(
                    "There is no tax `{name}`. {remedy}", name=name, remedy=suggestion(name, names)
                )
                yield tax.problem("includes", message)
        if _includes_itself(tax, taxes):
            message = msg("A tax cannot include itself, not even through another. Remove it here.")
            yield tax.problem("includes", message)
        elif contained := tuple(own.name for own in tax.included_of(taxes) if own.basis != ADDED):
            message = msg(
                "The prices hold {taxes} already, so the base would count that twice. Name only "
                "taxes that are `added`.",
                taxes=contained,
            )
            yield tax.problem("includes", message)


def _includes_itself(tax: Tax, taxes: Sequence[Tax]) -> bool:
    reached = tax.included_of(taxes)
    for own in reached:  # grows as it is read
        reached += (other for other in own.included_of(taxes) if other not in reached)
    return tax in reached
