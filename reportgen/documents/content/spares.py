"""The plant's parts, with identical ones added up."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reportgen.core.language import ENGLISH
from reportgen.core.messages import Message, msg
from reportgen.documents.content.plant import left_out, not_sized, quantity_of
from reportgen.families.result import Result
from reportgen.families.upkeep import Group, Spare
from reportgen.offer.positions import first_to_order
from reportgen.project.header import Header


@dataclass(frozen=True)
class Row:
    number: int
    spare: Spare
    counts: Mapping[str, int]
    """By the tag of each drive that has it."""

    @property
    def total(self) -> int:
        return sum(self.counts.values())

    @property
    def uses(self) -> tuple[Message, ...]:
        use = msg("{tag} ({count})")
        return tuple(use.fill(tag=tag, count=count) for tag, count in self.counts.items())

    @property
    def code_names_maker(self) -> bool:
        return isinstance(self.spare.code, str) and self.spare.code.startswith(self.spare.maker)

    @property
    def code(self) -> Message | str:
        spare = self.spare
        unnumbered = msg("no number in the catalogue") if spare.maker else msg("standard part")
        return spare.code or unnumbered


@dataclass(frozen=True)
class SpareParts:
    rows: tuple[Row, ...]
    for_review: tuple[str, ...]
    """The tags whose selection has open points."""
    not_sized: Sequence[Message]
    left_out: Sequence[Result]
    notes = (
        msg(
            "The quantities are those that are installed, not a stock that we recommend. Choose "
            "the stock by the lead times and by what a standstill costs."
        ),
        msg(
            "Where the catalogue has no number for a part, order it from the maker with the code "
            "of the shaft or coupling."
        ),
        msg("Self-locking nuts are used once."),
    )

    @property
    def caveat(self) -> Message:
        return msg(
            "The selection has open points for {tags}. Read their selection sheets before you "
            "order.",
            tags=self.for_review,
        )

    @property
    def groups(self) -> list[tuple[Message, list[Row]]]:
        rows = ((own.value, [r for r in self.rows if r.spare.group is own]) for own in Group)
        return [(title, own) for title, own in rows if own]

    @property
    def footnotes(self) -> list[Message]:
        return list(dict.fromkeys(note for row in self.rows for note in row.spare.footnotes))


def spare_parts_of(results: Sequence[Result]) -> SpareParts:
    ordered = first_to_order(results)
    counts: defaultdict[Spare, Counter[str]] = defaultdict(Counter)
    for result in ordered:
        for spare, count in result.product.spares(result) if result.product else ():
            counts[spare][result.tag] += count * quantity_of(result)
    in_order = sorted(counts, key=_place)
    rows = (Row(number, own, dict(counts[own])) for number, own in enumerate(in_order, start=1))
    for_review = tuple(result.tag for result in ordered if result.status.needs_review)
    return SpareParts(tuple(rows), for_review, not_sized(results), left_out(results))


def _place(spare: Spare) -> tuple[int, list[str]]:
    """The same in all languages, so that a row keeps its number. M8 comes before M10."""
    words = ENGLISH.text((spare.name, spare.maker, spare.code or "", spare.details))
    return list(Group).index(spare.group), [
        own.zfill(9) if own.isdigit() else own for own in re.split(r"(\d+)", words)
    ]


def spares_data(_header: Header, results: Sequence[Result]) -> Mapping[str, object]:
    return {"spares": spare_parts_of(results)}
