"""Entries of a catalog.yaml that its author names, such as the steps of a calculation."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.messages import Wording, msg
from reportgen.mechanics.expression import NAME
from reportgen.project.values.in_languages import InLanguages
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Node, Pairs, Scalar
from reportgen.reading.records import Record, is_blank, key, read_mapping
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.text import Text

_TITLE = InLanguages(text=Text(80))
_BAD_NAME = msg("A name has Latin letters, digits and `_`, and starts with a letter.")


@dataclass(frozen=True, kw_only=True)
class Named(Record):
    name: str = ""
    title: Wording | None = key(
        _TITLE, msg("Title"), "A text, or one for each language as `{en: …, pt: …}`."
    )


@dataclass(frozen=True)
class ByName(ValueKind):
    """A mapping of names, whose case counts, to records."""

    record: type[Named]
    short: str
    """The key that a lone text stands for."""

    def read(self, node: Node, place: Place, reading: Reading) -> tuple[Named, ...] | None:
        if is_blank(node):
            return None
        if not isinstance(node, Pairs):
            raise BadValueError(msg("Expected `key: value` lines here."))
        records: dict[str, Named] = {}
        problems: list[Problem] = []
        for name, value in _all_pairs(node):
            own = Place(reading.path, name.line, name.text)
            entries = read_mapping(self.record, self._as_pairs(value), name.text, reading)
            problems += entries.problems
            if not NAME.fullmatch(name.text):
                problems.append(Problem(own, _BAD_NAME))
            elif name.text in records:
                line = str(records[name.text].place.line)
                twice = msg("This key is also on line {line}. Remove one of the two.", line=line)
                problems.append(Problem(own, twice))
            records[name.text] = replace(entries.record(self.record), name=name.text, place=own)
        if problems:
            raise InputError(*problems)
        return tuple(records.values())

    def _as_pairs(self, node: Node) -> Node:
        if isinstance(node, Scalar):
            return Pairs(node.line, [(Scalar(node.line, self.short), node)])
        return _with_whole_formulas(node) if isinstance(node, Pairs) else node


def _all_pairs(node: Pairs) -> Iterator[tuple[Scalar, Node]]:
    seen = {name.text for name, _ in node.pairs}
    for source in node.merged:
        for name, value in _all_pairs(source):
            if name.text not in seen:
                seen.add(name.text)
                yield name, value
    yield from node.pairs


def _with_whole_formulas(node: Pairs) -> Pairs:
    """In braces, YAML takes the `b)` of `{formula: max(a, b)}` for a key."""
    pairs: list[tuple[Scalar, Node]] = []
    for name, value in node.pairs:
        last = pairs[-1][1] if pairs else None
        if isinstance(last, Scalar) and is_blank(value) and _is_open(last.text):
            pairs[-1] = pairs[-1][0], Scalar(last.line, f"{last.text}, {name.text}")
        else:
            pairs.append((name, value))
    return replace(node, pairs=pairs)


def _is_open(text: str) -> bool:
    return text.count("(") > text.count(")")
