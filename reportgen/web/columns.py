"""How the columns of a project's drive list were understood."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.families.registry import AnyDrive
from reportgen.project.loading.drive_list import drive_subject
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Scalar
from reportgen.reading.tables.columns import Column
from reportgen.reading.tables.finding import likely_header, read_list
from reportgen.reading.values.paths import FileName
from reportgen.web.tree import read_tree


def columns_data(path: Path) -> list[dict[str, Any]]:
    try:
        # `columns:` maps a header on all sheets at once.
        by_header = {column.header: column for column in _columns(path)}
    except (InputError, BadValueError):  # loading the project reports it
        return []
    return [
        {"index": index, "header": column.header, "key": column.key, "unit": column.unit}
        for index, column in enumerate(by_header.values())
    ]


def _columns(path: Path) -> Sequence[Column]:
    tree = read_tree(path)
    name, typed = tree.get("drives"), tree.get("columns")
    file = isinstance(name, str) and FileName().read(Scalar(0, name), Place(), Reading(path))
    if not file:
        return ()
    mapped = {header: str(key) for header, key in typed.items()} if isinstance(typed, dict) else {}
    sheets = tree.get("sheet") or []
    picked = [Place(value=str(own)) for own in (sheets if isinstance(sheets, list) else [sheets])]
    try:
        return read_list(file, drive_subject(AnyDrive, mapped), [], picked).columns
    except InputError:
        return likely_header(file, drive_subject(AnyDrive, mapped))
