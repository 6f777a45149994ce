"""`reportgen init` and `reportgen schema`"""

import json
import os
import shlex
import subprocess
import sys
from pathlib import Path
from typing import Annotated

import typer

from reportgen import api
from reportgen.cli import terminal
from reportgen.core import resources
from reportgen.core.errors import InputError, Place
from reportgen.core.language import language as language_for
from reportgen.core.messages import msg
from reportgen.families.registry import AnyDrive
from reportgen.project.loading.drive_list import drive_subject
from reportgen.project.schema import project_schema
from reportgen.reading.tables.finding import read_list
from reportgen.reading.workbooks import sheets
from reportgen.selection.library import built_in

_SCHEMA_FILE = "reportgen.schema.json"
_EXAMPLE = resources.PROJECTS / "pump-station.yaml"


def init(
    folder: Annotated[Path, typer.Argument(help="Where to write it.")] = Path(),
    xlsx: Annotated[
        bool, typer.Option("--xlsx", help="Write a blank list, drives.xlsx, instead.")
    ] = False,
    lang: Annotated[str, typer.Option(help="Language of the list: en, pt, es or ru.")] = "",
    source: Annotated[
        Path | None, typer.Option("--from", help="Write a project around this list of drives.")
    ] = None,
) -> None:
    """Write a commented example, project.yaml, that builds as it is."""
    target = folder / ("drives.xlsx" if xlsx else "project.yaml")
    with terminal.speaking(lang) as language:
        if source and xlsx:
            raise InputError.at(
                Place(key="--xlsx"), msg("This cannot go with `--from`. Remove one.")
            )
        if xlsx:
            from reportgen.formats.xlsx.blank_list import blank_list

            terminal.write_new({target: blank_list(language, built_in())})
        else:
            link = f"# yaml-language-server: $schema={_SCHEMA_FILE}\n".encode()
            text = (
                _around(source, folder, lang and language.code) if source else _EXAMPLE.read_bytes()
            )
            files = {target: link + text}
            if not (folder / _SCHEMA_FILE).exists():
                files[folder / _SCHEMA_FILE] = json.dumps(
                    project_schema(AnyDrive), indent=2
                ).encode()
            terminal.write_new(files)
    print(f"Next: reportgen build {_as_argument(target)}")


def _around(source: Path, folder: Path, code: str) -> bytes:
    from reportgen.formats.starter_project import language_of, starter_project

    if source.suffix.lower() not in sheets.SUFFIXES:
        message = msg("This is no list of drives. Name an XLSX, XLS, ODS or CSV file.")
        raise InputError.at(Place(source), message)
    selection = api.select(api.load(source))
    columns = read_list(source, drive_subject(AnyDrive, {}), []).columns
    try:
        path = Path(os.path.relpath(source, folder))
    except ValueError:  # on another drive of Windows
        path = source.resolve()
    spoken = language_for(code or language_of(selection))
    return starter_project(selection, path.as_posix(), columns, spoken).encode()


def _as_argument(path: Path) -> str:
    """The command prompt of Windows knows only double quotes."""
    if sys.platform == "win32":
        return subprocess.list2cmdline([path])
    return shlex.quote(str(path))


def schema() -> None:
    """Print the JSON Schema of the project file."""
    terminal.print_json(project_schema(AnyDrive))
