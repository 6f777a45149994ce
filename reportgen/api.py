"""The commands, as Python functions."""

import json
from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from reportgen.batch.build import BuildReport, build_batch
from reportgen.batch.options import Options, listed
from reportgen.batch.sources import load_project
from reportgen.core.errors import Place
from reportgen.core.language import language
from reportgen.formats.json_data import selection_data
from reportgen.formats.pdf.choice import read_engine
from reportgen.project.loading.outputs import read_languages
from reportgen.project.project import Project
from reportgen.selection.drives import Selection, select_project
from reportgen.selection.library import library_with

StrPath = str | PathLike[str]


def load(path: StrPath) -> Project:
    """Read a project file. A fault outside its drives raises `InputError`."""
    return load_project(Path(path))


def select(project: Project) -> Selection:
    """Calculate every drive. A bad drive has the status `invalid` and raises nothing."""
    return select_project(project, library_with(project.header.catalogs))


def to_json(selection: Selection, lang: str = "en") -> str:
    """The text that `reportgen select --json` prints."""
    (code,) = read_languages([lang], None, Place(key="lang"))
    return json.dumps(selection_data(selection, language(code)), ensure_ascii=False, indent=2)


def build(
    paths: StrPath | Iterable[StrPath],
    out: StrPath = "out",
    *,
    languages: str | Iterable[str] = (),
    documents: str | Iterable[str] = (),
    jobs: int = 1,
    force: bool = False,
    draft: bool = False,
    pdfa: bool = False,
    engine: str | None = None,
    formats: str | Iterable[str] = (),
) -> BuildReport:
    """Write the documents of project files, or of folders of them.

    Bad projects and drives are listed in the report and stop no others.
    """
    options = Options(
        Path(out),
        listed(languages),
        listed(documents),
        jobs,
        force,
        draft,
        pdfa,
        engine=read_engine(engine or "", pdfa),
        formats=listed(formats),
    )
    given = [paths] if isinstance(paths, str | PathLike) else paths
    return build_batch([Path(path) for path in given], options)
