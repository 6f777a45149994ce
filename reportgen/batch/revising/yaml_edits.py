"""Change a few values of a user's YAML or JSON, and leave its comments and its layout alone."""

import json
import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import yaml

from reportgen.reading.files.yaml_nodes import with_plain_spaces
from reportgen.reading.words import plain

_NEW_KEYS_FOLLOW = ("previous", "revision", "number")
_NEEDS_NO_QUOTES = re.compile(r"(?!null$)\w[\w./-]*", re.IGNORECASE)


def with_value(text: str, key: str, value: str) -> str:
    """A top-level key, changed or added."""
    root = _parsed(text)
    return _with_source(text, root, key, _written(value, root))


def with_row(text: str, key: str, row: Mapping[str, str]) -> str:
    """One more row in the list of a top-level key."""
    root = _parsed(text)
    pairs = (f"{_written(name, root)}: {_written(value, root)}" for name, value in row.items())
    source = "{" + ", ".join(pairs) + "}"
    rows = _pair(root, key)[1]
    if not isinstance(rows, yaml.SequenceNode) or not rows.value:
        as_block = f"\n{' ' * root.start_mark.column}  - {source}"
        return _with_source(text, root, key, f"[{source}]" if root.flow_style else as_block)
    end = _end_of(rows.value[-1], text)
    if rows.flow_style:
        return f"{text[:end]}, {source}{text[end:]}"
    end = _end_of_line(text, end)
    return f"{text[:end]}\n{' ' * rows.start_mark.column}- {source}{text[end:]}"


def with_texts_replaced(text: str, replacement: Callable[[str], str | None]) -> str:
    """Wherever they stand."""
    root = _parsed(text)
    nodes = {node.start_mark.index: node for node in _scalars(root)}
    for start, node in sorted(nodes.items(), reverse=True):
        if (new := replacement(node.value)) is not None:
            text = text[:start] + _written(new, root) + text[_end_of(node, text) :]
    return text


def _parsed(text: str) -> Any:
    """Its nodes know where they stand in `text`."""
    spaced = with_plain_spaces(text.replace("\t", " "))
    documents = yaml.compose_all(spaced, yaml.SafeLoader)
    return next(own for own in documents if isinstance(own, yaml.MappingNode))


def _pair(root: Any, key: str) -> tuple[Any, Any]:
    return next((pair for pair in root.value if plain(pair[0].value) == key), (None, None))


def _with_source(text: str, root: Any, key: str, source: str) -> str:
    name, old = _pair(root, key)
    gap = "" if source.startswith("\n") else " "
    if name:
        colon = text.index(":", name.end_mark.index) + 1
        is_alias = old.start_mark.index < colon
        alias = re.compile(r"\s*\*[^\s,}]+").match(text, colon) if is_alias else None
        end = alias.end() if alias else max(colon, _end_of(old, text))
        return text[:colon] + gap + source + text[end:]
    if root.flow_style:
        start = root.start_mark.index + 1
        return f"{text[:start]}{_written(key, root)}: {source}, {text[start:]}"
    above = next(filter(None, (_pair(root, own)[1] for own in _NEW_KEYS_FOLLOW)), root.value[0][1])
    end = _end_of_line(text, _end_of(above, text))
    return f"{text[:end]}\n{' ' * root.start_mark.column}{key}:{gap}{source}{text[end:]}"


def _end_of(node: Any, text: str) -> int:
    """A block's own end lies beyond the comments and the blank lines that follow it."""
    while not isinstance(node, yaml.ScalarNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    return len(text[: node.end_mark.index].rstrip())


def _end_of_line(text: str, index: int) -> int:
    return (text + "\n").index("\n", index)


def _scalars(node: Any) -> Iterator[Any]:
    if isinstance(node, yaml.ScalarNode):
        yield node
        return
    for child in node.value:
        yield from _scalars(child[1] if isinstance(node, yaml.MappingNode) else child)


def _written(value: str, root: Any) -> str:
    is_plain = not root.flow_style and _NEEDS_NO_QUOTES.fullmatch(value)
    return value if is_plain else json.dumps(value, ensure_ascii=False)
