"""What documents print of a line. What it inherits and does not change is its last shaft's."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

from reportgen.core.messages import Message, labelled, msg
from reportgen.core.rounding import settable_angle
from reportgen.core.units import Quantity, quantity_if_known
from reportgen.families.cardan.line.parts import JOINER, Line, in_short, section_title
from reportgen.families.cardan.line.trial import OF_A_SECTION
from reportgen.families.cardan.printed.end import PrintedEnd
from reportgen.families.cardan.printed.measures import Lengths, lengths
from reportgen.families.cardan.printed.shaft import PrintedShaft
from reportgen.families.cardan.printed.tools import tools_for
from reportgen.families.cardan.results.handling import Handling, handling_of
from reportgen.families.cardan.shaft import CardanPart
from reportgen.families.result import Result
from reportgen.families.tools import Tool
from reportgen.mechanics.check import Check

Row = tuple[Message, object]


@dataclass(frozen=True)
class PrintedSection:
    numbers: tuple[int, ...]
    """Several, where it stands for sections that are alike."""
    result: Result

    @property
    def part(self) -> CardanPart:
        return cast(CardanPart, self.result.part)

    @property
    def title(self) -> Message:
        return section_title(*self.numbers)

    @property
    def length(self) -> Quantity:
        return Quantity(self.result.values["length_mm"], "mm")

    @property
    def phase(self) -> Quantity:
        return Quantity(self.result.values["yoke_phase_deg"], "°")

    @property
    def is_turned(self) -> bool:
        return bool(self.phase.value)

    @property
    def yokes(self) -> Message:
        """It is part of the order."""
        if self.is_turned:
            return msg("yokes turned by {angle}", angle=self.phase)
        return msg("yokes in one plane")

    @property
    def angles(self) -> list[Quantity]:
        own, joints = self.part.shaft.angles, self.part.shaft.design.joints
        return [settable_angle(angle) for angle in (own.first, own.second)[:joints]]

    @property
    def handling(self) -> Handling:
        return handling_of(self.part)

    @property
    def checks(self) -> list[Check]:
        return [check for check in self.result.checks if check.id in OF_A_SECTION]


@dataclass(frozen=True)
class PrintedSupport:
    number: int
    position: Quantity
    weight: Quantity | None
    from_joints: Quantity
    load: Quantity | None


class PrintedLine(PrintedShaft):
    variant = "line"

    @property
    def _line(self) -> Line:
        assert self._part.line
        return self._part.line

    @cached_property
    def sections(self) -> list[PrintedSection]:
        return [PrintedSection((n,), own) for n, own in enumerate(self.result.pieces, start=1)]

    @property
    def last(self) -> PrintedSection:
        return self.sections[-1]

    @property
    def intermediate(self) -> list[PrintedSection]:
        return self.sections[:-1]

    @property
    def unlike_sections(self) -> list[PrintedSection]:
        """Those that are ordered alike are listed together."""
        return self._grouped(lambda own: (own.result.design, own.length, own.phase))

    @property
    def unlike_in_checks(self) -> list[PrintedSection]:
        return self._grouped(lambda own: (own.length, *own.angles))

    def _grouped(self, by: Callable[[PrintedSection], object]) -> list[PrintedSection]:
        alike: dict[object, list[PrintedSection]] = {}
        for own in self.sections:
            alike.setdefault(by(own), []).append(own)
        return [
            replace(same[0], numbers=tuple(own.numbers[0] for own in same))
            for same in alike.values()
        ]

    @property
    def supports(self) -> list[PrintedSupport]:
        def force(newtons: float | None) -> Quantity | None:
            return quantity_if_known(newtons, "N", 3)

        return [
            PrintedSupport(
                number,
                Quantity(own.position, "mm"),
                force(own.weight),
                Quantity(own.from_joints, "N", 3),
                force(own.load),
            )
            for number, own in enumerate(self._line.supports, start=1)
        ]

    @property
    def whole_length(self) -> Quantity:
        return Quantity(sum(self._line.lengths), "mm")

    @property
    def joint_count(self) -> int:
        """The flange connections are as many."""
        return len(self._line.angles)

    @property
    def runs_straight(self) -> bool:
        return not any(self._line.angles[:-2])

    @property
    def data(self) -> list[tuple[Message, str, object]]:
        length = msg("Operating length of the last shaft")
        if self._shaft.design.stroke:
            length = msg("Compressed length of the last shaft")
        rows = [(length if row[1] == "l_z" else row[0], *row[1:]) for row in super().data]
        rows[2:2] = [(msg("Intermediate supports"), "", len(self.intermediate))]
        if loads := [own.load for own in self.supports if own.load]:
            highest = max(loads, key=lambda load: load.value)
            rows.append((msg("Highest load on a support (estimate)"), "", highest))
        return [row for row in rows if row[0] != msg("Design")]

    @property
    def kind(self) -> Message:
        maker = self.result.maker.name if self.result.maker else ""
        return msg("{maker} line of cardan shafts", maker=maker)

    @property
    def in_words(self) -> Message:
        return self.kind

    @property
    def order_code(self) -> str | None:
        """It breaks between the sections' codes, and not within one."""
        codes = in_short(self.result.designation or "").split(JOINER)
        return JOINER.join(code.replace(" ", "\u00a0") for code in codes) or None

    @property
    def name(self) -> str | None:
        return self.order_code or self.result.size

    @property
    def offered_name(self) -> str:
        """`supply` has the order codes."""
        return f"{self.result.size}, {in_short(self.result.design or '')}"

    @property
    def supply(self) -> tuple[Row, ...]:
        sections = (
            (own.title, (own.result.designation, own.part.shaft.design.description, own.yokes))
            for own in self.unlike_sections
        )
        housings = msg(
            "{count}; the supply of their housings is to be agreed", count=len(self.intermediate)
        )
        return (*sections, (msg("Intermediate supports"), housings))

    @property
    def has_balance_grade(self) -> bool:
        return "unbalance_gmm" in self.last.result.values

    @property
    def handling(self) -> Handling:
        return self.last.handling

    @property
    def tools(self) -> list[Tool]:
        """The sections are lifted one by one."""
        masses = [own.part.mass for own in self.sections if own.part.mass]
        known = masses if len(masses) == len(self.sections) else []
        heaviest = max(known, key=lambda mass: mass.value, default=None)
        more = Tool(msg("Shims and fasteners for the supports"))
        return list(dict.fromkeys((*tools_for(replace(self._part, mass=heaviest)), more)))

    @property
    def bearing_end(self) -> Lengths | None:
        return lengths(self._shaft.size.bearing_end, "flange_thickness", "spigot")

    @property
    def commissioning(self) -> list[Row]:
        """What is measured, with what it should be."""
        return [
            *self._geometry_rows(),
            *self._connection_rows(),
            (msg("The shaft is greased"), _YES),
        ]

    def _geometry_rows(self) -> Iterator[Row]:
        for number, angle in enumerate(self._line.angles, start=1):
            yield msg("Angle of joint {number}", number=number), settable_angle(angle)
        for own in self.sections:
            yield labelled(own.title, own.yokes), _YES
        yield msg("Operating length of the last shaft"), self.operating_length
        if self._shaft.design.stroke:
            limits = msg(
                "from {least} to {most}", least=self.closed_length, most=self.extended_length
            )
            yield msg("Its length in every position of the machines"), limits
            yield msg("Match marks are in line"), _YES

    def _connection_rows(self) -> Iterator[Row]:
        between = (
            replace(self.input_end, title=msg("Support {number}", number=number))
            for number in range(1, len(self.sections))
        )
        for end in (self.input_end, *between, self.output_end):
            yield labelled(end.title, msg("axial and radial runout")), end.required_runout
            yield from _bolt_rows(end)
        yield msg("The supports are bolted down and run without strain"), _YES


_YES = msg("yes")


def _bolt_rows(end: PrintedEnd) -> Iterator[Row]:
    flange, measures = end.flange, end.measures
    kinds = [(msg("flange bolts"), flange.bolts, measures.bolt_torque_marked)]
    if flange.sleeves and measures.sleeve_bolt_torque_marked:
        sleeved = msg("bolts in the split sleeves")
        kinds.append((sleeved, flange.sleeves.bolts, measures.sleeve_bolt_torque_marked))
    for kind, bolts, torque in kinds:
        yield labelled(end.title, kind), (f"{bolts.count} × {bolts.thread}", torque)
