"""What changed between two revisions of a project, and what that did to the results."""

import dataclasses
import math
from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.core.units import NOISE
from reportgen.families.result import Result
from reportgen.project.drive import Drive, readable_part
from reportgen.project.train import INERTIAS
from reportgen.reading.logs.duty import Duty
from reportgen.selection.drives import Selection

# All that is told of a result that only one of the revisions has.
_HEADLINE = ("status", "size", "designation")


@dataclass(frozen=True)
class Change:
    name: str
    old: object
    new: object


@dataclass(frozen=True)
class DriveChanges:
    tag: str
    kind: str
    """`added`, `removed`, `changed` or `unchanged`."""
    inputs: tuple[Change, ...]
    """As they were typed."""
    results: tuple[tuple[str, tuple[Change, ...]], ...]
    """By catalogue."""


def compare(old: Selection, new: Selection) -> list[DriveChanges]:
    """Drives are matched by tag; those that are gone come last."""
    before, after = _by_tag(old), _by_tag(new)
    changes = []
    for tag in {**after, **before}:
        (was, old_results), (now, new_results) = (
            side.get(tag, (None, {})) for side in (before, after)
        )
        inputs = tuple(_inputs(was, now)) if was and now else ()
        results = tuple(
            (catalog, own)
            for catalog in {**new_results, **old_results}
            if (own := tuple(_results(old_results.get(catalog), new_results.get(catalog))))
        )
        if was and now:
            kind = "changed" if inputs or results else "unchanged"
        else:
            kind = "added" if now else "removed"
        changes.append(DriveChanges(tag, kind, inputs, results))
    return changes


def _by_tag(selection: Selection) -> dict[str, tuple[Drive | None, dict[str, Result]]]:
    drives = map(readable_part, selection.project.drives)
    pairs = zip(drives, selection.by_drive, strict=True)
    return {drive.tag: (drive, {r.catalog: r for r in results}) for drive, results in pairs}


def changed_keys(was: Drive, now: Drive) -> list[str]:
    """The same value in another unit is no change."""
    told_by_train = INERTIAS if was.station and now.station else ()
    names = (name for name in now.declared if name not in told_by_train)
    return [name for name in names if not _same(getattr(was, name), getattr(now, name))]


def _inputs(was: Drive, now: Drive) -> Iterator[Change]:
    return (Change(name, _typed(was, name), _typed(now, name)) for name in changed_keys(was, now))


def _typed(drive: Drive, name: str) -> object:
    entry = drive.given.get(name)
    return (entry.place.value or entry.value) if entry else getattr(drive, name)


def _results(old: Result | None, new: Result | None) -> Iterator[Change]:
    before, after = (_outcome(result) if result else {} for result in (old, new))
    for name in {**after, **before}:
        both_there = old and new
        if not _same(before.get(name), after.get(name)) and (both_there or name in _HEADLINE):
            yield Change(name, before.get(name), after.get(name))


def _outcome(result: Result) -> dict[str, object]:
    return {
        "status": result.status.value,
        "size": result.size,
        "designation": result.designation,
        "governing": result.governing.id if result.governing else None,
        "open_points": ", ".join(check.id for check in result.open_points) or None,
        **result.values,
    }


def _same(old: object, new: object) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=NOISE)
    if isinstance(old, Duty) and isinstance(new, Duty):  # wherever their logs lie
        return dataclasses.replace(old, log=None) == dataclasses.replace(new, log=None)
    return old == new
