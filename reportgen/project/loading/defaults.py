"""Make a drive of its entries and the project's defaults, and check that they agree."""

from collections.abc import Iterator
from dataclasses import replace
from typing import cast

from reportgen.core.errors import Problem
from reportgen.core.messages import msg
from reportgen.project.bolted import BoltKeys
from reportgen.project.completing.draft import Draft
from reportgen.project.drive import PLANES, Drive, InvalidDrive
from reportgen.project.loading.corrections import with_accepted
from reportgen.project.values.own_inputs import OwnInputs
from reportgen.reading.records import Entries, Entry, keys_of


def with_defaults(drive_type: type[Drive], own: Entries, defaults: Entries, position: int) -> Draft:
    keys = keys_of(drive_type)
    stated = own.given.keys() | own.unreadable
    overridden = stated.union(*(keys[name].displaces for name in stated))
    if "sections" in stated:  # not by `displaces`: an override of them must still fit the length
        overridden.add("length")
    inherited = {
        name: replace(entry, inherited=True)
        for name, entry in defaults.given.items()
        if name not in overridden
    }
    given = {"tag": Entry(str(position), own.place), **inherited, **own.given}
    mine, shared = own.given.get("inputs"), defaults.given.get("inputs")
    if mine and shared and isinstance(mine.value, OwnInputs):
        given["inputs"] = Entry(mine.value.over(cast(OwnInputs, shared.value)), mine.place)
    mine, shared = own.given.get("bolts"), defaults.given.get("bolts")
    if mine and shared and isinstance(mine.value, BoltKeys):
        given["bolts"] = Entry(mine.value.over(cast(BoltKeys, shared.value)), mine.place)
    if "accepted" in own.given:
        given["accepted"] = with_accepted(defaults.given.get("accepted"), own.given["accepted"])
    problems = own.problems + [p for p in defaults.problems if p.place.key not in overridden]
    draft = Draft(own.place, given, problems, own.unreadable | defaults.unreadable, keys)
    listed, shared = own.given.get("machine"), defaults.given.get("machine")
    if listed and shared and listed.place.in_table and not listed.corrected:
        draft.default_machine = shared.place.value.strip()
    return draft


def checked(drive: Drive, draft: Draft) -> Drive | InvalidDrive:
    problems = list(draft.problems)
    if len(planes := (draft.given.keys() | draft.unreadable) & set(PLANES)) == 1:
        message = msg("The angle needs both planes. Add this key, with 0 if need be.")
        problems.append(drive.problem(min(set(PLANES) - planes), message))
    problems += (own for own in _contradictions(drive) if own.place.key not in draft.unreadable)
    return InvalidDrive(drive, tuple(problems), frozenset(draft.unreadable)) if problems else drive


def _contradictions(drive: Drive) -> Iterator[Problem]:
    if drive.power and drive.torque:
        yield drive.problem("torque", msg("Give `power` or `torque`, not both. Remove one."))
    if drive.length and drive.length_min and drive.length_min > drive.length:
        message = msg("This is longer than `length`. Correct one of the two.")
        yield drive.problem("length_min", message)
    if drive.length and drive.length_max and drive.length_max < drive.length:
        message = msg("This is shorter than `length`. Correct one of the two.")
        yield drive.problem("length_max", message)
    if drive.duty and drive.duty.reverses and drive.load == "pulsating":
        message = msg("The duty has torques of both signs. Write `load: reversing`.")
        yield drive.problem("load", message)
    if drive.duty and not drive.duty.speeds and drive.speed is None:
        yield drive.problem("speed", msg("The log has no speed column. Add `speed` to the drive."))
    if drive.angle is not None and None not in (drive.angle_horizontal, drive.angle_vertical):
        message = msg("Give `angle` or the angles in two planes, not both. Remove one form.")
        yield drive.problem("angle", message)
