"""What the train sheet shows."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from reportgen.core.messages import Message, msg
from reportgen.core.rounding import told_apart
from reportgen.core.units import Quantity, quantity_if_known
from reportgen.documents.content.inputs import Input, rows_of
from reportgen.documents.content.torsion_sheet import TorsionSheet
from reportgen.drawing.shapes import Drawing
from reportgen.families.in_train import on_branches
from reportgen.families.result import Result, Status
from reportgen.mechanics.check import Check
from reportgen.project.header import Header
from reportgen.project.loading.train_parts import OF_THE_MOTOR
from reportgen.project.train import INERTIAS
from reportgen.trains.drawings.schematic import schematic
from reportgen.trains.jam import Jam, Link, jam_of
from reportgen.trains.result import TrainResult, trains_among

_OF_THE_TRAIN = frozenset({*INERTIAS, "min_speed", "orders"})
_SEVERITY = ("service_factor", "shock", "machine")
"""The limiter's window rests on these. They are the train's where all its parts agree."""
_VERDICTS = {
    Status.FAILS: msg("Not suitable: a part fails a check"),
    Status.NO_FIT: msg("Not suitable: no size fits one of the parts"),
}


@dataclass(frozen=True)
class JamRow:
    link: Link
    is_weakest: bool
    torque: Quantity | None
    at_driver: Quantity | None
    multiple: Quantity | None
    """Of the rated torque."""
    release: tuple[Quantity, Quantity] | None
    """Of a limiter at this part's shaft."""


@dataclass(frozen=True)
class TrainSheet:
    found: TrainResult

    @property
    def verdict(self) -> Message:
        return _VERDICTS.get(self.found.status, self.found.status.verdict)

    @property
    def further_checks(self) -> list[Check]:
        return [check for check in self.found.checks if check is not self.found.screening.check]

    @property
    def inputs(self) -> list[Input]:
        assert self.found.motor
        drives = [result.drive for result in self.found.results]
        shared = {name for name in _SEVERITY if len({getattr(own, name) for own in drives}) == 1}
        return [
            *rows_of(self.found.motor, (OF_THE_MOTOR - _OF_THE_TRAIN) | shared, {}),
            *rows_of(self.found.train, _OF_THE_TRAIN, {}),
        ]

    @property
    def schematic(self) -> Drawing:
        return schematic(self.found)

    @property
    def on_branches(self) -> list[Message]:
        """Where there are several ways of dividing, each with the position at which it begins."""
        starts: dict[Message, int] = {}
        for member in self.found.members:
            if member.at.is_divided:
                starts.setdefault(on_branches(member.at), member.number)
        if len(starts) == 1:
            return list(starts)
        return [
            msg("From position {number} on: {text}", number=number, text=text)
            for text, number in starts.items()
        ]

    @property
    def compared(self) -> tuple[str, ...]:
        """The tags of the parts that have several catalogues."""
        return tuple(dict.fromkeys(own.tag for own in self.found.results if own.alternative))

    @property
    def is_forked(self) -> bool:
        return self.found.train.stretches[-1].branches > 1

    @cached_property
    def jam(self) -> Jam:
        return jam_of(self.found.members)

    @property
    def jam_rows(self) -> list[JamRow]:
        return [
            JamRow(
                link,
                link is self.jam.weakest,
                quantity_if_known(link.torque, "N·m"),
                quantity_if_known(link.at_driver, "N·m"),
                self._multiple(link),
                self._release(link.member.at.torque_factor),
            )
            for link in self.jam.links
        ]

    def _multiple(self, link: Link) -> Quantity | None:
        return quantity_if_known(link.at_driver and link.at_driver / self.found.load.torque, "", 3)

    def _release(self, factor: float) -> tuple[Quantity, Quantity] | None:
        window = self.jam.window
        return told_apart(factor * window[0], factor * window[1], "N·m", 4) if window else None

    @property
    def on_jam(self) -> list[Message]:
        return list(self._on_jam())

    def _on_jam(self) -> Iterator[Message]:
        jam, weakest = self.jam, self.jam.weakest
        if weakest and weakest.at_driver:
            yield msg(
                "In a jam, {tag} reaches its limit first, at {multiple} times the rated torque.",
                tag=self.found.train.tag_of(weakest.member.stage),
                multiple=self._multiple(weakest),
            )
            yield self._on_limiter(weakest.at_driver)
        if jam.is_narrow:
            yield msg("That leaves little room for its tolerance. A stronger part gives more.")
        if jam.unknown:
            tags = tuple(self.found.train.tag_of(member.stage) for member in jam.unknown)
            yield msg("No limit is known for {tags}, which may give way earlier.", tags=tags)

    def _on_limiter(self, limit: float) -> Message:
        if release := self._release(1):
            return msg(
                "A torque limiter at the prime mover would have to release between {low} and "
                "{high}.",
                low=release[0],
                high=release[1],
            )
        return msg(
            "No torque limiter can protect it: the parts were sized for peaks of {peak} at the "
            "prime mover, and its limit is {limit} there. Take a stronger part.",
            peak=Quantity(self.jam.service_peak, "N·m"),
            limit=Quantity(limit, "N·m"),
        )

    @property
    def torsion(self) -> TorsionSheet:
        return TorsionSheet(self.found)


def train_data(_header: Header, results: Sequence[Result]) -> Mapping[str, object]:
    (found,) = trains_among(results)
    return {"train": found, "sheet": TrainSheet(found)}
