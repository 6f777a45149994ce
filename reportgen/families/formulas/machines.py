"""machines.csv: the maker's list of driven machines, and how hard each is on a coupling."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from reportgen.catalog.table import Row, Table
from reportgen.core.errors import BadValueError, InputError, Problem
from reportgen.core.messages import Wording, msg
from reportgen.families.formulas.columns import Column, headers_of, known_column, own_column
from reportgen.families.formulas.terms import DRIVE_TERMS, Value
from reportgen.families.formulas.units import split_header
from reportgen.project.machines.library import MACHINES
from reportgen.project.values.choices import LOAD_CLASSES
from reportgen.reading.words import plain, suggestion

FILE_NAME = "machines.csv"
_DESCRIBING = ("group", "machine", "keys", "refer", "assumed")
_DRIVE_KEYS = ("load_class", "hours_per_day", "service_factor")
_CLASSES = tuple(LOAD_CLASSES.names)
_EXCEPTION = re.compile(r"\b(?:not|except)\b[^:]*")
_FILLERS = frozenset({"and", "or", "etc"})

Words = frozenset[str]


def _words(name: str) -> Words:
    """Whatever their order, number and punctuation."""
    words = re.findall(r"[^\W_]+", plain(name))
    return frozenset(re.sub(r"(?<=ss|sh|ch)es$|(?<!s)s$", "", word) for word in words) - _FILLERS


@dataclass(frozen=True)
class Machine:
    group: str
    name: str
    keys: tuple[str, ...]
    """Those of our machines that this row covers."""
    values: Mapping[str, Value]
    refer: bool
    """Whether the maker wants to be asked."""
    assumed: bool

    @property
    def full_name(self) -> str:
        return ": ".join(filter(None, (self.group, self.name)))

    @cached_property
    def words(self) -> tuple[Words, Words]:
        """Of its group and of its name, without what they exclude: "Generators - not welding"."""
        return _words(_EXCEPTION.sub("", self.group)), _words(_EXCEPTION.sub("", self.name))


@dataclass(frozen=True)
class Machines:
    rows: tuple[Machine, ...] = ()
    columns: Mapping[str, Column] = field(default_factory=dict)

    @property
    def own_columns(self) -> list[Column]:
        return [column for name, column in self.columns.items() if name not in _DRIVE_KEYS]

    @cached_property
    def _by_full_name(self) -> dict[Words, Machine]:
        return {_words(row.full_name): row for row in self.rows}

    def named(self, machine: str) -> tuple[Machine, ...]:
        """The rows that list one of our keys, or the row with the maker's whole name."""
        if machine in MACHINES.names:
            return tuple(row for row in self.rows if machine in row.keys)
        row = self._by_full_name.get(_words(machine))
        return (row,) if row and row.full_name else ()

    def like(self, written: str) -> tuple[Machine, ...]:
        """Every row that a part of the maker's name can mean. Our own keys mean none of them."""
        if written in MACHINES.names or not (typed := _words(written)):
            return ()
        meant = tuple(row for row in self.rows if typed <= row.words[0] | row.words[1])
        is_named = any(part and part <= typed for row in meant for part in row.words)
        return meant if is_named else ()


def heaviest(rows: tuple[Machine, ...]) -> dict[str, Value]:
    """What holds for all the rows. Nothing does if one is referred, or rated in another way."""
    if any(row.refer for row in rows) or len({"load_class" in row.values for row in rows}) > 1:
        return {}
    values: dict[str, Value] = {}
    for name in dict.fromkeys(name for row in rows for name in row.values):
        own = [row.values[name] for row in rows if name in row.values]
        values[name] = max(own, key=_CLASSES.index) if name == "load_class" else max(own)
    return values


def read_machines(table: Table, titles: Mapping[str, Wording | None]) -> Machines:
    if not table.rows:
        return Machines()
    columns = {}
    for header in headers_of(table):
        name = split_header(header)[0]
        if name in _DRIVE_KEYS:
            columns[name] = known_column(table, header, name, DRIVE_TERMS[name])
        elif name not in _DESCRIBING:
            columns[name] = own_column(table, header, titles)
    rows: list[Machine] = []
    problems: list[Problem] = []
    for row in table.rows:
        try:
            rows.append(_machine(row, columns))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return Machines(tuple(rows), columns)


def _machine(row: Row, columns: Mapping[str, Column]) -> Machine:
    values: dict[str, Value] = {}
    for name, column in columns.items():
        value = column.value(row)
        try:
            if value is not None:
                values[name] = column.term.word(value) if isinstance(value, str) else value
        except BadValueError as error:
            raise row.error(column.header, error.message) from None
        if isinstance(value, float):
            row.number(column.header)
    name, keys = row.text("machine"), []
    for typed in row.cells.get("keys", "").split():
        if not (key := MACHINES.find(typed)):
            remedy = suggestion(typed, MACHINES.names)
            raise row.error("keys", msg("This is not one of the choices. {remedy}", remedy=remedy))
        keys.append(key)
    group = row.cells.get("group", "")
    keys += filter(None, [MACHINES.find(name) if not group else None])
    refer, assumed = (bool(row.cells.get(own)) and row.flag(own) for own in ("refer", "assumed"))
    return Machine(group, name, tuple(keys), values, refer, assumed)
