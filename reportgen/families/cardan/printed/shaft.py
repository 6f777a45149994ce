"""What documents print of a cardan shaft."""

from dataclasses import replace
from typing import cast

from reportgen.catalog.bolt_strength import is_stainless
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, quantity_if_known
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.printed.end import PrintedEnd
from reportgen.families.cardan.printed.measures import Lengths, lengths
from reportgen.families.cardan.printed.tools import tools_for
from reportgen.families.cardan.results.handling import Handling, handling_of
from reportgen.families.cardan.shaft import CardanPart, End, Shaft
from reportgen.families.printed import Connection, Printed
from reportgen.families.tools import Tool
from reportgen.mechanics.check import Check


class PrintedShaft(Printed):
    """What is not also in `Printed` needs a result that has a part."""

    @property
    def _part(self) -> CardanPart:
        return cast(CardanPart, self.result.part)

    @property
    def _shaft(self) -> Shaft:
        return self._part.shaft

    @property
    def _drive(self) -> CardanDrive:
        return cast(CardanDrive, self.result.drive)

    @property
    def has_short_calculation(self) -> bool:
        return not self.result.is_sized

    @property
    def rotating_diameter(self) -> Quantity | None:
        return Quantity(self._shaft.rotating_diameter, "mm") if self.result.part else None

    @property
    def connections(self) -> tuple[Connection, ...]:
        flanges = [end.flange for end in self._part.ends] if self.result.part else []
        return tuple(
            Connection(
                own.name,
                own.description,
                own.bolts.count,
                own.bolts.thread,
                Quantity(own.bolt_circle, "mm"),
            )
            for own in flanges
        )

    @property
    def in_words(self) -> Message:
        maker = self.result.maker.name if self.result.maker else ""
        return msg(
            "{maker} cardan shaft, {design}", maker=maker, design=self._shaft.design.description
        )

    @property
    def interfaces(self) -> tuple[tuple[Message, object], ...]:
        return tuple(
            (
                end.title,
                msg(
                    "{flange}, {kind}, {bolts} on Ø{circle}",
                    flange=own.name,
                    kind=own.description,
                    bolts=f"{own.count}\u00a0×\u00a0{own.thread}",
                    circle=own.bolt_circle,
                ),
            )
            for end, own in zip(self._part.ends, self.connections, strict=True)
        )

    @property
    def priced_length(self) -> float | None:
        return self._shaft.closed_length

    @property
    def data(self) -> list[tuple[Message, str, object]]:
        """Rows of label, symbol and value."""
        part, stroke = self._part, self._shaft.design.stroke
        rows: list[tuple[Message, str, object]] = [
            (msg("Size"), "", self.result.size),
            (msg("Design"), "", self._shaft.design.name),
            *((fact.label, fact.symbol, fact.value) for fact in part.ratings),
            (msg("Compressed length") if stroke else msg("Length"), "l_z", self.closed_length),
            (msg("Length compensation"), "l_v", stroke and Quantity(stroke, "mm")),
            (msg("Spline pairing"), "", self._shaft.pairing),
            (msg("Mass"), "m", part.mass),
        ]
        for end in part.ends:
            label = msg("{end}: {kind}", end=end.title, kind=end.flange.description)
            rows.append((label, "", end.flange.name))
        return [row for row in rows if row[-1]]

    @property
    def ends(self) -> list[PrintedEnd]:
        return [self.end(end) for end in self._part.ends]

    def end(self, end: End) -> PrintedEnd:
        """A user's block may hand one of `part.ends` to a built-in macro."""
        return PrintedEnd(**vars(end))

    @property
    def input_end(self) -> PrintedEnd:
        return replace(self.ends[0], title=msg("Input end"))

    @property
    def output_end(self) -> PrintedEnd:
        return replace(self.ends[-1], title=msg("Output end"))

    @property
    def handling(self) -> Handling:
        return handling_of(self._part)

    @property
    def tools(self) -> list[Tool]:
        return list(dict.fromkeys(tools_for(self._part)))

    @property
    def greasing_pressure(self) -> Quantity:
        """The highest that other makers allow; ours name none."""
        return Quantity(15, "bar")

    @property
    def ends_are_alike(self) -> bool:
        return len(self._part.ends) == 1

    @property
    def has_sleeves(self) -> bool:
        return self._shaft.has_split_sleeves

    @property
    def has_other_bolts(self) -> bool:
        return self.result.part is not None and self._shaft.flanges[0].bolts.other is not None

    @property
    def bolt_class(self) -> str:
        assert self.result.maker
        return self._shaft.flanges[0].bolts.property_class(self.result.maker)

    @property
    def nut_class(self) -> str:
        """The maker's nuts bear any steel bolt, since none is tightened beyond the maker's."""
        assert self.result.maker
        return self.bolt_class if is_stainless(self.bolt_class) else self.result.maker.nut_class

    @property
    def flange_bears_class(self) -> str:
        """The class whose preload the companion flange gets."""
        other = self._shaft.flanges[0].bolts.other
        return other.ours.bolt_class if other and other.is_stronger else self.bolt_class

    @property
    def has_serration(self) -> bool:
        return any(flange.teeth for flange in self._shaft.flanges)

    @property
    def has_balance_grade(self) -> bool:
        return "unbalance_gmm" in self.result.values

    @property
    def slipping(self) -> Check | None:
        """The check of the flanges' friction, if they miss it."""
        check = self.result.check("flange_slip")
        return check if check and check.missed else None

    @property
    def operating_length(self) -> Quantity | None:
        return Quantity(self._shaft.span.length, "mm") if self._shaft.span else None

    @property
    def closed_length(self) -> Quantity | None:
        return quantity_if_known(self._shaft.closed_length, "mm")

    @property
    def extended_length(self) -> Quantity | None:
        return quantity_if_known(self._shaft.extended_length, "mm")

    @property
    def cross(self) -> Lengths | None:
        return lengths(self._shaft.size.cross, "bearing_diameter", "span")

    @property
    def bearing_end(self) -> Lengths | None:
        end = self._shaft.size.bearing_end if self._shaft.has_support_bearing else None
        return lengths(end, "flange_thickness", "spigot")

    @property
    def max_angle(self) -> Quantity:
        return Quantity(self._shaft.size.max_angle, "°")

    @property
    def phase(self) -> Quantity | None:
        return quantity_if_known(self._shaft.angles.phase or None, "°")

    @property
    def horizontal_angle(self) -> Quantity | None:
        return quantity_if_known(self._drive.angle_horizontal, "°")

    @property
    def vertical_angle(self) -> Quantity | None:
        return quantity_if_known(self._drive.angle_vertical, "°")

    @property
    def parallel_offset(self) -> Quantity | None:
        """Where the drive states it in place of an angle."""
        return quantity_if_known(self._drive.offset, "mm") if self._drive.angle is None else None

    @property
    def max_speed(self) -> Quantity | None:
        return quantity_if_known(self.result.values.get("max_speed_rpm"), "rpm")

    @property
    def daily_use(self) -> Quantity | Message:
        hours = Quantity(self._drive.hours_per_day, "h")
        is_stated = "hours_per_day" in self._drive.given
        return hours if is_stated else msg("{value} (assumed)", value=hours)
