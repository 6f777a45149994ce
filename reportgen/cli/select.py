"""`reportgen select`"""

from collections.abc import Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Annotated

import typer

from reportgen import api
from reportgen.batch.running.garbage import rare_collections
from reportgen.cli import terminal
from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.core.rounding import percent
from reportgen.core.units import Quantity
from reportgen.families.result import Result
from reportgen.formats.json_data import selection_data
from reportgen.project.machines.library import MACHINES

_HEADS = (
    msg("Tag"),
    msg("Status"),
    msg("Order code"),
    msg("Rated torque"),
    msg("Governing check"),
    msg("Open points"),
)


def select(
    path: Annotated[Path, typer.Argument(help="A project file.")],
    as_json: terminal.AsJson = False,
    lang: terminal.Lang = "",
    strict: terminal.Strict = False,
) -> None:
    """Calculate the drives and print the results. Writes no file."""
    with terminal.speaking(lang) as language, rare_collections():
        selection = api.select(api.load(path))
    terminal.print_input_messages(selection, language)
    if as_json:
        terminal.print_json(selection_data(selection, language))
    else:
        language = language.by(selection.project.header.conventions)
        rows = [_row(result, language) for result in selection.drives]
        rows += (
            [train.tag, train.status.value, "", "", "", terminal.on_train(train, language)]
            for train in selection.trains
            if train.motor
        )
        terminal.print_table(_with_machines([list(_HEADS), *rows], selection.drives), language)
    raise typer.Exit(selection.exit_status(strict))


def _with_machines(table: list[list[object]], results: Sequence[Result]) -> list[list[object]]:
    """A further column, where a machine is not written as our key."""
    if any(map(terminal.machine_as_read, results)):
        names = (
            terminal.machine_as_read(r) or MACHINES.names.get(r.machine or "") for r in results
        )
        for row, name in zip_longest(table, (msg("Read as"), *names)):
            row.insert(2, name or "")
    return table


def _row(result: Result, language: Language) -> list[object]:
    torque, governing = result.values.get("torque_nm"), result.governing
    utilisation = governing.utilisation if governing else None
    return [
        result.tag,
        result.status.value,
        terminal.part_name(result, language),
        Quantity(torque, "N·m") if torque else "",
        (governing.rule.title, percent(utilisation)) if governing and utilisation else "",
        terminal.remark(result, language),
    ]
