"""Rows of label, symbol and value, for the tables of a drive's and a part's data."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from reportgen.core.messages import Marked, Message
from reportgen.documents.content.inputs import Input
from reportgen.mechanics.facts import Fact

Row = tuple[Message, str, object]


def input_rows(inputs: Iterable[Input | Mapping[str, Any]]) -> list[Row]:
    """Exported datasheets add inputs of their own, as mappings."""
    rows = []
    for given in inputs:
        own = given if isinstance(given, Mapping) else vars(given)
        value = Marked(own["value"], "*") if own["assumed"] else own["value"]
        rows.append((own["label"], "", value))
    return rows


def fact_rows(facts: Iterable[Fact], doubtful: Collection[str] = ()) -> list[Row]:
    """`doubtful` holds items of a catalogue's doubts.csv."""

    def value(fact: Fact) -> object:
        return Marked(fact.value, "†") if fact.item in doubtful else fact.value

    return [(fact.label, fact.symbol, value(fact)) for fact in facts]
