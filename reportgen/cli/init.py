"""`reportgen init` and `reportgen schema`"""

import json
import shlex
import subprocess
import sys
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli import terminal
from reportgen.core import resources
from reportgen.families.registry import AnyDrive
from reportgen.project.schema import project_schema
from reportgen.selection.library import built_in

_SCHEMA_FILE = "reportgen.schema.json"


def init(
    folder: Annotated[Path, typer.Argument(help="Where to write it.")] = Path(),
    xlsx: Annotated[
        bool, typer.Option("--xlsx", help="Write a blank list, drives.xlsx, instead.")
    ] = False,
    lang: Annotated[str, typer.Option(help="Language of the list: en, pt, es or ru.")] = "",
) -> None:
    """Write a commented example, project.yaml, that builds as it is."""
    target = folder / ("drives.xlsx" if xlsx else "project.yaml")
    with terminal.speaking(lang) as language:
        if xlsx:
            from reportgen.formats.xlsx.blank_list import blank_list

            terminal.write_new({target: blank_list(language, built_in())})
        else:
            link = f"# yaml-language-server: $schema={_SCHEMA_FILE}\n".encode()
            files = {target: link + (resources.PROJECTS / "pump-station.yaml").read_bytes()}
            if not (folder / _SCHEMA_FILE).exists():
                files[folder / _SCHEMA_FILE] = json.dumps(
                    project_schema(AnyDrive), indent=2
                ).encode()
            terminal.write_new(files)
    print(f"Next: reportgen build {_as_argument(target)}")


def _as_argument(path: Path) -> str:
    """The command prompt of Windows knows only double quotes."""
    if sys.platform == "win32":
        return subprocess.list2cmdline([path])
    return shlex.quote(str(path))


def schema() -> None:
    """Print the JSON Schema of the project file."""
    terminal.print_json(project_schema(AnyDrive))
