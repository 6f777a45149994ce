"""Where each value of a YAML text stands."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

from reportgen.reading.files.yaml_nodes import with_plain_spaces


@dataclass
class Span:
    kind: Literal["text", "list", "mapping", "alias"]
    start: int
    end: int
    """Before the comments and the blank lines that follow it."""
    value: str = ""
    in_brackets: bool = False
    children: list["Span"] = field(default_factory=list)
    """Of a mapping, keys and values in turn."""

    @property
    def pairs(self) -> list[tuple["Span", "Span"]]:
        return list(zip(self.children[::2], self.children[1::2], strict=True))

    def leaves(self) -> Iterator["Span"]:
        if self.kind in ("text", "alias"):
            yield self
        for child in self.children:
            yield from child.leaves()


def root_of(text: str) -> Span:
    events = iter(yaml.parse(with_plain_spaces(text.replace("\t", " ")), yaml.SafeLoader))
    first = next(event for event in events if isinstance(event, yaml.MappingStartEvent))
    return _span(first, events, text)


def _span(event: Any, events: Iterator[Any], text: str) -> Span:
    start, end = event.start_mark.index, event.end_mark.index
    if isinstance(event, yaml.AliasEvent):
        return Span("alias", start, end)
    if isinstance(event, yaml.ScalarEvent):
        return Span("text", start, start + len(text[start:end].rstrip()), event.value)
    is_list = isinstance(event, yaml.SequenceStartEvent)
    span = Span("list" if is_list else "mapping", start, end, in_brackets=bool(event.flow_style))
    while not isinstance(inner := next(events), yaml.CollectionEndEvent):
        span.children.append(_span(inner, events, text))
    last: Any = inner
    span.end = last.end_mark.index if span.in_brackets else span.children[-1].end
    return span
