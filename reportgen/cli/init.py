"""`reportgen init`"""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from reportgen import resources
from reportgen.batch.files import not_written, write_whole
from reportgen.cli import terminal
from reportgen.errors import InputError


def init(folder: Annotated[Path, typer.Argument(help="Where to write it.")] = Path()) -> None:
    """Write a commented example, project.yaml, that builds as it is."""
    target = folder / "project.yaml"
    with terminal.speaking(""):
        terminal.refuse_to_overwrite(target)
        try:
            write_whole(target, (resources.PROJECTS / "pump-station.yaml").read_bytes())
        except OSError as error:
            raise InputError(not_written(target, error)) from error
    print(f"Wrote {target}. Next: reportgen build {shlex.quote(target.as_posix())}")
