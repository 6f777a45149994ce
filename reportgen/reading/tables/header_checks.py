"""Refuse a header that contradicts itself, and name the columns that are not what they seem."""

import dataclasses
from collections.abc import Iterator, Sequence

from reportgen.core.errors import BadValueError, InputError, Place, Problem, shortened
from reportgen.core.messages import Message, msg
from reportgen.reading.tables.columns import Column
from reportgen.reading.tables.header_rows import HeaderRows
from reportgen.reading.tables.subject import Subject
from reportgen.reading.values.currencies import currency_code, names_currency
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.numbers import find_unit
from reportgen.reading.values.quantities import Number
from reportgen.reading.workbooks.cells import Sheet, column_name

UNMAPPED = msg("These columns were ignored: {names}. `columns:` can map them.")


def check_header(
    place: Place,
    sheet: Sheet,
    header: HeaderRows,
    numbers: Sequence[int],
    subject: Subject,
    notes: list[Problem],
) -> None:
    """`numbers` are the rows below it."""
    place = dataclasses.replace(place, line=header.names[-1])
    for column, message in _contradictions(header, subject):
        is_about_unit = column.below and _has_two_units(column, subject)
        line = header.units if is_about_unit and header.units else place.line
        cell = f"{column_name(column.index)}{line}"
        place = dataclasses.replace(place, line=line, key=column.header, cell=cell)
        raise InputError.at(place, message)
    notes.extend(Problem(place, message) for message in _remarks(sheet, header, numbers, subject))


def _contradictions(header: HeaderRows, subject: Subject) -> Iterator[tuple[Column, Message]]:
    firsts: dict[str, Column] = {}
    for column in header.columns:
        if not column.key:
            continue
        if (first := firsts.setdefault(column.key, column)) is not column:
            if subject.mapped is None:
                message = msg("The column `{other}` means the same. Rename one.")
            else:
                message = msg(
                    "The column `{other}` means the same. Rename one, or map it with `columns:`."
                )
            yield column, message.fill(other=shortened(first.header))
        if _has_two_units(column, subject):
            message = msg(
                "The header also gives another unit, `{unit}`. Remove one of the two.",
                unit=shortened(column.other_unit),
            )
            yield column, message
        if _is_otherwise(column, column.mapped_unit, subject):
            message = msg(
                "The list gives `{unit}`, but `columns:` says `{other}`. Correct it there.",
                unit=shortened(column.unit),
                other=shortened(column.mapped_unit),
            )
            yield column, message


def _has_two_units(column: Column, subject: Subject) -> bool:
    return _differ((column.unit, column.other_unit), subject.kind(column.key or ""))


def _is_otherwise(column: Column, unit: str, subject: Subject) -> bool:
    return bool(column.key and unit and _differ((column.unit, unit), subject.kind(column.key)))


def _differ(units: tuple[str, str], kind: ValueKind) -> bool:
    if not isinstance(kind, Number):
        return len({currency_code(unit) for unit in units if names_currency(unit)} - {"$"}) > 1
    try:
        return len({find_unit(unit, kind.dimension) for unit in units}) > 1
    except BadValueError:
        return False


def _remarks(
    sheet: Sheet, header: HeaderRows, numbers: Sequence[int], subject: Subject
) -> Iterator[Message]:
    if len(header.names) > 1:
        yield msg(
            "The rows {numbers} were read as one header.", numbers=tuple(map(str, header.names))
        )
    for column in header.columns:
        if _is_otherwise(column, column.words_unit, subject):
            yield msg(
                "The column `{name}` was read in `{unit}`, as the list says, and not in `{other}`, "
                "as `words:` has it.",
                name=shortened(column.header),
                unit=shortened(column.unit),
                other=shortened(column.words_unit),
            )
        elif column.has_shared_unit:
            yield msg(
                "The column `{name}` has no unit. It was read in `{unit}`, as a file of `words:` "
                "has it. If that is right for this list too, say so under `columns:`.",
                name=shortened(column.header),
                unit=shortened(column.unit),
            )
    unread = [column for column in header.columns if not (column.key or column.joins)]
    if ignored := tuple(shortened(column.header) for column in unread):
        if subject.mapped is None or all(column.is_dismissed for column in unread):
            yield msg("These columns were ignored: {names}.", names=ignored)
        else:
            yield UNMAPPED.fill(names=ignored)
    filled = {index for number in numbers for index in sheet.rows[number]}
    if nameless := sorted(filled - {column.index for column in header.columns}):
        yield msg(
            "These columns have no header and were ignored: {names}.",
            names=tuple(map(column_name, nameless)),
        )
    used = (column for column in header.columns if column.key and column.index in filled)
    if hidden := tuple(shortened(c.header) for c in used if c.index in sheet.hidden_columns):
        yield msg("These columns are hidden, and were read all the same: {names}.", names=hidden)
