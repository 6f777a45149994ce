"""A project with every file that it names, as a ZIP; and back."""

import contextlib
import io
import os
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from pathlib import Path

from werkzeug.exceptions import RequestEntityTooLarge

from reportgen.batch.revising.freezing import held_by
from reportgen.batch.revising.yaml_edits import with_texts_replaced
from reportgen.batch.sources import load_project
from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.reading.files.text_file import MEGABYTE, read_text
from reportgen.reading.files.yaml_nodes import MAX_MEGABYTES
from reportgen.web.submission import PROJECT_FILE, Gate, Submission, normal
from reportgen.web.tree import read_tree, texts_in

OUTPUTS = "out/"
_ELSEWHERE = "shared"
"""For the files that lie outside the project's folder."""
_MOST_MEGABYTES = 128
_NO_BUNDLE = msg(
    "This ZIP holds no project that the page has written. Unpack it, and open its files."
)


@contextlib.contextmanager
def with_named_files(submission: Submission) -> Iterator[Gate]:
    """Where a fault stops the reading, any text that names one of its files counts."""
    with submission.behind_gate() as gate:
        try:
            load_project(gate.project)
        except InputError:
            for text in texts_in(read_tree(gate.project)):
                gate.admit(text)
        yield gate


def bundled(gate: Gate, home: Path) -> dict[str, bytes]:
    """Once the project was loaded through the gate. `home` is the folder of the served one."""
    home = normal(home)
    outside = [path for path in gate.borrowed if not path.is_relative_to(home)]
    root = Path(os.path.commonpath([path.parent for path in outside])) if outside else home

    def inside(path: Path) -> str:
        if path.is_relative_to(home):
            return path.relative_to(home).as_posix()
        return f"{_ELSEWHERE}/{path.relative_to(root).as_posix()}"

    def moved(typed: str) -> str | None:
        meant = normal(home / typed.replace("\\", "/"))
        has_moved = meant in outside or (meant in gate.borrowed and Path(typed).is_absolute())
        return inside(meant) if typed and has_moved else None

    files = {
        inside(file): file.read_bytes()
        for path in sorted(gate.borrowed)
        for file in (sorted(held_by(path)) if path.is_dir() else [path])
        if file.is_file()
    }
    text = gate.project.read_bytes()
    if gate.borrowed:
        text = with_texts_replaced(read_text(gate.project, MAX_MEGABYTES, []), moved).encode()
    return files | gate.attached | {PROJECT_FILE: text}


def packed(submission: Submission) -> bytes:
    with with_named_files(submission) as gate:
        return zipped(bundled(gate, submission.served.folder))


def zipped(files: Mapping[str, bytes]) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in sorted(files.items()):
            entry = zipfile.ZipInfo(name)  # with a fixed date: the clock is never read
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return data.getvalue()


def unpacked(data: bytes) -> dict[str, bytes]:
    """In memory, and without the documents that were built."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = [own for own in archive.infolist() if not own.is_dir()]
            entries = [own for own in entries if not own.filename.startswith(OUTPUTS)]
            if sum(own.file_size for own in entries) > _MOST_MEGABYTES * MEGABYTE:
                raise RequestEntityTooLarge
            if PROJECT_FILE in archive.namelist():
                return {own.filename: archive.read(own) for own in entries}
    except (zipfile.BadZipFile, zlib.error, RuntimeError, NotImplementedError, EOFError):
        pass
    raise InputError.at(Place(), _NO_BUNDLE)
