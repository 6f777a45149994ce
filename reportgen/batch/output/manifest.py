"""`manifest.json`: the files that builds have written into an output folder."""

import dataclasses
import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, get_type_hints

from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.reading.files.text_file import unreadable

FILE_NAME = "manifest.json"
FORMAT = 1
NO_CONTENT = "none"
"""In place of the hash of a file that no build is known to have written."""

_OF_A_SHARD = re.compile(r"manifest\.([0-9]+)-of-([0-9]+)\.json")
_OPENING = b'{"format":1,"files":[{"path":'
_MARKS_OF_A_ROW = {"path", "number", "document", "language"}
_SURROGATE = re.compile("[\ud800-\udfff]")

Shard = tuple[int, int]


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
    """A digest of all that the file was made from, but for its templates."""
    templates: str = ""
    """Their names, quoted as in a URL, with spaces between them."""
    layout: str = ""
    """A digest of these templates."""
    unconfirmed: bool = False
    """Whether it stayed although the project, when last built, did not give its part."""
    revision: str | None = None
    """The project's. None in the manifest of a release that did not note it."""

    @property
    def suffix(self) -> str:
        """Names its format."""
        return self.path.rpartition(".")[2]


_TYPES = get_type_hints(OutputFile)
_BLANK = OutputFile("", "", None, None, "", "", sha256=NO_CONTENT)


@dataclass
class Manifest:
    files: dict[str, OutputFile] = field(default_factory=dict)
    pending: dict[str, OutputFile] = field(default_factory=dict)
    """Still to be written or removed. Each has the hash of what a build last wrote there."""

    def as_bytes(self) -> bytes:
        data = {"format": FORMAT, "files": _rows(self.files.values())}
        if self.pending:
            data["pending"] = _rows(self.pending.values())
        return json.dumps(data, ensure_ascii=False, indent=2).encode() + b"\n"


def _rows(files: Iterable[OutputFile]) -> list[dict[str, object]]:
    return [vars(file) for file in sorted(files, key=lambda file: file.path)]


def name_for(shard: Shard) -> str:
    """A name of its own survives when the shards' folders are copied into one."""
    return "manifest.{}-of-{}.json".format(*shard)


def of_shards(out: Path) -> dict[Path, Shard]:
    matches = (_OF_A_SHARD.fullmatch(path.name) for path in sorted(out.glob("manifest.*.json")))
    return {out / match[0]: (int(match[1]), int(match[2])) for match in matches if match}


def read_manifest(out: Path) -> Manifest:
    """With the lists of shards that were copied into the folder.

    Of a damaged one, what can be read counts. Another program's raises `InputError`.
    """
    manifest = Manifest()
    for path in (*of_shards(out), out / FILE_NAME):
        data = _read(path)
        manifest.files |= _files(data.get("files"))
        manifest.pending |= _files(data.get("pending"))
    manifest.files = {path: f for path, f in manifest.files.items() if path not in manifest.pending}
    return manifest


def _read(path: Path) -> dict[str, Any]:
    try:
        content = path.read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        return {}
    except OSError as error:
        raise unreadable(path, error) from error
    try:
        data = json.loads(content)
    except (ValueError, RecursionError):
        if _OPENING.startswith(b"".join(content[:200].split())[: len(_OPENING)]):
            return {}  # ours, cut short or with the marks of a merge conflict
        data = None
    if isinstance(data, dict) and _is_ours(data):
        return data
    message = msg(
        "This is not a manifest that this version of reportgen wrote, so the folder was left as "
        "it is. Name another folder with `--out`, or move the file away."
    )
    raise InputError.at(Place(path), message)


def _is_ours(data: dict[str, Any]) -> bool:
    version = data.get("format")
    if isinstance(version, int) and version > FORMAT:
        return False
    rows = [*_listed(data.get("files")), *_listed(data.get("pending"))]
    if rows:
        return any(isinstance(row, dict) and row.keys() >= _MARKS_OF_A_ROW for row in rows)
    return version == FORMAT and data.keys() - {"pending"} == {"format", "files"}


def _listed(rows: object) -> list[Any]:
    return rows if isinstance(rows, list) else []


def _files(rows: object) -> dict[str, OutputFile]:
    files = (_file(row) for row in _listed(rows) if isinstance(row, dict))
    return {file.path: file for file in files if file.number and _stays_inside(file.path)}


def _file(row: dict[str, Any]) -> OutputFile:
    """An entry with a field that is missing or of a wrong type counts as out of date."""
    sound = {
        name: value
        for name, value in row.items()
        if isinstance(value, _TYPES.get(name, ()))
        and not (isinstance(value, str) and _SURROGATE.search(value))
    }
    if len(sound) < len(_TYPES):
        sound["inputs"] = ""
    return dataclasses.replace(_BLANK, **sound)


def _stays_inside(path: str) -> bool:
    """Listed files get removed, so an edited manifest must not reach out of its folder."""
    return re.fullmatch(r"[^./\\:\0][^/\\:\0]*/[^./\\:\0][^/\\:\0]*", path) is not None
