"""`manifest.json`: the files that builds have written into an output folder."""

import dataclasses
import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

FILE_NAME = "manifest.json"
FORMAT = 1


@dataclass(frozen=True)
class OutputFile:
    path: str
    """Relative to the output folder, with forward slashes."""
    number: str
    tag: str | None
    catalog: str | None
    document: str
    language: str
    pages: int = 0
    sha256: str = ""
    part: str | None = None
    """The order code or size that the file is about."""
    on_request: bool = False
    """Whether an option asked for it, and not the project."""
    inputs: str = ""
    """A digest of all that the file was made from."""


def read_manifest(out: Path) -> dict[str, OutputFile]:
    """The listed files by path. A missing or damaged manifest lists none."""
    names = [field.name for field in dataclasses.fields(OutputFile)]
    try:
        listed = json.loads((out / FILE_NAME).read_bytes())["files"]
        files = [OutputFile(**{name: row[name] for name in names if name in row}) for row in listed]
        return {file.path: file for file in files if _stays_inside(file.path)}
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def _stays_inside(path: str) -> bool:
    """Listed files get removed, so an edited manifest must not reach out of its folder."""
    return re.fullmatch(r"[^./\\:][^/\\:]*/[^./\\:][^/\\:]*", path) is not None


def as_bytes(files: Iterable[OutputFile]) -> bytes:
    rows = [vars(file) for file in sorted(files, key=lambda file: file.path)]
    text = json.dumps({"format": FORMAT, "files": rows}, ensure_ascii=False, indent=2)
    return text.encode() + b"\n"
