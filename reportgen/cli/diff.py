"""`reportgen diff`"""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from reportgen import api
from reportgen.cli import terminal
from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.reading.logs.duty import Duty
from reportgen.reading.records import Record
from reportgen.selection.changes import Change, DriveChanges, compare

_KINDS = {
    "added": msg("added"),
    "removed": msg("removed"),
    "changed": msg("changed"),
    "unchanged": msg("unchanged"),
}


def diff(
    old: Annotated[Path, typer.Argument(help="The earlier project file.")],
    new: Annotated[Path, typer.Argument(help="The later one.")],
    as_json: terminal.AsJson = False,
    lang: terminal.Lang = "",
) -> None:
    """Say, per drive, which inputs changed and what that did to the result."""
    with terminal.speaking(lang) as language:
        before, after = (api.select(api.load(path)) for path in (old, new))
    for selection in (before, after):
        terminal.print_input_messages(selection, language)
    drives = compare(before, after)
    if as_json:
        terminal.print_json({"format": 1, "drives": [_data(drive, language) for drive in drives]})
    else:
        for drive in drives:
            print("\n".join(_lines(drive, language)))
    raise typer.Exit(2 if 2 in (before.exit_status(), after.exit_status()) else 0)


def _plain(value: object, language: Language) -> object:
    if isinstance(value, Duty):
        steps = (
            (f"{100 * s.share:.3g} %", f"{s.torque:.6g} N·m", f"{s.speed or 0:.6g}")
            for s in value.steps
        )
        return "; ".join(" ".join(step) for step in steps)
    if isinstance(value, Record):
        return ", ".join(f"{name}: {entry.place.value}" for name, entry in value.given.items())
    return value if value is None or isinstance(value, str | int | float) else language.text(value)


def _lines(drive: DriveChanges, language: Language) -> Iterator[str]:
    def line(change: Change, prefix: str = "") -> str:
        old, new = (
            "–" if v in (None, "") else language.text(_plain(v, language))
            for v in (change.old, change.new)
        )
        return f"    {prefix}{change.name}: {old} → {new}"

    yield f"{drive.tag}: {language.text(_KINDS[drive.kind])}"
    if drive.inputs:
        yield f"  {language.text(msg('Drive data'))}"
        yield from map(line, drive.inputs)
    for catalog, changes in drive.results:
        yield f"  {language.text(msg('Result'))} ({catalog})"
        yield from map(line, changes)
    if drive.inputs and not drive.results:
        yield f"  {language.text(msg('The result is the same.'))}"


def _data(drive: DriveChanges, language: Language) -> dict[str, object]:
    def pairs(changes: tuple[Change, ...]) -> dict[str, object]:
        return {
            c.name: {"old": _plain(c.old, language), "new": _plain(c.new, language)}
            for c in changes
        }

    return {
        "tag": drive.tag,
        "change": drive.kind,
        "inputs": pairs(drive.inputs),
        "results": {catalog: pairs(changes) for catalog, changes in drive.results},
    }
