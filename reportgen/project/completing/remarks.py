"""Remarks are requirements. They set inputs, but never so that a load gets lower."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf
from typing import cast

from reportgen.core.errors import Place
from reportgen.core.units import Quantity
from reportgen.project.completing.draft import Draft
from reportgen.project.completing.remark_points import remark_point
from reportgen.project.completing.remark_words import Found, demands_in
from reportgen.project.completing.unmet import unmet
from reportgen.reading.nodes import Setting
from reportgen.reading.records import Entry
from reportgen.reading.values.quantities import Number

ORDINARY_CLIMATE = (0, 40)
_OF_ONE_ROW = (
    *("engine", "cancelled", "speed", "torque", "power", "length"),
    *("low_speed_side", "high_speed_side"),
)
"""In a title or a footer, these are more likely about something else."""
_OF_OTHER_COLUMNS = ("hazardous_area", "vertical", "inverter", "spacer", "reversing")
"""Their header may be the demand, with a yes below it."""
_IN_ANY_PHRASE = (
    *("low_speed_side", "high_speed_side", "share", "times_rated", "special_design"),
    *("life", "min_service_factor", "starts_per_hour", "balance_grade"),
)


class Remarks:
    """Those of one drive: in its notes, in its kind, and around its row."""

    def __init__(self, draft: Draft, setting: Setting) -> None:
        self._draft = draft
        self._found = list(self._all(setting))

    def _all(self, setting: Setting) -> Iterator[tuple[Found, Place]]:
        draft = self._draft
        for name in ("notes", "kind"):
            for found in demands_in(draft.written(name)):
                yield found, draft.given[name].place
        for place in setting.general:
            for found in demands_in(place.value):
                is_overruled = found.topic == "frequency" and draft.states("frequency")
                if found.topic not in _OF_ONE_ROW and not is_overruled:
                    yield found, place
        for place in setting.aside:
            for found in demands_in(f"{place.key}: {place.value}"):
                is_figure = place.value[:1].isdigit() and found.topic != "hazardous_area"
                if found.topic in _OF_OTHER_COLUMNS and not is_figure:
                    yield found, place
            for found in demands_in(place.value) if " " in place.value else ():
                if found.topic in _IN_ANY_PHRASE:
                    yield found, place

    def _of(self, *topics: str) -> list[tuple[Found, Place]]:
        """By rising figure."""
        own = (pair for pair in self._found if pair[0].topic in topics)
        return sorted(own, key=lambda pair: pair[0].figure or 0)

    def set_inputs(self) -> None:
        """Before the motor is completed, which may need a frequency from here."""
        draft = self._draft
        for found, place in self._of("starts_per_minute"):
            self._raise("starts_per_hour", replace(found, figure=60 * (found.figure or 0)), place)
        for name in ("starts_per_hour", "hours_per_day", "life", "min_service_factor"):
            for found, place in self._of(name):
                self._raise(name, found, place)
        for found, place in self._of("balance_grade"):
            if (found.figure or 0) < (draft.figure("balance_grade") or inf):
                self._set("balance_grade", found, place)
        for name in ("length", "max_diameter"):
            self._set_lacking(name, draft.states(name))
        for topic, name, value in (("inverter", "inverter", True), ("engine", "driver", "diesel")):
            for _, place in self._of(topic):
                if name not in draft.given or draft.given[name].inherited:
                    draft.given[name] = Entry(value, replace(place, key=name))
        self._set_temperature()
        self._set_direction()
        self._set_lacking("speed", draft.states("speed", "poles", "duty"))
        self._set_lacking("frequency", draft.states("frequency"))

    def _set_lacking(self, name: str, is_stated: bool) -> None:
        """Only from a figure that stands alone. The row's own goes before a title's."""
        own, general = self._of_row(name), [pair for pair in self._of(name) if not pair[1].key]
        is_range = name in ("speed", "frequency") and self._draft.value("inverter")
        found = own if own and not is_range else general
        if not is_stated and len({one.figure for one, _ in found}) == 1:
            self._set(name, *found[0])

    def _of_row(self, *topics: str) -> list[tuple[Found, Place]]:
        """A title or a footer stands under no key."""
        return [pair for pair in self._of(*topics) if pair[1].key]

    def _set_temperature(self) -> None:
        """The key takes one end of a range. The other stays open, unless it is ordinary."""
        found = self._of("temperature")
        if not found:
            return
        (low, high), stated = ORDINARY_CLIMATE, self._draft.figure("temperature")
        cold, hot = found[0][0].figure or 0, found[-1][0].figure or 0
        if cold < low and max(hot, stated or 0) <= high:
            if stated is None or cold < stated:
                self._set("temperature", *found[0])
        elif stated is None or (hot > stated and (stated >= low or hot > high)):
            self._set("temperature", *found[-1])
        taken = self._draft.figure("temperature")
        coldest = min(cold, stated or 0)
        if (
            taken is not None
            and coldest < min(low, taken)
            and not self._draft.is_corrected("temperature")
        ):
            self._open("unused_figure", found[0][0].clause)

    def _set_direction(self) -> None:
        for _, place in self._of("reversing")[:1]:
            self._draft.reverses = True
            if not self._draft.is_corrected("load"):
                place = replace(place, key="load")
                self._draft.given["load"] = Entry("reversing", place, computed=True)

    def add_points(self) -> None:
        """Once the motor is completed."""
        draft = self._draft
        if draft.value("inverter"):
            self._set_highest_speed()
        for found, place in self._found:
            id = unmet(found, draft) if place.key or found.topic != "frequency" else ""
            if id:
                self._open(id, found.clause)
        inverter, highest = draft.given.get("inverter"), draft.given.get("max_speed")
        is_own = inverter and inverter.value and not inverter.inherited
        if is_own and (highest is None or highest.assumed):
            self._open("inverter", draft.written("inverter"))

    def _set_highest_speed(self) -> None:
        draft = self._draft
        speed, mains = draft.figure("speed"), draft.figure("frequency")
        if speed is None:
            return
        idle = draft.figure("max_speed") if draft.given["speed"].assumed else speed
        for found, place in self._of_row("speed", "frequency"):
            if found.topic == "frequency":
                found = replace(found, figure=mains and (idle or 0) * (found.figure or 0) / mains)
            stated = draft.given.get("max_speed")
            least = speed if stated is None or stated.assumed else draft.figure("max_speed")
            # The mains frequency alone does not say that the inverter stops there.
            if (found.figure or 0) > 1.04 * (least or 0):
                self._set("max_speed", found, place)

    def _raise(self, name: str, found: Found, place: Place) -> None:
        so_far = self._draft.figure(name) or cast(float | None, self._draft.keys[name].default)
        if (found.figure or 0) > (so_far or 0):
            self._set(name, found, place)

    def _set(self, name: str, found: Found, place: Place) -> None:
        if self._draft.is_corrected(name) or name in self._draft.unreadable:
            return
        kind = self._draft.keys[name].kind
        assert isinstance(kind, Number)
        value = Quantity(found.figure or 0, kind.unit)
        if kind.allows(value):
            self._draft.given[name] = Entry(value, replace(place, key=name), computed=True)
        else:
            self._open("unused_figure", found.clause)

    def _open(self, id: str, clause: str) -> None:
        if all(point.id != id for point in self._draft.points):
            self._draft.points.append(remark_point(id, clause))
