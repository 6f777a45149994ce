"""The frozen release's files, and the few internals that its tests need."""

import json
import shutil

from typer.testing import CliRunner

from reportgen.cli import app
from reportgen.core import resources
from reportgen.core.messages import Message
from reportgen.documents.kinds import lookup
from reportgen.documents.kinds.built_in import BUILT_IN, DOCUMENTS
from reportgen.documents.kinds.kind import DocumentKind, Scope
from reportgen.families.registry import AnyDrive
from reportgen.formats.pdf import binder, layout, trimming
from reportgen.formats.pdf.engine import Pdf
from reportgen.project.loading import drive_list
from reportgen.project.values import price_list
from reportgen.reading.logs import headings as log_header
from tests.support import ROOT, vocabularies

RELEASED = ROOT / "tests" / "released"


def expected(name):
    return json.loads((RELEASED / "expected" / name).read_text("utf-8"))


def copy_of(name, folder):
    return shutil.copytree(RELEASED / name, folder / name)


def command(*arguments):
    """A command in this process, which is quicker and sees a test's patches."""
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def write_html_for_pdf(monkeypatch):
    """A build then writes each document's HTML, at a twentieth of the cost. No parts are bound."""

    def front_only(_cover, render_front, parts, trimmed, _guess):
        for index in range(len(parts)):
            trimmed(index)
        return render_front([binder.Entry("part", p.chapter, p.page.title, 2) for p in parts])

    monkeypatch.setattr(layout, "render_pdf", lambda html, *_: Pdf(html.encode(), 1))
    monkeypatch.setattr(trimming, "trimmed", lambda data, numbered: Pdf(data, 1))
    monkeypatch.setattr(binder, "bind", front_only)


def add_built_in_document(monkeypatch, folder, name, title):
    """As a later release would: a document of the whole project, with a template and a number."""
    templates = shutil.copytree(resources.TEMPLATES, folder / "built-in")
    body = '{% extends "base.html.j2" %}{% block body %}<p>Plan of all drives</p>{% endblock %}'
    (templates / f"{name}.html.j2").write_text(body, "utf-8")
    monkeypatch.setattr(resources, "TEMPLATES", templates)
    monkeypatch.setitem(BUILT_IN, name, DocumentKind(name, Message(title), 13, Scope.PROJECT))
    monkeypatch.setattr(lookup, "DOCUMENTS", DOCUMENTS.extended({name: Message(title)}))


def key_of_word(group, word):
    """What a word stands for among a group of `expected/words.json`."""
    columns = {
        "drive_columns": drive_list.drive_subject(AnyDrive, {}).names,
        "price_columns": price_list._COLUMNS,
        "log_columns": log_header._NAMES,
    }
    return (columns.get(group) or vocabularies()[group.upper()]).find(word)
