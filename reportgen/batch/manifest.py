"""`manifest.json`: the files that builds have written into an output folder."""

import dataclasses
import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

FILE_NAME = "manifest.json"
OF_SHARDS = "manifest.*-of-*.json"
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
    """The part that the file is about."""
    on_request: bool = False
    """Whether an option asked for it, and not the project."""
    inputs: str = ""
    """A digest of all that the file was made from."""


@dataclass
class Manifest:
    files: dict[str, OutputFile] = field(default_factory=dict)
    pending: dict[str, OutputFile] = field(default_factory=dict)
    """Ours, but about to be written: after a crash each may be old, new or missing."""

    def as_bytes(self) -> bytes:
        data = {"format": FORMAT, "files": _rows(self.files.values())}
        if self.pending:
            data["pending"] = _rows(self.pending.values())
        return json.dumps(data, ensure_ascii=False, indent=2).encode() + b"\n"


def _rows(files: Iterable[OutputFile]) -> list[dict[str, object]]:
    return [vars(file) for file in sorted(files, key=lambda file: file.path)]


def read_manifest(out: Path) -> Manifest:
    """With the lists of shards that were copied into the folder. A damaged one lists nothing."""
    manifest = Manifest()
    for path in (*sorted(out.glob(OF_SHARDS)), out / FILE_NAME):
        try:
            data = json.loads(path.read_bytes())
            files, pending = _files(data["files"]), _files(data.get("pending", ()))
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            continue
        manifest.files |= files
        manifest.pending |= pending
    manifest.files = {path: f for path, f in manifest.files.items() if path not in manifest.pending}
    return manifest


def _files(rows: Iterable[dict[str, object]]) -> dict[str, OutputFile]:
    names = {own.name for own in dataclasses.fields(OutputFile)}
    files = (OutputFile(**{k: v for k, v in row.items() if k in names}) for row in rows)  # type: ignore[arg-type]
    return {file.path: file for file in files if _stays_inside(file.path)}


def _stays_inside(path: str) -> bool:
    """Listed files get removed, so an edited manifest must not reach out of its folder."""
    return re.fullmatch(r"[^./\\:][^/\\:]*/[^./\\:][^/\\:]*", path) is not None
