"""Find, load and calculate the projects of a build."""

import dataclasses
import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from reportgen.catalog import maker
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.documents.kinds.lookup import read_documents
from reportgen.families.registry import AnyDrive
from reportgen.project.brand import Brand
from reportgen.project.loading.project_file import read_project
from reportgen.project.project import Project
from reportgen.reading.files.yaml_nodes import read_yaml
from reportgen.reading.records import keys_of
from reportgen.reading.values.paths import NO_SUCH_FILE
from reportgen.reading.words import plain
from reportgen.selection.drives import Selection, select_project
from reportgen.selection.library import library_with

FROZEN_MARK = "FROZEN.txt"
"""In the folder of an earlier revision, which a build of the folders above it passes over."""
_SUFFIXES = (".yaml", ".yml")


def load_alone(path: Path) -> Project:
    """With the keys of every family and the names of every document."""
    return read_project(path, AnyDrive, read_documents)


def load_project(path: Path) -> Project:
    """With its previous revision."""
    project = load_alone(path)
    header = project.header
    if not header.previous:
        return project
    if not os.path.isfile(header.previous):  # noqa: PTH113 - takes an overlong name
        raise InputError(header.problem("previous", NO_SUCH_FILE))
    previous = load_alone(header.previous)
    if previous.header.revision == header.revision:
        message = msg(
            "That file has the same revision as this one. Name the one before it, or change "
            "`revision`."
        )
        raise InputError(header.problem("previous", message))
    return dataclasses.replace(project, previous=previous)


def select_all(
    paths: Iterable[Path], problems: list[Problem], notes: list[Problem]
) -> list[Selection]:
    """The projects that can be read; what is wrong with the others goes to `problems`."""
    selections: dict[str, Selection] = {}
    files = {file.resolve(): file for path in paths for file in _files(path, problems)}
    projects, faults = [], {}
    for file in files.values():
        try:
            project = load_project(file)
            projects.append((file, project, library_with(project.header.catalogs)))
        except InputError as error:
            faults[file] = error.problems
    # A folder may also hold the files that its projects name, such as their words.
    named = {file.resolve() for _, own, _ in projects for file in own.files}
    for file, own_faults in faults.items():
        problems += () if file.resolve() in named or _is_brand_file(file) else own_faults
    replaced = {(own.number, own.previous.path.resolve()) for _, own, _ in projects if own.previous}
    for file, project, catalogs in projects:
        if (project.number, file.resolve()) in replaced:
            continue
        if not project.drives:  # more likely a bad export than a wish to remove every file
            notes += project.notes
            message = msg("The list has no drives, so nothing was built or removed. Add them.")
            problems.append(Problem(Place(file), message))
        elif first := selections.get(project.number):
            message = msg(
                "{file} has the same number. Give each project its own.",
                file=str(first.project.path),
            )
            problems.append(project.header.problem("number", message))
        else:
            selections[project.number] = select_project(project, catalogs)
    return list(selections.values())


def _files(path: Path, problems: list[Problem]) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = list(_projects_in(path))
    if not found:
        message = msg("The folder has no project file. `reportgen init` writes one.")
        problems.append(Problem(Place(path), message))
    return found


def _projects_in(folder: Path) -> Iterator[Path]:
    frozen = {mark.parent for mark in folder.rglob(FROZEN_MARK)} - {folder}
    for file in sorted(folder.rglob("*")):
        hidden = any(part.startswith((".", "~$")) for part in file.relative_to(folder).parts)
        is_project = file.suffix.lower() in _SUFFIXES and file.name != maker.FILE_NAME
        if is_project and not hidden and frozen.isdisjoint(file.parents) and file.is_file():
            yield file


def _is_brand_file(file: Path) -> bool:
    """Projects may keep the brand file that they share beside them."""
    try:
        return all(plain(key.text) in keys_of(Brand) for key, _ in read_yaml(file, []).pairs)
    except InputError:
        return False
