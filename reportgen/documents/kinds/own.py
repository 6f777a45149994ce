"""A user's own document, as its template declares it. See docs/customising.md."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from jinja2 import Environment, TemplateSyntaxError, nodes

from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.documents.content.prices import unpriced
from reportgen.documents.kinds.built_in import TABLES
from reportgen.documents.kinds.kind import TEMPLATE_SUFFIX, DocumentKind, Scope
from reportgen.documents.print_setup import read_templates
from reportgen.families.result import Result
from reportgen.offer.positions import first_to_order
from reportgen.project.header import Header

_SCOPE, _PRICES = "document_scope", "document_prices"
_CHOICES: dict[str, dict[object, str]] = {
    _SCOPE: {"project": '"project"', "part": '"part"'},
    _PRICES: {True: "true", False: "false"},
}
"""Each variable's values, with the way to write them."""

Settings = dict[str, tuple[object, Place]]


def own_kind(name: str, folder: Path) -> DocumentKind:
    settings: Settings = {}
    for file, tree in _with_parents(name + TEMPLATE_SUFFIX, folder):
        settings = _settings_in(tree, file) | settings
    scope, _ = settings.get(_SCOPE, ("part", Place()))
    prices, place = settings.get(_PRICES, (False, Place()))
    kind = DocumentKind(name, name.replace("_", " ").capitalize(), None)
    if name == TABLES.name:  # the first release lent it this title and number
        kind = DocumentKind(name, TABLES.label, TABLES.number)
    if scope == "project":
        data = None if prices else _without_prices
        return dataclasses.replace(kind, scope=Scope.PROJECT, commercial=bool(prices), data=data)
    if prices:
        message = msg(
            "Only a document of the whole project gets the prices. Add {line}.",
            line=_line(_SCOPE, '"project"'),
        )
        raise InputError.at(place, message)
    return kind


def _with_parents(name: str, folder: Path) -> Iterator[tuple[Path, nodes.Template]]:
    """The template, then those of the same folder that it extends."""
    unread = dict(read_templates(folder))
    while name in unread:
        try:
            tree = Environment().parse(unread.pop(name).decode("utf-8-sig", "replace"))
        except TemplateSyntaxError as error:
            message = msg("The template fails here ({reason}). Correct it.", reason=error.message)
            raise InputError.at(Place(folder / name, error.lineno), message) from None
        yield folder / name, tree
        extends = tree.find(nodes.Extends)
        parent = extends.template if extends else None
        name = str(parent.value) if isinstance(parent, nodes.Const) else ""


def _settings_in(tree: nodes.Template, file: Path) -> Settings:
    """They decide what the template is run with, so they are read without running it."""
    settings: Settings = {}
    for node in tree.find_all((nodes.Assign, nodes.AssignBlock)):
        assert isinstance(node, nodes.Assign | nodes.AssignBlock)
        name = node.target.name if isinstance(node.target, nodes.Name) else ""
        if name in _CHOICES:
            place = Place(file, node.lineno, name)
            given = node.node if isinstance(node, nodes.Assign) else None
            at_top = any(node is own for own in tree.body)
            if not (at_top and isinstance(given, nodes.Const) and given.value in _CHOICES[name]):
                message = msg(
                    "Write one of these, outside any block or condition: {lines}.",
                    lines=tuple(_line(name, text) for text in _CHOICES[name].values()),
                )
                raise InputError.at(place, message)
            settings[name] = given.value, place
    return settings


def _line(name: str, value: str) -> str:
    return f"`{{% set {name} = {value} %}}`"


def _without_prices(_header: Header, results: Sequence[Result]) -> Mapping[str, object]:
    bare = tuple(
        dataclasses.replace(
            own,
            drive=own.drive and unpriced(own.drive),
            unsized=own.unsized and unpriced(own.unsized),
        )
        for own in results
    )
    return {"results": bare, "ordered": first_to_order(bare)}
