"""`index.html`: a page of links to everything that the manifest lists."""

import hashlib
import os
from html import escape
from itertools import groupby
from pathlib import Path
from urllib.parse import quote

from reportgen.batch.output.manifest import Manifest, OutputFile
from reportgen.batch.output.revisions import kept_in
from reportgen.core.errors import Place, Problem
from reportgen.core.language import ENGLISH
from reportgen.core.messages import msg

FILE_NAME = "index.html"

_OURS = b'<!DOCTYPE html>\n<meta name="generator" content="reportgen">\n'
_SEAL = b'<meta name="sha256" content="%s">\n'
_HEAD = """<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>reportgen</title>
<style>
body { font: 15px/1.5 system-ui, sans-serif; margin: 2rem auto; max-width: 60rem; padding: 0 1rem }
table { border-collapse: collapse; width: 100% }
th, td { border-top: 1px solid #d3d9de; padding: .4rem 1rem .4rem 0 }
th, td { text-align: left; vertical-align: top }
th { width: 34% } small { color: #586169; font-weight: normal } a { margin-right: .4rem }
</style>
"""
_UNCONFIRMED = msg(
    "Do not use these files: they are from an earlier build, and the last one did not confirm "
    "their part. Correct its errors and build again."
)


def updated(out: Path, manifest: Manifest, notes: list[Problem]) -> bytes | None:
    """The page, unless it is there already or the name is taken by a user's own."""
    files = sorted(
        manifest.files.values(), key=lambda f: (f.number, f.tag or "", f.catalog or "", f.path)
    )
    projects = "".join(
        _project(out, number, list(own)) for number, own in groupby(files, lambda f: f.number)
    )
    page, path = _sealed((_HEAD + projects).encode()), out / FILE_NAME
    if not os.path.lexists(path):
        return page
    try:
        old = path.read_bytes().replace(b"\r\n", b"\n")  # as git may check it out
    except OSError:
        old = b""
    if _is_untouched(old):
        return None if old == page else page
    message = msg(
        "This page is not as reportgen wrote it, so it was left as it is. Move it away to get "
        "the index of the files."
    )
    notes.append(Problem(Place(path), message))
    return None


def _sealed(body: bytes) -> bytes:
    """With its own hash, by which a later build sees whether somebody has edited it."""
    return _OURS + _SEAL % hashlib.sha256(body).hexdigest().encode() + body


def _is_untouched(page: bytes) -> bool:
    if page.startswith(_OURS + _HEAD.encode()):  # version 0.1.0 wrote no seal
        return True
    return page == _sealed(page.removeprefix(_OURS).partition(b"\n")[2])


def _project(out: Path, number: str, files: list[OutputFile]) -> str:
    rows = (_subject(list(own)) for _, own in groupby(files, lambda file: (file.tag, file.catalog)))
    folder = files[0].path.partition("/")[0]
    kept = " ".join(
        f'<a href="{quote(folder)}/{quote(own.name)}/">{escape(own.name)}</a>'
        for own in kept_in(out / folder)
    )
    earlier = f"<p>Other revisions: {kept}</p>\n" if kept else ""
    return f"<h1>{escape(number)}</h1>\n<table>\n{''.join(rows)}</table>\n{earlier}"


def _label(file: OutputFile) -> str:
    return file.language if file.suffix == "pdf" else f"{file.language}.{file.suffix}"


def _subject(files: list[OutputFile]) -> str:
    first = files[0]
    named = (first.part or "").replace(" ", ": ", 1)
    part = f"<br><small>{escape(named)}</small>" if first.catalog else ""
    if any(file.unconfirmed for file in files):
        part += f'<br><strong style="color: #b3261e">{ENGLISH.text(_UNCONFIRMED)}</strong>'
    documents = "<br>".join(
        f"<code>{escape(document)}</code> "
        + " ".join(f'<a href="{quote(file.path)}">{escape(_label(file))}</a>' for file in own)
        for document, own in groupby(files, lambda file: file.document)
    )
    return f"<tr><th>{escape(first.tag or first.number)}{part}</th><td>{documents}</td></tr>\n"
