"""What a column means, from the one to three cells that stand above it."""

import dataclasses
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.reading.headers import splits
from reportgen.reading.tables.groups import changes_meaning
from reportgen.reading.tables.subject import OwnHeader, Subject
from reportgen.reading.tables.unit_cells import bare_unit, is_any_unit, meant_unit
from reportgen.reading.values.quantities import Numeric
from reportgen.reading.words import plain
from reportgen.reading.workbooks.cells import Row

_SAMPLE = 30


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    key: str | None
    """None if it is ignored."""
    unit: str = ""
    is_guessed: bool = False
    other_unit: str = ""
    """What another row of the header gives, which must agree with `unit`."""
    below: str = ""
    """What the row of units gives."""
    mapped_unit: str = ""
    """What `columns:` gives for a column that has a unit of its own."""
    words_unit: str = ""
    """The same of `words:`."""
    has_shared_unit: bool = False
    """Whether its unit is only that of words which other lists share."""
    is_vague: bool = False
    is_unsure: bool = False
    """Whether only its unit, or a part of its header, tells what it is."""
    joins: str = ""
    """The key of another column, whose text it continues."""
    is_dismissed: bool = False
    """Whether the user has set it aside: by `columns:`, by striking it out or by hiding it."""

    @property
    def is_unread(self) -> bool:
        """Without the user having said so."""
        return not (self.key or self.joins or self.is_dismissed)

    @property
    def with_unit(self) -> str:
        return f"{self.header} ({self.below})" if self.below else self.header


def read_column(index: int, lines: Sequence[str], below: str, subject: Subject) -> Column:
    """`lines` run from the heading of a group down to the column's own; `below` is its unit."""
    lines, below = list(lines), bare_unit(below)
    if len(lines) > 1 and not below and is_any_unit(lines[-1]):
        below = bare_unit(lines.pop())
    if not lines:
        lines, below = [below], ""
    header = " ".join(lines)
    for name in (header, *lines[-1:], f"{header} {below}", f"{header} ({below})"):
        if (target := subject.target_of(name)) is not None:
            return _mapped(Column(index, header, None, below=below), name, target, subject)
    for whole in (header, *lines[-1:]) if subject.words else ():
        for name, unit, _ in splits(whole):
            if (own := subject.words.get(plain(name))) and (not unit or is_any_unit(unit)):
                return _by_words(
                    Column(index, header, None, bare_unit(unit), below=below), own, subject
                )
    group, vague = " ".join(lines[:-1]), _vaguely(index, lines, below, subject)
    for name in dict.fromkeys((header, " ".join(reversed(lines)), lines[-1])):
        guessed = subject.guess(name)  # first, since `Length (min)` is no length in minutes
        if found := guessed or subject.read(name):
            key, unit = found
            # `Size` under `Motor`, and `Driver` under `Shaft`
            if vague and name != header and not isinstance(subject.kind(key), Numeric):
                return vague
            # A line that names the same key again, as in a second language, is no group.
            others = " ".join(line for line in lines[:-1] if _key_of(line, subject) != key)
            if name == lines[-1] and changes_meaning(others, key, bool(guessed)):
                return Column(index, header, None, below=below)
            column = Column(index, header, key, is_guessed=bool(guessed))
            return _measured(column, subject, unit, below, _unit_in(group, key, subject))
    if below and (found := subject.guess(f"{header} ({below})")):  # `Motor` above `kW`
        return Column(index, f"{header} {below}", *found, is_guessed=True)
    return vague or Column(index, header, None, below=below)


def _vaguely(index: int, lines: Sequence[str], below: str, subject: Subject) -> Column | None:
    """By all its lines, of which the first may hold the unit: `Shaft, mm` above `motor`."""
    header = " ".join(lines)
    for name in dict.fromkeys((header, " ".join(reversed(lines)))):
        if found := subject.last_guess(name):
            column = Column(index, header, found[0], is_guessed=True, is_vague=True)
            return _measured(column, subject, found[1], below)
    if below and (found := subject.last_guess(f"{header} ({below})")):  # `Motor data` above `Hz`
        return Column(index, f"{header} {below}", *found, is_guessed=True, is_vague=True)
    return None


def _mapped(column: Column, name: str, target: str, subject: Subject) -> Column:
    """`name` is as much of the header as `columns:` has."""
    key, unit = subject.read(target) or (None, "")
    if not key:
        return Column(column.index, column.header, None, is_dismissed=True)
    column = dataclasses.replace(column, key=key)
    listed = _measured(column, subject, _unit_in(column.header, key, subject), column.below)
    if unit and listed.unit in name:  # it has none, or the user has seen it and corrects it
        return dataclasses.replace(column, unit=unit, below="")
    return dataclasses.replace(listed, mapped_unit=unit)


def _by_words(column: Column, own: OwnHeader, subject: Subject) -> Column:
    """The list's own unit wins."""
    key, unit = subject.read(own.target) or (None, "")
    if not key:
        return Column(column.index, column.header, None, is_dismissed=True)
    written = column.unit or _unit_in(column.header, key, subject)
    listed = _measured(dataclasses.replace(column, key=key), subject, written, column.below)
    if listed.unit:
        return dataclasses.replace(listed, words_unit=unit)
    return dataclasses.replace(listed, unit=unit, has_shared_unit=bool(unit) and own.is_shared)


def _key_of(name: str, subject: Subject) -> str | None:
    found = subject.guess(name) or subject.read(name)
    return found[0] if found else None


def _measured(column: Column, subject: Subject, own: str, below: str, above: str = "") -> Column:
    key = column.key or ""
    own, below, above = (meant_unit(unit, key, subject.kind(key)) for unit in (own, below, above))
    unit, other, *_ = *filter(None, (own, below, above)), "", ""
    return dataclasses.replace(column, unit=unit, other_unit=other, below=below)


def _unit_in(header: str, key: str, subject: Subject) -> str:
    units = (
        unit
        for name, unit, is_bracketed in splits(header)
        if (is_bracketed or header.startswith(f"{name},")) and subject.is_unit(key, unit)
    )
    return next(units, "")


def without_rivals(
    columns: Sequence[Column], hidden: set[int], subject: Subject
) -> tuple[Column, ...]:
    """Of columns that mean the same, a hidden one gives way, and then one that was guessed."""

    def doubt(column: Column) -> tuple[bool, bool, bool, int]:
        is_first_taken = column.is_vague or column.key in (*subject.labels, *subject.joined)
        return (
            column.index in hidden,
            column.is_guessed,
            column.is_vague,
            column.index * is_first_taken,
        )

    def given_way(column: Column) -> Column:
        is_hidden = column.index in hidden
        joins = column.key if column.key in subject.joined and not is_hidden else None
        return dataclasses.replace(
            column, key=None, unit="", is_dismissed=is_hidden, joins=joins or ""
        )

    def yields(column: Column) -> bool:
        rivals = (other for other in columns if other.key == column.key)
        is_unclear = column.is_vague and not subject.holds_among(column.header, keys)
        return is_unclear or any(doubt(other) < doubt(column) for other in rivals)

    keys = {column.key for column in columns if column.key}
    return tuple(given_way(own) if own.key and yields(own) else own for own in columns)


def with_likely(
    columns: Sequence[Column], rows: Sequence[Row], subject: Subject
) -> tuple[Column, ...]:
    """As their cells bear out. The only unread one that can hold a lacking key is taken for it."""

    def texts(column: Column) -> list[str]:
        return [row[column.index].text for row in rows[:_SAMPLE] if column.index in row]

    def is_belied(column: Column) -> bool:
        is_mapped = subject.target_of(column.header) is not None
        return bool(column.key and not is_mapped and subject.belies(column.key, texts(column)))

    columns = [dataclasses.replace(own, key=None) if is_belied(own) else own for own in columns]
    keys = {column.key for column in columns if column.key}
    unread = (own for own in columns if own.is_unread)
    likely = {own: subject.likely(own.with_unit, texts(own), keys) for own in unread}
    counts = Counter(found[0] for found in likely.values() if found)
    return tuple(
        dataclasses.replace(own, key=found[0], unit=found[1], is_guessed=True, is_unsure=True)
        if (found := likely.get(own)) and counts[found[0]] == 1
        else own
        for own in columns
    )
