"""`reportgen select`"""

import json
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from reportgen import api
from reportgen.calc.result import Result
from reportgen.cli import terminal
from reportgen.documents.report import selection_data
from reportgen.language import Language
from reportgen.messages import msg
from reportgen.rounding import percent
from reportgen.units import Quantity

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
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, not a table.")] = False,
    lang: Annotated[str, typer.Option(help="Language of the output: en, pt, es or ru.")] = "",
    strict: terminal.Strict = False,
) -> None:
    """Calculate the drives and print the results. Writes no file."""
    with terminal.speaking(lang) as language:
        selection = api.select(api.load(path))
    terminal.print_input_messages(selection, language)
    if as_json:
        print_json(selection_data(selection, language))
    else:
        heads = [language.text(head) for head in _HEADS]
        terminal.print_table([heads, *(_row(result, language) for result in selection.drives)])
    raise typer.Exit(selection.exit_status(strict))


def print_json(data: dict[str, Any]) -> None:
    utf8 = (sys.stdout.encoding or "").lower().startswith("utf")
    print(json.dumps(data, ensure_ascii=not utf8, indent=2))


def _row(result: Result, language: Language) -> list[str]:
    torque, governing = result.values.get("torque_nm"), result.governing
    cells = [
        result.tag,
        result.status.value,
        result.designation or result.size or "",
        Quantity(torque, "N·m") if torque else "",
        (governing.rule.title, percent(governing.utilisation))
        if governing and governing.utilisation
        else "",
        terminal.remark(result, language),
    ]
    return [language.text(cell) for cell in cells]
