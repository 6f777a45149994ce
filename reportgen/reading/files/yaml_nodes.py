"""Parse YAML into nodes whose scalars stay text.

PyYAML's typed loaders change values in silence (`058.1`, `12:1`, `NO`) and drop duplicate
keys, so the nodes are built from the parser's events.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import Message, msg
from reportgen.reading.files.json_text import exact_number, json_as_yaml
from reportgen.reading.files.text_file import read_text
from reportgen.reading.nodes import Items, Node, Pairs, Scalar

MAX_MEGABYTES = 2
MAX_DEPTH = 20
MAX_NODES = 200_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ODD_SPACE = re.compile("[\u00a0\u2007\u2009\u202f]")
_LINE_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_TIGHT_COMMENT = re.compile(r"[ \t]+#(?:[^\s#]| \d+\s*$)")
_TOO_DEEP = msg("The nesting is deeper than the limit of {limit}.", limit=MAX_DEPTH)
_NULLS = ("~", "null", "Null", "NULL")


def read_yaml(path: Path, notes: list[Problem], may_be_empty: bool = False) -> Pairs:
    """The top-level mapping of a YAML file."""
    text = with_plain_spaces(read_text(path, MAX_MEGABYTES, notes))
    from_json = json_as_yaml(text)
    composer = _Composer(path, from_json or text, is_json=from_json is not None)
    try:
        return composer.document(may_be_empty)
    except yaml.MarkedYAMLError as error:
        raise composer.syntax_error(error) from error
    except yaml.YAMLError as error:
        message = msg("The file holds characters that are not text. Save it as plain UTF-8 text.")
        raise InputError.at(Place(path), message) from error


def with_plain_spaces(text: str) -> str:
    """Pasted text carries no-break spaces, which YAML takes for letters."""
    return _ODD_SPACE.sub(" ", text)


class _Composer:
    def __init__(self, path: Path, text: str, *, is_json: bool) -> None:
        self._path = path
        self._is_json = is_json
        self._lines = _LINE_BREAK.split(text)
        self._events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._node_count = 0

    def document(self, may_be_empty: bool) -> Pairs:
        roots = [
            self._node(event, depth=1)
            for event in self._events
            if isinstance(event, yaml.NodeEvent)
        ]
        roots = [root for root in roots if not isinstance(root, Scalar) or root.text]
        if len(roots) > 1:
            message = msg("A second YAML document starts here. Put it in a file of its own.")
            raise self._error(roots[1].line, message)
        if may_be_empty and not roots:
            return Pairs(1)
        if not roots or not isinstance(roots[0], Pairs):
            message = msg(
                "The file has no `key: value` lines at its top level. "
                "`reportgen init` writes an example."
            )
            raise self._error(1, message)
        return roots[0]

    def syntax_error(self, error: yaml.MarkedYAMLError) -> InputError:
        line = min(error.problem_mark.line + 1 if error.problem_mark else 1, len(self._lines))
        if "depth" in (error.problem or ""):  # the parser's own limit, when it reads far ahead
            return self._error(line, _TOO_DEEP)
        if re.match(r"[ -]*\t", self._lines[line - 1]):
            return self._error(line, msg("The line is indented with a tab. Use spaces."))
        # An unclosed quote or bracket is found lines after the place to mend.
        if error.context_mark and re.search("quoted|flow|simple key", error.context or ""):
            line = error.context_mark.line + 1
        message = msg(
            "This is not valid YAML ({reason}). Check the indentation, put a space after each "
            "colon, and put quotes around text that has a colon or starts with a sign.",
            reason=error.problem,
        )
        return self._error(line, message)

    def _node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if depth > MAX_DEPTH:
            raise self._error(line, _TOO_DEEP)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", line)
        if event.tag and not event.tag.startswith("tag:yaml.org"):
            message = msg("YAML takes a leading `!` for a command. Put the text in quotes.")
            raise self._error(line, message)

        count_before = self._node_count
        self._count(1, line)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, line)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(line, list(self._children(depth)))
        else:
            node = self._pairs(line, depth, in_braces=event.flow_style and not self._is_json)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._node_count - count_before)
        return node

    def _children(self, depth: int) -> Iterator[Node]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield self._node(event, depth + 1)

    def _alias(self, anchor: str, line: int) -> Node:
        if anchor not in self._anchors:
            message = msg(
                "There is no anchor `&{name}` above this line. Add it, or put the text in quotes.",
                name=anchor,
            )
            raise self._error(line, message)
        node, size = self._anchors[anchor]
        self._count(size, line)
        return node

    def _scalar(self, event: Any, line: int) -> Scalar:
        if event.style:
            return Scalar(line, event.value)
        end = event.end_mark
        last = self._lines[end.line] if end.line < len(self._lines) else ""
        comment = last[end.column :].rstrip() if _TIGHT_COMMENT.match(last, end.column) else ""
        number = exact_number(event.value) if self._is_json else ""
        return Scalar(line, "" if event.value in _NULLS else event.value, comment, number=number)

    def _pairs(self, line: int, depth: int, *, in_braces: bool) -> Pairs:
        mapping = Pairs(line)
        children = self._children(depth)
        for key, value in zip(children, children, strict=True):
            if not isinstance(key, Scalar):
                message = msg("YAML takes braces and brackets for a list. Put the text in quotes.")
                raise self._error(key.line, message)
            if key.text == "<<":
                mapping.merged.extend(self._merge_sources(value))
            elif not (in_braces and _rejoin_decimal_comma(mapping, key, value)):
                mapping.pairs.append((key, value))
        return mapping

    def _merge_sources(self, value: Node) -> Iterator[Pairs]:
        for source in value.items if isinstance(value, Items) else [value]:
            if not isinstance(source, Pairs):
                raise self._error(value.line, msg("Expected `key: value` lines here."))
            yield source

    def _count(self, nodes: int, line: int) -> None:
        self._node_count += nodes
        if self._node_count > MAX_NODES:
            message = msg(
                "The file has more than the limit of {limit} values. Split it.", limit=MAX_NODES
            )
            raise self._error(line, message)

    def _error(self, line: int, message: Message) -> InputError:
        return InputError.at(Place(self._path, line), message)


def _rejoin_decimal_comma(mapping: Pairs, key: Scalar, value: Node) -> bool:
    """Mend `{power: 1,5 kW}`, which YAML splits into `power: 1` and a key `5 kW`."""
    if not (mapping.pairs and key.text[:1].isdigit() and isinstance(value, Scalar)):
        return False
    last_key, last_value = mapping.pairs[-1]
    if value.text or not (isinstance(last_value, Scalar) and last_value.text[-1:].isdigit()):
        return False
    mapping.pairs[-1] = (last_key, Scalar(last_value.line, f"{last_value.text},{key.text}"))
    return True
