"""What the three kinds of table share: a header names each column, with its unit."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from reportgen.catalog.table import Row, Table
from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.messages import Message, Wording, msg
from reportgen.families.formulas.terms import Term, Value, own_term
from reportgen.families.formulas.units import any_unit, split_header, unit_like
from reportgen.mechanics.measures import counted

REMARKS = ("remark", "remarks")
"""Columns for whoever keeps the table. They are not read."""
_LARGEST = 1e12


@dataclass(frozen=True)
class Column:
    header: str
    name: str
    term: Term
    unit: str

    def value(self, row: Row) -> Value | None:
        if not (text := row.text(self.header)) or text in ("-", "–"):
            return None
        if self.term.is_word:
            return text
        number = row.signed(self.header)
        if abs(number) > _LARGEST:
            raise row.error(self.header, msg("The number is too large."))
        return counted(number, self.unit)


def header_place(table: Table, header: str) -> Place:
    return Place(table.path, table.rows[0].header_line, header, in_table=True)


def header_error(table: Table, header: str, message: Message) -> InputError:
    return InputError.at(header_place(table, header), message)


def headers_of(table: Table) -> list[str]:
    """Those that are read. Of two with one name, one would be passed over."""
    headers = [own for own in table.header if own and own.casefold() not in REMARKS]
    names = [split_header(header)[0] for header in headers]
    for position, name in enumerate(names):
        if name in names[:position]:
            raise header_error(table, headers[position], msg("This name is taken. Choose another."))
    return headers


def known_column(table: Table, header: str, name: str, term: Term) -> Column:
    """One for a name that has its meaning already."""
    typed = split_header(header)[1]
    try:
        if not typed and (term.symbol.unit in ("N·m", "kW") or name == "grease_quantity"):
            raise BadValueError(
                msg("Add the unit in brackets, such as `{header}`.", header=_example(name, term))
            )
        unit = unit_like(typed, term.symbol.shown_in or term.symbol.unit)
    except BadValueError as error:
        raise header_error(table, header, error.message) from None
    return Column(header, name, term, unit)


def _example(name: str, term: Term) -> str:
    return f"{name} ({term.symbol.unit})"


def own_column(table: Table, header: str, titles: Mapping[str, Wording | None]) -> Column:
    """A unit that we do not know stays in the title, and its figures count as they stand."""
    name, typed = split_header(header)
    try:
        unit = any_unit(typed) if typed else ""
    except BadValueError as error:
        raise header_error(table, header, error.message) from None
    term = own_term(name, titles.get(name), unit or "")
    term = replace(term, symbol=replace(term.symbol, meaning=with_unknown_unit(term.label, header)))
    cells = [cell for row in table.rows if (cell := row.text(header))]
    if not typed and not all(map(_starts_as_number, cells)):
        term = Term(term.symbol, term.measure, is_word=True)
    return Column(header, name, term, unit or "")


def with_unknown_unit(title: Message, header: str) -> Message:
    typed = split_header(header)[1]
    if typed and not any_unit(typed):
        return msg("{title} ({keys})", title=title, keys=typed)
    return title


def _starts_as_number(cell: str) -> bool:
    return not cell.strip("0123456789+-–., eE")
