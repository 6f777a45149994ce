"""How the columns of a project's drive list were understood."""

from pathlib import Path
from typing import Any

from reportgen.errors import BadValueError, InputError, Place
from reportgen.project.drive_list import COLUMNS, read_drive_list
from reportgen.project.kinds import FileName, Reading
from reportgen.project.nodes import Scalar
from reportgen.project.tables import Column, likely_header
from reportgen.web.tree import read_tree


def columns_data(path: Path) -> list[dict[str, Any]]:
    try:
        return [vars(column) for column in _columns(path)]
    except (InputError, BadValueError):  # loading the project reports it
        return []


def _columns(path: Path) -> tuple[Column, ...]:
    tree = read_tree(path)
    name, typed = tree.get("drives"), tree.get("columns")
    file = isinstance(name, str) and FileName().read(Scalar(0, name), Place(), Reading(path))
    if not file:
        return ()
    mapped = {header: str(key) for header, key in typed.items()} if isinstance(typed, dict) else {}
    try:
        return read_drive_list(file, mapped, []).columns
    except InputError:
        return likely_header(file, COLUMNS, mapped)
