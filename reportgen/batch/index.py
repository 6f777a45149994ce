"""`index.html`: a page of links to everything that the manifest lists."""

from html import escape
from itertools import groupby
from pathlib import Path
from urllib.parse import quote

from reportgen.batch.manifest import Manifest, OutputFile

FILE_NAME = "index.html"

_OURS = '<!DOCTYPE html>\n<meta name="generator" content="reportgen">\n'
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


def updated(out: Path, manifest: Manifest) -> bytes | None:
    """The page, unless it is there already or the name is taken by a user's own."""
    files = sorted(
        manifest.files.values(), key=lambda f: (f.number, f.tag or "", f.catalog or "", f.path)
    )
    projects = "".join(
        _project(number, list(own)) for number, own in groupby(files, lambda f: f.number)
    )
    page = (_OURS + _HEAD + projects).encode()
    try:
        old = (out / FILE_NAME).read_bytes()
    except OSError:
        return page
    return page if old.startswith(_OURS.encode()) and old != page else None


def _project(number: str, files: list[OutputFile]) -> str:
    rows = (_subject(list(own)) for _, own in groupby(files, lambda file: (file.tag, file.catalog)))
    return f"<h1>{escape(number)}</h1>\n<table>\n{''.join(rows)}</table>\n"


def _subject(files: list[OutputFile]) -> str:
    first = files[0]
    named = (first.part or "").replace(" ", ": ", 1)
    part = f"<br><small>{escape(named)}</small>" if first.catalog else ""
    documents = "<br>".join(
        f"<code>{escape(document)}</code> "
        + " ".join(f'<a href="{quote(file.path)}">{escape(file.language)}</a>' for file in own)
        for document, own in groupby(files, lambda file: file.document)
    )
    return f"<tr><th>{escape(first.tag or first.number)}{part}</th><td>{documents}</td></tr>\n"
