"""Read a mapping into a dataclass whose fields describe their own keys."""

import dataclasses
import inspect
import keyword
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, TypeVar

from reportgen.core.errors import BadValueError, InputError, Place, Problem, shortened
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.reading.context import Reading
from reportgen.reading.files.yaml_nodes import read_yaml
from reportgen.reading.nodes import Items, Node, Pairs, Scalar
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.numbers import NumberReader
from reportgen.reading.values.paths import FileName
from reportgen.reading.words import plain, suggestion


@dataclass(frozen=True)
class Key:
    """The one description of an input key: validation, documents and docs derive from it."""

    kind: ValueKind
    label: Message
    help: str
    default: object = None
    after: str = ""
    """In a subclass, the inherited key that this one and the next ones are listed after."""
    displaces: tuple[str, ...] = ()
    """Defaults that state the same thing in another way."""
    prominent: bool = False
    """Whether a form shows it at once."""
    describes: bool = False
    """Whether it only tells of the drive. Any other key is a demand on the part."""
    prints_default: bool = False
    """Whether a sheet lists its default among the inputs."""


def key(kind: ValueKind, label: Message, help: str, default: object = None, **traits: Any) -> Any:
    # A digest of a record's repr tells when to rebuild, and must not depend on its folder.
    return field(
        default=default,
        repr=not isinstance(kind, FileName),
        metadata={"key": Key(kind, label, help, default, **traits)},
    )


@dataclass(frozen=True)
class Entry:
    """A value as the user gave it: a quantity still has the unit that was typed."""

    value: object
    place: Place
    inherited: bool = False
    """Whether it comes from the project's defaults."""
    computed: bool = False
    """Whether it was worked out from what the user gave, so that its last digits mean nothing."""
    assumed: bool = False
    """Whether it is our estimate."""
    corrected: bool = False
    """Whether an answer or an override put it in place of the drive's own."""


@dataclass(frozen=True, kw_only=True)
class Record:
    place: Place = field(default=Place(), compare=False, repr=False)
    given: Mapping[str, Entry] = field(default_factory=dict, compare=False, repr=False)
    """The keys that the user gave. The other fields hold their defaults."""

    @property
    def declared(self) -> dict[str, Key]:
        """The keys that it can have."""
        return keys_of(type(self))

    def place_of(self, name: str) -> Place:
        if name in self.given:
            return self.given[name].place
        return dataclasses.replace(self.place, key=name, value="")

    def problem(self, name: str, message: Message) -> Problem:
        return Problem(self.place_of(name), message)


R = TypeVar("R", bound=Record)


def keys_of(record: type) -> dict[str, Key]:
    """In the order in which sheets, forms and docs list them."""
    return _listed_keys(record)


@cache
def _listed_keys(record: type) -> dict[str, Key]:
    keys = {_key_name(f.name): f.metadata["key"] for f in dataclasses.fields(record) if f.metadata}
    order: list[str] = []
    for declaring in reversed(record.__mro__):
        position = len(order)
        for name in filter(keys.__contains__, map(_key_name, inspect.get_annotations(declaring))):
            if keys[name].after:
                position = order.index(keys[name].after) + 1
            order.insert(position, name)
            position += 1
    return {name: keys[name] for name in order}


def _key_name(field_name: str) -> str:
    """The key `class` is the field `class_`."""
    return field_name.removesuffix("_")


@dataclass
class Entries:
    """What was read from one mapping, and what could not be."""

    place: Place
    given: dict[str, Entry] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    unreadable: set[str] = field(default_factory=set)

    def record(self, record: type[R]) -> R:
        values: dict[str, Any] = {
            name + "_" * keyword.iskeyword(name): _plain(entry.value)
            for name, entry in self.given.items()
        }
        return record(place=self.place, given=self.given, **values)


def _plain(value: object) -> object:
    """Quantities as numbers in their base unit."""
    if type(value) is tuple:
        return tuple(map(_plain, value))
    return value.in_base_unit if isinstance(value, Quantity) else value


def named_nodes(
    mapping: Pairs, known: Collection[str], reading: Reading, problems: list[Problem]
) -> dict[str, Node]:
    """The values of the known keys. Unknown and repeated keys go to `problems`."""
    nodes: dict[str, Node] = {}
    lines: dict[str, int] = {}
    for typed, node in mapping.pairs:
        name = plain(typed.text)
        if name in known and name not in nodes:
            nodes[name], lines[name] = node, typed.line
            continue
        if name in nodes:
            message = msg(
                "This key is also on line {line}. Remove one of the two.", line=str(lines[name])
            )
        else:
            remedy = suggestion(shortened(typed.text), known)
            message = msg("This key is not known. {remedy}", remedy=remedy)
        problems.append(Problem(Place(reading.path, typed.line, typed.text), message))
    for source in mapping.merged:
        for name, node in named_nodes(source, known, reading, problems).items():
            nodes.setdefault(name, node)
    return nodes


def read_entries(
    record: type, nodes: Mapping[str, Node], entries: Entries, reading: Reading
) -> None:
    keys = keys_of(record)
    for name, node in nodes.items():
        place = reading.place(node, name)
        if entries.place.sheet:
            place = dataclasses.replace(place, sheet=entries.place.sheet)
        try:
            value = keys[name].kind.read(node, place, reading)
        except BadValueError as error:
            entries.problems.append(Problem(place, error.message))
            entries.unreadable.add(name)
        except InputError as error:
            entries.problems.extend(error.problems)
            entries.unreadable.add(name)
        else:
            if value is not None:
                entries.given[name] = Entry(value, place)


def read_mapping(record: type, node: Node, name: str, reading: Reading) -> Entries:
    """Read the keys of `record` from a node that stands under the key `name`."""
    sheet = node.sheet if isinstance(node, Pairs) else ""
    entries = Entries(Place(reading.path, node.line, name, in_table=reading.in_table, sheet=sheet))
    if isinstance(node, Pairs):
        nodes = named_nodes(node, keys_of(record), reading, entries.problems)
        read_entries(record, nodes, entries, reading)
    else:
        entries.problems.append(Problem(entries.place, msg("Expected `key: value` lines here.")))
        entries.unreadable.update(keys_of(record))
    return entries


def is_blank(node: Node) -> bool:
    return isinstance(node, Scalar) and not node.text.strip()


@dataclass(frozen=True)
class Group(ValueKind):
    """A key whose value is a mapping with keys of its own."""

    record: type[Record]
    required: bool = False
    """Whether it needs all of its keys."""

    def read(self, node: Node, place: Place, reading: Reading) -> Record | None:
        if is_blank(node):
            return None
        record: type = self.record
        entries = read_mapping(record, node, place.key, reading)
        if entries.problems:
            raise InputError(*entries.problems)
        missing = keys_of(record).keys() - entries.given.keys()
        if self.required and missing:
            raise BadValueError(msg("Add the missing keys: {keys}.", keys=tuple(sorted(missing))))
        return entries.record(self.record)


class GroupOrFile(Group):
    """Such a mapping, or the path of a YAML file that holds it and that projects can share."""

    def read(self, node: Node, place: Place, reading: Reading) -> Record | None:
        path = FileName().read(node, place, reading) if isinstance(node, Scalar) else None
        if path is None:
            return super().read(node, place, reading)
        own = Reading(path, NumberReader(reading.numbers.decimal_mark), files=reading.files)
        try:
            record = super().read(read_yaml(path, own.notes), place, own)
        except InputError as error:
            raise InputError(*map(_included, error.problems)) from None
        finally:
            reading.notes.extend(map(_included, own.notes))
        if record is None:
            return None
        given = {name: _included(entry) for name, entry in record.given.items()}
        return dataclasses.replace(_included(record), given=given)


Placed = TypeVar("Placed", Problem, Entry, Record)


def _included(item: Placed) -> Placed:
    return dataclasses.replace(item, place=dataclasses.replace(item.place, is_included=True))


@dataclass(frozen=True)
class Groups(ValueKind):
    """A list of such mappings."""

    item: Group
    example: str = "[a, b]"

    def read(self, node: Node, place: Place, reading: Reading) -> tuple[Record, ...] | None:
        if is_blank(node):
            return None
        if not isinstance(node, Items):
            message = msg("Expected a list here, such as {example}.", example=self.example)
            raise BadValueError(message)
        return tuple(filter(None, (self.item.read(item, place, reading) for item in node.items)))
