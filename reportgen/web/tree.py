"""A project as the page holds it, in texts, lists and mappings; and its way to YAML and back."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, ClassVar

import yaml

from reportgen.core.errors import InputError, Place, Problem
from reportgen.families.registry import AnyDrive
from reportgen.project.brand import Brand
from reportgen.project.header import Header, Revision
from reportgen.reading.context import Reading
from reportgen.reading.files.yaml_nodes import read_yaml
from reportgen.reading.nodes import Items, Node, Pairs, Scalar
from reportgen.reading.records import keys_of, named_nodes
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.values.text import Text
from reportgen.reading.words import plain

Tree = dict[str, Any]
Field = tuple[str | int, ...]
"""The way to a value, such as `("drives", 0, "power")`."""

_KINDS = {
    name: key.kind
    for record in (Revision, Brand, Header, AnyDrive)
    for name, key in keys_of(record).items()
}
USERS_KEYS = ("columns", "overrides", "words")
"""Their keys are headers, tags and names, which stay as they were typed."""


def read_tree(path: Path) -> Tree:
    """Raises `InputError` for what a mapping cannot hold: bad syntax or a repeated key."""
    problems: list[Problem] = []
    tree = _mapping(read_yaml(path, []), Reading(path), problems)
    if problems:
        raise InputError(*problems)
    return tree


def is_project(tree: Tree) -> bool:
    """Else it is a brand, or words."""
    return not tree.keys().isdisjoint(("number", "drives", "trains"))


def texts_in(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for child in value.values() if isinstance(value, dict) else value:
            yield from texts_in(child)


def _mapping(node: Pairs, reading: Reading, problems: list[Problem], of: str = "") -> Tree:
    typed = {plain(key): key for key in _typed_keys(node)}
    is_users = of in USERS_KEYS
    return {
        typed[name] if is_users else name: _value(
            child, "words" if of == "words" else "" if is_users else name, reading, problems
        )
        for name, child in named_nodes(node, typed, reading, problems).items()
    }


def _typed_keys(node: Pairs) -> Iterator[str]:
    yield from (key.text for key, _ in node.pairs)
    for source in node.merged:
        yield from _typed_keys(source)


def _value(node: Node, name: str, reading: Reading, problems: list[Problem]) -> object:
    if isinstance(node, Pairs):
        return _mapping(node, reading, problems, name)
    if isinstance(node, Items):
        return [_value(item, name, reading, problems) for item in node.items]
    if node.number:  # of JSON; a fourth decimal keeps 1.234 from reading as a thousand
        return re.sub(r"(\.[0-9]{3})$", r"\g<1>0", node.text)
    # Comments are dropped, but the `#3` of `Conveyor #3` is none.
    kind = _KINDS.get(name)
    return (kind if isinstance(kind, SingleValue) else Text()).whole_text(node, Place(), reading)


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    # To our reader every value is text, so that only the words for "nothing" need quotes.
    yaml_implicit_resolvers: ClassVar[dict[str, Any]] = {
        first: [entry for entry in entries if entry[0].endswith((":null", ":merge"))]
        for first, entries in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }

    def ignore_aliases(self, data: object) -> bool:
        return True


def as_yaml(tree: Tree) -> bytes:
    ordered = dict(sorted(tree.items(), key=lambda item: item[0] == "drives"))
    return dumped(ordered).encode()


def dumped(value: object, *, in_one_line: bool = False) -> str:
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": 100_000}
    return str(yaml.dump(value, Dumper=_Dumper, default_flow_style=in_one_line, **options))


class Fields:
    """Finds the field that a message is about, in a file that `as_yaml` wrote."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._keys: dict[tuple[int | None, str], Field] = {}
        self._mappings: dict[int | None, Field] = {}
        self._files: dict[str, Field] = {}
        self.root = read_yaml(path, [])
        self._visit(self.root, ())

    def at(self, place: Place) -> Field:
        if place.file != self._path:
            return self._naming(place)
        if (place.line, place.key) in self._keys:
            return self._keys[place.line, place.key]
        # A missing key is reported at the start of the mapping that lacks it.
        return (*self._mappings[place.line], place.key) if place.line in self._mappings else ()

    def mapping_at(self, place: Place) -> Field:
        return self._mappings.get(place.line, ())

    def _naming(self, place: Place) -> Field:
        """The field that names the file."""
        return self._files.get(place.file.name, ()) if place.file else ()

    def _visit(self, node: Node, field: Field) -> None:
        if isinstance(node, Scalar):
            self._files.setdefault(node.text.replace("\\", "/").rpartition("/")[2], field)
            return
        if isinstance(node, Items):
            for index, item in enumerate(node.items):
                self._visit(item, (*field, index))
            return
        self._mappings[node.line] = field
        for key, value in node.pairs:
            for line in (key.line, value.line):
                self._keys[line, key.text] = (*field, key.text)
            self._visit(value, (*field, key.text))
