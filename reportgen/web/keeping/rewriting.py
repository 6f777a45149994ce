"""Write a changed project into the text that it came from. What is unchanged stays to the byte."""

import json
import re
import tempfile
import textwrap
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from reportgen.core.errors import InputError
from reportgen.reading.files.json_text import json_as_yaml
from reportgen.reading.words import plain
from reportgen.web.keeping.spans import Span, root_of
from reportgen.web.tree import Tree, as_yaml, dumped, read_tree

Edit = tuple[int, int, str]

_DRIVES_LAST = ("drives", "trains")


def rewritten(source: str, tree: Tree) -> str | None:
    """None if no such text reads back as `tree`."""
    if not source:
        return as_yaml(tree).decode()
    if json_as_yaml(source) is not None:
        is_same = _tree_of(source) == tree
        return source if is_same else json.dumps(tree, ensure_ascii=False, indent=2) + "\n"
    text = source.replace("\r\n", "\n").removesuffix("\n") + "\n"
    if (old := _tree_of(text)) is None:
        return None
    # A change to what has an anchor would also change its aliases: those are then written out.
    for spell_out in (False, True):
        edited = _Editor(text, spell_out).applied(old, tree)
        if _filled(_tree_of(edited)) == _filled(tree):
            return edited.replace("\n", "\r\n") if "\r\n" in source else edited
    return None


def _tree_of(text: str) -> Tree | None:
    with tempfile.TemporaryDirectory(prefix="reportgen-") as folder:
        (path := Path(folder, "project.yaml")).write_bytes(text.encode())
        try:
            return read_tree(path)
        except InputError:
            return None


def _filled(value: object) -> object:
    """A key without a value says as little as no key."""
    if isinstance(value, dict):
        return {name: own for name, child in value.items() if (own := _filled(child)) != ""} or ""
    return list(map(_filled, value)) if isinstance(value, list) else value


class _Editor:
    def __init__(self, text: str, spell_out: bool) -> None:
        self._text = text
        self._spell_out = spell_out

    def applied(self, old: Tree, new: Tree) -> str:
        text, root = self._text, root_of(self._text)
        edits = self._edits(root, old, new, root.start, 0)
        # Backwards, so that the places hold; and what was added at one place keeps its order.
        for start, end, own in sorted(edits, key=lambda edit: edit[:2])[::-1]:
            text = text[:start] + own + text[end:]
        return text

    def _edits(self, span: Span, old: Any, new: Any, start: int, column: int) -> Iterator[Edit]:
        """`start` is behind the colon or the dash, which is on a line indented to `column`."""
        has_aliases = self._spell_out and any(leaf.kind == "alias" for leaf in span.leaves())
        if old == new and not has_aliases:
            return
        is_alike = type(old) is type(new) and bool(new) and span.kind in ("list", "mapping")
        if is_alike and not span.in_brackets:
            yield from (self._list if span.kind == "list" else self._mapping)(span, old, new)
        elif is_alike and (inner := self._in_place(span, old, new)) is not None:
            yield from inner
        else:
            yield from self._replaced(span, old, new, start, column)

    def _in_place(self, span: Span, old: Any, new: Any) -> list[Edit] | None:
        """Between brackets, where the same keys or as many items stay."""
        if span.kind == "list":
            spans, names = span.children, list[Any](range(len(old)))
            is_same = len(old) == len(new)
        else:
            spans, names = span.children[1::2], [_name(key, old) for key, _ in span.pairs]
            is_same = {*names} == old.keys() == new.keys()
        if not is_same or any(own.start == own.end or own.kind == "alias" for own in spans):
            return None
        changed = ((own, name) for own, name in zip(spans, names, strict=True))
        return [(s.start, s.end, _in_line(new[n])) for s, n in changed if old[n] != new[n]]

    def _replaced(self, span: Span, old: Any, new: Any, start: int, column: int) -> Iterator[Edit]:
        text, end = self._text, max(start, span.end)
        begin = start + len(re.match(r"[ \t]*", text[start : start + 200])[0])  # type: ignore[index]
        if isinstance(old, str) and old and text.startswith(old, begin):
            end = max(end, begin + len(old))  # `Conveyor #3`
        comments = "".join(f"\n{' ' * column}{own}" for own in self._comments_in(span))
        if isinstance(new, str) or not new or span.in_brackets:
            written = _in_line(new) if span.in_brackets or not isinstance(new, str) else _alone(new)
            yield start, end, f" {written}".rstrip()
        else:
            yield start, end, ""
            comments += "\n" + _block(new, column + 2)
        yield self._line_end(end), self._line_end(end), comments

    def _comments_in(self, span: Span) -> Iterator[str]:
        position = span.start
        for start, end in (*((own.start, own.end) for own in span.leaves()), (span.end, 0)):
            yield from re.findall(r"#.*", self._text[position:start])
            position = end

    def _mapping(self, span: Span, old: Tree, new: Tree) -> Iterator[Edit]:
        column = self._column(span.children[0].start)
        names = [_name(key, old) for key, _ in span.pairs]
        kept = [name in new or (name == "<<" and not self._spell_out) for name in names]
        for (key, value), name, stays in zip(span.pairs, names, kept, strict=True):
            colon = self._text.index(":", key.end) + 1
            if not stays:
                yield self._removed(key.start, max(colon, value.end), with_heading=False)
            elif name != "<<":
                yield from self._edits(value, old[name], new[name], colon, column)
        merged = {n: v for n, v in old.items() if n not in names and not self._spell_out}
        added = {n: v for n, v in new.items() if n not in names and merged.get(n) != v}
        added |= dict.fromkeys(merged.keys() - new.keys(), "")
        # Keys of the project stand above its drives, which may run for pages.
        above = next((at for at, n in enumerate(names) if n in _DRIVES_LAST and not column), 0)
        for name, value in added.items():
            is_above = above and name not in (*_DRIVES_LAST, "overrides")
            end = self._line_end(span.pairs[above - 1][1].end if is_above else span.end)
            yield end, end, "\n" + _block({name: value}, column)

    def _list(self, span: Span, old: list[Any], new: list[Any]) -> Iterator[Edit]:
        dashes = [self._dash_of(item) for item in span.children]
        column = self._column(dashes[0])
        matcher = SequenceMatcher(None, [*map(_identity, old)], [*map(_identity, new)], False)
        for _, first, last, new_first, new_last in matcher.get_opcodes():
            paired = min(last - first, new_last - new_first)
            for at, value in enumerate(new[new_first : new_first + paired], start=first):
                yield from self._edits(span.children[at], old[at], value, dashes[at] + 1, column)
            for at in range(first + paired, last):
                yield self._removed(dashes[at], span.children[at].end, with_heading=True)
            if added := new[new_first + paired : new_last]:
                above = span.children[last - 1].end if last else dashes[0] - column - 1
                yield self._line_end(above), self._line_end(above), "\n" + _block(added, column)

    def _dash_of(self, item: Span) -> int:
        """It may stand on an earlier line."""
        lines = reversed([*re.finditer(r"(?m)^[ -]*-(?=\s)", self._text[: item.start + 1])])
        return next(line.end() - 1 for line in lines if line.end() <= item.start)

    def _removed(self, start: int, end: int, *, with_heading: bool) -> Edit:
        """With the comment beside it; `with_heading`, also with those right above it."""
        line = start - self._column(start)
        if self._text[line:start].strip() or not line:  # a dash stands before it
            return start, self._line_end(end), ""
        heading = re.search(r"(?:\n[ \t]*#.*)*\Z", self._text[max(0, line - 5000) : line - 1])
        return (
            line - 1 - (len(heading[0]) if heading and with_heading else 0),
            self._line_end(end),
            "",
        )

    def _column(self, index: int) -> int:
        return index - self._text.rfind("\n", 0, index) - 1

    def _line_end(self, index: int) -> int:
        return self._text.index("\n", index)


def _name(key: Span, mapping: Tree) -> str:
    return key.value if key.value in mapping else plain(key.value)


def _identity(item: object) -> str:
    return str(item["tag"]) if isinstance(item, dict) and "tag" in item else repr(item)


def _block(value: object, column: int) -> str:
    return textwrap.indent(dumped(value).rstrip("\n"), " " * column)


def _in_line(value: object) -> str:
    written = dumped([value], in_one_line=True).strip()[1:-1]
    return json.dumps(value, ensure_ascii=False) if "\n" in written else written


def _alone(text: str) -> str:
    written = dumped({"a": text}).removeprefix("a:").strip() if text else ""
    return json.dumps(text, ensure_ascii=False) if "\n" in written else written
