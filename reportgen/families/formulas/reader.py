"""Read a make's folder, and find what is wrong with it in one pass."""

import dataclasses
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from reportgen.catalog.maker import FILE_NAME, Maker, folder_beside, read_maker
from reportgen.catalog.table import Table, optional_table, read_table
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.families.formulas import machines, sizes
from reportgen.families.formulas.catalog import (
    FormulaCatalog,
    Input,
    Note,
    OwnCheck,
    depending_on,
    with_sources,
)
from reportgen.families.formulas.columns import REMARKS, Column, header_place
from reportgen.families.formulas.factor_table import factor_column
from reportgen.families.formulas.inputs import declared, value_of
from reportgen.families.formulas.linking import Linker
from reportgen.families.formulas.maker import FormulaMaker, StepEntry, TableEntry
from reportgen.families.formulas.slips import multipliers, slips_in
from reportgen.families.formulas.terms import (
    DRIVE_KEYS,
    FACTORS,
    USUAL,
    USUAL_NAMES,
    Term,
    Value,
    remedy_for,
)
from reportgen.families.formulas.units import split_header
from reportgen.mechanics.expression import FUNCTIONS, NAME, parse
from reportgen.reading.records import Entry

_TAKEN = msg("This name is taken. Choose another.")
# The JSON has these among the values already.
_RESERVED = frozenset(
    {"pi", *FUNCTIONS, "torque_nm", "speed_rpm", "max_speed_rpm", "peak_torque_nm"}
    | {usual.fact for usual in USUAL.values()}
)
_NOT_LENT = ("name", "based_on")


def read_formulas(folder: Path, own: Maker) -> FormulaCatalog:
    assert isinstance(own, FormulaMaker)
    maker, files = _with_base(folder, own)
    titles = {entry.name: entry.title for entry in maker.columns}
    problems = [] if maker.kind else [maker.problem("kind", msg("This key is missing. Add it."))]
    try:
        of_sizes = sizes.read_sizes(folder, titles)
        listed = optional_table(files.pop("machines", folder / machines.FILE_NAME))
        of_machines = machines.read_machines(listed, titles)
        tables = _factor_tables(files, maker)
    except InputError as error:
        raise InputError(*problems, *error.problems) from None

    linker = Linker(maker, tables)
    _declare_columns(linker, of_sizes.table, of_sizes.columns.values())
    _declare_columns(linker, listed, of_machines.own_columns)
    inputs, defaults = _inputs(maker, linker)
    linker.problems += _taken(linker.steps, tables, linker.terms)
    linker.each(linker.define, (*linker.steps, *tables))
    checks, notes = linker.each(linker.check, maker.checks), linker.each(linker.note, maker.notes)
    if problems := problems + linker.problems:
        raise InputError(*dict.fromkeys(problems))

    of_size = depending_on(of_sizes.columns, linker.definitions)
    is_rated = any(own.rule.of_load and not of_size.isdisjoint(own.names) for own in checks)
    has_usual_rating = _settle_rating(linker, maker, is_rated)
    used = with_sources(_roots(linker, checks, notes, has_usual_rating), linker.definitions)
    replaceable, problems = _replaceable(maker, used)
    calculated = with_sources([*used, *linker.steps], linker.definitions)
    problems += (*_unused(maker, tables, calculated), *_unknown_titles(maker, linker.terms))
    if not (has_usual_rating or is_rated):
        message = msg("Nothing rates the sizes. Add a column `rated_torque (N·m)`, or a check.")
        problems.append(Problem(Place(of_sizes.table.path), message))
    if problems:
        raise InputError(*problems)
    factors = multipliers(maker, tables)
    demands = (own.low for check in checks if check.rule.of_load for own in check.inequalities)
    of_load = ["factor", *(name for side in demands for name in side.formula.names)]
    return FormulaCatalog(
        maker=_with_texts(maker, of_sizes.table, listed, *(table for table, _ in tables.values())),
        sizes=of_sizes.rows,
        terms=linker.terms,
        columns=tuple(of_sizes.columns),
        inputs=inputs,
        defaults=defaults,
        definitions=linker.definitions,
        replaceable=replaceable,
        checks=checks,
        notes=notes,
        machines=of_machines,
        of_size=of_size,
        used=used,
        has_usual_rating=has_usual_rating,
        load_factors=factors & with_sources(of_load, linker.definitions),
        converted=frozenset(
            name for name, own in of_sizes.columns.items() if own.unit != own.term.symbol.unit
        ),
        slips=tuple(slips_in(of_sizes, tables, factors, linker.terms)),
    )


def _settle_rating(linker: Linker, maker: FormulaMaker, is_rated: bool) -> bool:
    """Whether `factor` gives the design torque. A make without any rule takes the drive's."""
    if not ("factor" in linker.terms or is_rated):
        linker.steps["factor"] = StepEntry(name="factor", formula=parse("service_factor"))
        linker.define("factor")
    has_own = any(entry.name == "rating" for entry in maker.checks)
    return linker.terms.keys() >= {"factor", "rated_torque"} and not has_own


def _roots(
    linker: Linker, checks: Iterable[OwnCheck], notes: Iterable[Note], has_usual_rating: bool
) -> Iterator[str]:
    """The names that checks and notes ask for."""
    yield from (name for check in checks for name in check.names)
    yield from (name for note in notes if note.when for name in note.when.names)
    yield from linker.terms.keys() & {*USUAL, *(FACTORS if has_usual_rating else ())}


def _replaceable(maker: FormulaMaker, used: frozenset[str]) -> tuple[str | None, list[Problem]]:
    entries: tuple[StepEntry | TableEntry, ...] = (*maker.steps, *maker.tables)
    marked = [entry for entry in entries if entry.replaced_by]
    if not marked:
        return "service_factor" if "service_factor" in used else None, []
    only_one = msg("Only one step or table can have this. Remove it here.")
    return marked[0].name, [own.problem("replaced_by", only_one) for own in marked[1:]]


def _declare_columns(linker: Linker, table: Table, columns: Iterable[Column]) -> None:
    for column in columns:
        _declare(linker, column.name, column.term, header_place(table, column.header))


def _with_base(folder: Path, maker: FormulaMaker) -> tuple[FormulaMaker, dict[str, Path]]:
    """The keys, and the tables by name, with those of the catalogue that it is based on."""
    files = _tables_in(folder)
    if not maker.based_on:
        return maker, files
    lender = folder_beside(folder, maker.based_on)
    try:
        base = read_maker(lender, {maker.method: FormulaMaker}) if lender else None
    except InputError as error:
        if error.problems[0].place.key != "method":
            raise
        base = None
    if not lender or not isinstance(base, FormulaMaker) or base.based_on:
        message = msg("Name a catalogue of this method that is not itself based on another.")
        raise InputError(maker.problem("based_on", message))
    lent = {n: e for n, e in base.given.items() if n not in maker.given and n not in _NOT_LENT}
    values = {name: getattr(base, name) for name in lent}
    merged = dataclasses.replace(maker, given={**lent, **maker.given}, **values)
    return merged, _tables_in(lender) | files


def _tables_in(folder: Path) -> dict[str, Path]:
    files = (path for path in sorted(folder.glob("*.csv")) if path.name != sizes.FILE_NAME)
    return {path.stem: path for path in files if NAME.fullmatch(path.stem)}


def _factor_tables(
    files: Mapping[str, Path], maker: FormulaMaker
) -> dict[str, tuple[Table, Column]]:
    """Those that are named, or have a column of their own name. Others may be a price list."""
    named = {entry.name for entry in maker.tables}.union(maker.names_in_formulas)
    tables = {}
    for name, path in files.items():
        table = read_table(path) if name in named else optional_table(path)
        headers = table.rows[0].cells if table.rows else ()
        if name in named or any(split_header(header)[0] == name for header in headers):
            tables[name] = table, factor_column(table)
    return tables


def _declare(linker: Linker, name: str, term: Term, place: Place) -> None:
    if name in linker.terms or name in _RESERVED or name in FACTORS:
        linker.problems.append(Problem(place, _TAKEN))
    else:
        linker.declare(name, term)


def _inputs(maker: FormulaMaker, linker: Linker) -> tuple[dict[str, Input], dict[str, Value]]:
    inputs: dict[str, Input] = {}
    defaults: dict[str, Value] = {}
    for entry in maker.inputs:
        with linker.noting():
            term, expected = declared(entry)
            # A drive names them in any case.
            if entry.name in USUAL or entry.name.casefold() in map(str.casefold, inputs):
                raise InputError.at(entry.place, _TAKEN)
            if entry.name not in DRIVE_KEYS:
                _declare(linker, entry.name, term, entry.place)
                inputs[entry.name] = expected
            if entry.default:
                defaults[entry.name] = value_of(entry.default, term, expected)
    return inputs, defaults


def _taken(
    steps: Mapping[str, StepEntry],
    tables: Mapping[str, tuple[Table, Column]],
    terms: Mapping[str, Term],
) -> Iterator[Problem]:
    for name, entry in steps.items():
        if name in terms or name in tables or name in _RESERVED:
            yield Problem(entry.place, _TAKEN)
    for name, (table, _) in tables.items():
        if name in terms or name in _RESERVED:
            yield Problem(Place(table.path), _TAKEN)


def _unused(
    maker: FormulaMaker, tables: Mapping[str, tuple[Table, Column]], used: frozenset[str]
) -> Iterator[Problem]:
    """A factor that multiplies nothing leaves every size too small."""
    message = msg("No formula uses this. Put its name into one, or remove it.")
    for name, (table, _) in tables.items():
        if name not in used and table.path.with_name(FILE_NAME) == maker.place.file:
            yield Problem(Place(table.path), message)
    for entry in maker.inputs:
        if entry.name not in used and entry.place.file == maker.place.file:
            yield Problem(entry.place, message)


def _unknown_titles(maker: FormulaMaker, terms: Mapping[str, Term]) -> Iterator[Problem]:
    for entry in (*maker.columns, *maker.tables):
        is_known = entry.name in terms or USUAL_NAMES.get(entry.name) in terms
        if not is_known and entry.place.file == maker.place.file:
            message = msg("This name is not known: `{name}`. {remedy}", name=entry.name)
            yield Problem(entry.place, message.fill(remedy=remedy_for(entry.name, terms)))


def _with_texts(maker: FormulaMaker, *tables: Table) -> FormulaMaker:
    """Among what the maker gave, so that they too are held against the documents' fonts."""
    texts = {
        text: Entry(text, Place(table.path, line, header, in_table=True))
        for table in tables
        for row in table.rows
        for header, cell in row.cells.items()
        for text, line in ((header, row.header_line), (cell, row.line))
        if not text.isascii() and header not in REMARKS
    }
    return dataclasses.replace(maker, given={**texts, **maker.given})
