"""Tell what a file that was dropped on the page is."""

import base64
import tempfile
from pathlib import Path, PurePosixPath
from typing import Any

from reportgen.core.errors import InputError
from reportgen.families.registry import AnyDrive
from reportgen.project import answer_key
from reportgen.project.brand import Brand
from reportgen.project.loading.drive_list import drive_subject
from reportgen.project.values.price_list import price_subject
from reportgen.reading.files.text_file import read_text
from reportgen.reading.files.yaml_nodes import MAX_MEGABYTES
from reportgen.reading.records import keys_of
from reportgen.reading.tables.finding import likely_header
from reportgen.reading.workbooks import sheets
from reportgen.web.keeping.bundle import unpacked
from reportgen.web.served import PROJECT_SUFFIXES
from reportgen.web.submission import PROJECT_FILE
from reportgen.web.tree import is_project, read_tree

PICTURE_SUFFIXES = (".svg", ".png", ".jpg", ".jpeg")
_OF_DRIVES = {"power", "torque", "speed", "poles", "duty", "part"}
_RATINGS = {"torque", "speed", "part"}
"""What a price list may also print beside each size."""


def recognised(name: str, data: bytes) -> dict[str, Any]:
    """Its `kind`: project, brand, words, list, prices, answers, picture or other."""
    suffix = PurePosixPath(name).suffix.lower()
    if suffix == ".zip":
        files = unpacked(data)
        project = recognised(PROJECT_FILE, files.pop(PROJECT_FILE))
        return project | {"files": {n: base64.b64encode(own).decode() for n, own in files.items()}}
    if suffix not in (*PROJECT_SUFFIXES, *sheets.SUFFIXES):
        return {"kind": "picture" if suffix in PICTURE_SUFFIXES else "other"}
    with tempfile.TemporaryDirectory(prefix="reportgen-") as folder:
        (path := Path(folder, f"file{suffix}")).write_bytes(data)
        if suffix in sheets.SUFFIXES:
            return _table(path)
        tree = read_tree(path)
        is_brand = tree.keys() <= keys_of(Brand).keys()
        kind = "project" if is_project(tree) else "brand" if is_brand else "words"
        return {"kind": kind, "tree": tree, "source": read_text(path, MAX_MEGABYTES, [])}


def _table(path: Path) -> dict[str, Any]:
    """Of several lists, the one with the most `columns` has the drives, and the others are logs."""
    try:
        if any(sheet.name == answer_key.SHEET for sheet in sheets.read_sheets(path, [])):
            return {"kind": "answers"}
        of_drives = {column.key for column in likely_header(path, drive_subject(AnyDrive, {}))}
        of_prices = {column.key for column in likely_header(path, price_subject())}
    except InputError:  # as a list, it shows its fault
        return {"kind": "list", "columns": 0}
    is_by_size = "size" in of_prices and of_drives.isdisjoint(("tag", "machine"))
    telling = _OF_DRIVES - _RATINGS if is_by_size else _OF_DRIVES
    is_prices = "price" in of_prices and of_drives.isdisjoint(telling)
    return {"kind": "prices" if is_prices else "list", "columns": len(of_drives - {None})}
