"""Read the names of a drive's machine and of its kind of part."""

import re
from collections.abc import Sequence
from dataclasses import replace

from reportgen.core.errors import Place
from reportgen.core.messages import msg
from reportgen.project.completing.draft import Draft
from reportgen.project.completing.remark_points import remark_point
from reportgen.project.completing.remark_words import demands_in
from reportgen.project.completing.telling_columns import TellingColumns
from reportgen.project.drive import PLANES
from reportgen.project.machines.clauses import gist
from reportgen.project.machines.library import MACHINES
from reportgen.project.machines.names import NamedMachine, machines_in
from reportgen.project.own_words import OwnTerms
from reportgen.project.values.part_kinds import kind_in, part_and_rest
from reportgen.reading.records import Entry
from reportgen.reading.words import plain

SEVERITY = ("peak_torque", "service_factor", "shock", "load_class")
_SETTLE_THE_KIND = ("kind", "catalog", "part", "angle", "offset", *PLANES)


def complete_names(
    draft: Draft, terms: OwnTerms, aside: Sequence[Place], columns: TellingColumns
) -> None:
    is_found = _find_kind(draft, aside, columns)
    type_of_machine = _read_kind(draft, terms, is_found or columns.lists_kinds)
    written = _written_machine(draft, terms, aside, columns)
    if not written:
        return
    meant = terms.machine(written) or written
    readings = machines_in(part_and_rest(meant)[1])
    # A column `Type` may be about the machine: `Pump`, `Reciprocating`.
    if type_of_machine and meant not in MACHINES.names:
        both = machines_in(f"{meant}, {type_of_machine}")
        readings = both if both and set(both) != set(readings) else readings
    default = None if readings else _default_machine(draft, terms)
    named = NamedMachine(written, meant, readings, default)
    draft.named = named.reversed() if draft.reverses else named
    key = draft.named.readings[0] if readings else plain(meant)
    draft.given["machine"] = replace(draft.given["machine"], value=key)
    # A vertical mill or screen has a horizontal drive, but a pump has not.
    is_vertical = any(found.topic == "vertical" for found in demands_in(written))
    if is_vertical and key.endswith("_pump") and all(p.id != "vertical" for p in draft.points):
        draft.points.append(remark_point("vertical", written))


def _default_machine(draft: Draft, terms: OwnTerms) -> NamedMachine | None:
    if not draft.default_machine or draft.states(*SEVERITY):
        return None
    meant = terms.machine(draft.default_machine) or draft.default_machine
    named = NamedMachine(draft.default_machine, meant, machines_in(meant))
    return named.reversed() if draft.reverses else named


def _find_kind(draft: Draft, aside: Sequence[Place], columns: TellingColumns) -> bool:
    """In another cell, where the row would otherwise be a cardan shaft that lacks its angle."""
    if not draft.place.in_table or draft.states(*_SETTLE_THE_KIND):
        return False
    names = (draft.given[name].place for name in ("description", "machine") if name in draft.given)
    for place in (*aside, *names):
        is_listed = place.key in columns.of_kinds and kind_in(place.value, is_expected=True)
        if part := place.value if is_listed else part_and_rest(place.value)[0]:
            draft.given["kind"] = Entry("", replace(place, key="kind", value=part))
            draft.notes += [columns.note(place, draft.keys["kind"].label)] if is_listed else []
            return True
    return False


def _read_kind(draft: Draft, terms: OwnTerms, is_expected: bool) -> str:
    """Returns a text that may be about the machine."""
    written = draft.written("kind")
    if not written:
        return ""
    is_expected |= draft.given["kind"].corrected or not draft.given["kind"].place.in_table
    if kind := kind_in(terms.kind(written) or written, is_expected):
        draft.given["kind"] = replace(draft.given["kind"], value=kind)
        return ""
    draft.note("kind", msg("This names no shaft or coupling, so it does not pick the catalogue."))
    del draft.given["kind"]
    return "" if is_expected else written


def _written_machine(
    draft: Draft, terms: OwnTerms, aside: Sequence[Place], columns: TellingColumns
) -> str:
    """Many lists have the machine's name as the description, and at most a code beside it."""
    written = draft.written("machine")
    is_code = bool(re.search(r"\d", written)) and not re.search(r"[^\W\d]{4}", gist(written))
    is_unnamed = not draft.states("machine") or (is_code and not terms.machine(written))
    if not is_unnamed or draft.states(*SEVERITY):
        return written
    places = [draft.given["description"].place] if draft.written("description") else []
    places += (place for place in aside if place.key in columns.of_machines)
    if not places:
        return written
    known = (own for own in places if terms.machine(own.value) or machines_in(own.value))
    place = next(known, places[0])
    if place.key != "description":
        draft.notes.append(columns.note(place, draft.keys["machine"].label))
    # Like a default, it is passed over by a method that needs no machine.
    draft.given["machine"] = Entry("", replace(place, key="machine"), inherited=True)
    return draft.written("machine")
