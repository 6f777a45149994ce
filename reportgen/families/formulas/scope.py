"""The values of a make's names, for one drive and then for one size. Each is found on demand."""

import dataclasses
from collections.abc import Iterable, Mapping

from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.messages import Message, msg
from reportgen.families.formulas.catalog import Calculation, FormulaCatalog, Placed
from reportgen.families.formulas.conditions import Condition
from reportgen.families.formulas.factor_table import FactorTable, Found
from reportgen.families.formulas.sizes import Size
from reportgen.families.formulas.terms import Value
from reportgen.mechanics.formula import Step
from reportgen.mechanics.own_formula import given_step
from reportgen.reading.words import plain, suggestion


class LackingError(Exception):
    """Inputs or cells that a formula needs and that nobody has filled in."""

    def __init__(self, names: Iterable[str]) -> None:
        self.names = tuple(dict.fromkeys(names))


class OutsideError(Exception):
    """A factor table does not cover the value of `key`."""

    def __init__(self, key: str, message: Message, is_word: bool) -> None:
        self.key, self.message, self.is_word = key, message, is_word


class Scope:
    def __init__(self, catalog: FormulaCatalog, stated: Mapping[str, Value]) -> None:
        self.catalog = catalog
        self.stated = stated
        self.size: Size | None = None
        self.steps: dict[str, Step] = {}
        """Those of the names that were calculated here, each after its sources."""
        self.read: dict[str, Value] = {}
        """What was stated or assumed, and has gone into a result."""
        self._of_drive = self

    def of(self, size: Size) -> "Scope":
        """What does not depend on the size is calculated once for all of them."""
        scope = Scope(self.catalog, self.stated)
        scope.size, scope.read, scope._of_drive = size, self.read, self
        return scope

    def but(self, **changes: Value | None) -> "Scope":
        stated = {**self.stated, **changes}
        return Scope(self.catalog, {name: own for name, own in stated.items() if own is not None})

    def value(self, name: str) -> Value:
        """Raises `LackingError`, `OutsideError` or, for a fault in the arithmetic, `InputError`."""
        catalog = self.catalog
        if name in catalog.definitions:
            scope = self if name in catalog.of_size else self._of_drive
            if name not in scope.steps:
                scope.steps[name] = scope._calculated(name)
            return scope.steps[name].value
        if self.size and name in self.size.values:
            return self.size.values[name]
        value = self.stated.get(name, catalog.defaults.get(name))
        if value is None:
            raise LackingError([name])
        self.read[name] = value
        return value

    def figure(self, name: str) -> float | None:
        """That of a usual column, which a make may lack."""
        if name not in self.catalog.definitions:
            return self.size.number(name) if self.size else None
        try:
            return float(self.value(name))
        except (LackingError, OutsideError):
            return None

    def numbers(self, names: Iterable[str]) -> dict[str, float]:
        values: dict[str, float] = {}
        lacking: list[str] = []
        for name in names:
            try:
                values[name] = float(self.value(name))
            except LackingError as error:
                lacking += error.names
        if lacking:
            raise LackingError(lacking)
        return values

    def step(self, placed: Placed) -> Step:
        values = self.numbers(placed.formula.names)
        try:
            return placed.formula.step(values)
        except BadValueError as error:
            raise self._no_result(placed.place, error, values) from None

    def holds(self, when: Condition | None, place: Place) -> bool:
        if when is None:
            return True
        if not all(map(self._is_known, when.stated)):
            return False
        if not all(
            plain(str(self.value(own.name))) in map(plain, own.words) for own in when.choices
        ):
            return False
        for comparison in when.comparisons:
            values = self.numbers(comparison.names)
            try:
                low, high = comparison.low.value(values), comparison.high.value(values)
            except BadValueError as error:
                raise self._no_result(place, error, values) from None
            if not comparison.holds(low, high):
                return False
        return True

    def listed(self, values: Mapping[str, Value]) -> tuple[Message, ...]:
        terms = self.catalog.terms
        return tuple(
            msg("{name}: {value}", name=terms[name].label, value=terms[name].printed(value))
            for name, value in values.items()
        )

    def _is_known(self, name: str) -> bool:
        return name in self.stated or bool(self.size and name in self.size.values)

    def _no_result(
        self, place: Place, error: BadValueError, values: Mapping[str, float]
    ) -> InputError:
        message = msg(
            "{fault} Check it and its values: {values}.",
            fault=error.message,
            values=(
                *([self.size.name] if self.size else ()),
                *(msg("`{name}` = {value}", name=name, value=own) for name, own in values.items()),
            ),
        )
        return InputError.at(place, message)

    def _calculated(self, name: str) -> Step:
        definition, symbol = self.catalog.definitions[name], self.catalog.terms[name].symbol
        if name == self.catalog.replaceable and "service_factor" in self.stated:
            return given_step(symbol, float(self.value("service_factor")))
        if isinstance(definition, Calculation):
            holds = self.holds(definition.when, definition.formula.place)
            return self.step(
                definition.formula if holds else definition.otherwise or definition.formula
            )
        found = self._looked_up(name, definition)
        assert found.value is not None
        meaning = msg("{title} ({keys})", title=symbol.meaning, keys=self._keys_of(found))
        return given_step(
            dataclasses.replace(symbol, meaning=meaning) if found.by else symbol, found.value
        )

    def _keys_of(self, found: Found) -> tuple[object, ...]:
        """A word or a figure with a unit speaks for itself."""
        terms = self.catalog.terms
        return tuple(
            terms[name].printed(value)
            if terms[name].is_word or terms[name].symbol.unit or len(found.by) == 1
            else self.listed({name: value})[0]
            for name, value in found.by.items()
        )

    def _looked_up(self, name: str, table: FactorTable) -> Found:
        found = table.find(self.value)
        if found.value is not None:
            return found
        key, value = [("", ""), *found.by.items()][-1]
        remedy: Message | str = ""
        if found.covered and isinstance(value, str):
            remedy = suggestion(value, list(map(str, found.covered)))
        elif found.covered:
            end = self.catalog.terms[key].printed(found.covered[0])
            remedy = msg("It ends at {end}, and is not extrapolated.", end=end)
        message = msg(
            "The table “{title}” has no factor for this drive ({keys}). {remedy}",
            title=self.catalog.terms[name].label,
            keys=self.listed(found.by),
            remedy=remedy,
        )
        raise OutsideError(key, message, isinstance(value, str))
