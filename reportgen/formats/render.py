"""From a document to the bytes of one file, by the writer of its format."""

import dataclasses
import importlib
from collections.abc import Callable

from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.language import Untranslated, noting_untranslated
from reportgen.core.messages import msg
from reportgen.documents.page import Page
from reportgen.documents.print_setup import PrintSetup
from reportgen.formats.written import Written

_WRITERS = {
    "pdf": "reportgen.formats.pdf.writer",
    "docx": "reportgen.formats.docx.writer",
    "dxf": "reportgen.formats.dxf.writer",
    "xlsx": "reportgen.formats.xlsx.writer",
}
"""By suffix, the module with its `write`. Each is loaded when it is needed: they are slow."""


def writer_of(suffix: str) -> Callable[..., Written]:
    write: Callable[..., Written] = importlib.import_module(_WRITERS[suffix]).write
    return write


def render(page: Page, suffix: str, **more: object) -> Written:
    """`more` goes to the writer."""
    with noting_untranslated() as untranslated:
        written = writer_of(suffix)(page, **more)
    notes = (*written.notes, *_notes_on(untranslated, page.setup))
    return dataclasses.replace(written, notes=notes)


def _notes_on(untranslated: Untranslated, setup: PrintSetup) -> tuple[Problem, ...]:
    """English may stand on a page in another language only where the user had no text to translate.

    Raises `InputError` for the others.
    """
    notes, problems = {}, []
    for code, text in untranslated:
        if text in setup.language(code).own.awaited:
            notes[code] = english_note(setup, code)
        else:
            message = msg("The translation of this text is missing: {text}", text=text)
            problems.append(Problem(_translation(setup, code), message))
    if problems:
        raise InputError(*problems)
    return tuple(notes.values())


def english_note(setup: PrintSetup, code: str) -> Problem:
    message = msg(
        "Texts that are newer than this file were printed in English. Add them with "
        "`reportgen locale update` and translate them."
    )
    return Problem(_translation(setup, code), message)


def _translation(setup: PrintSetup, code: str) -> Place:
    folder = setup.header.locales
    return Place(folder / f"{code}.po" if folder else None, key=code)
