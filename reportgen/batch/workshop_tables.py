"""Write what needs no project: a catalogue's tables, the bolt chart and the survey form."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from reportgen.batch.output import loose_files
from reportgen.batch.output.names import safe_name
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.documents.content.bolt_chart import bolt_chart
from reportgen.documents.content.workshop import series_of, workshop_tables
from reportgen.documents.kinds.built_in import BOLT_CHART, SURVEY_FORM, TABLES
from reportgen.documents.kinds.kind import DocumentKind, singly
from reportgen.documents.page import Page
from reportgen.documents.print_setup import PrintSetup
from reportgen.drawing.shapes import Drawing
from reportgen.families.cardan.drawings.survey import flange_to_measure, shaft_to_measure
from reportgen.families.cardan.parts import CardanCatalog
from reportgen.families.names import find_name, not_known
from reportgen.formats.pdf.choice import engine_here
from reportgen.formats.pdf.readiness import require_readiness
from reportgen.project.header import Header
from reportgen.project.loading.outputs import read_languages
from reportgen.selection.library import Library, built_in, library_with, named_catalog

_BOLTS, _SURVEY = "bolts", "survey"


@dataclass(frozen=True)
class Sheet:
    name: str
    """Begins the names of its files."""
    number: str
    kind: DocumentKind
    data: Mapping[str, object]


def sheet_named(typed: str, series: str, own_catalogs: Path | None) -> Sheet:
    """A user's catalogue that is called `bolts` or `survey` goes first."""
    library = library_with(own_catalogs)
    name = named_catalog(typed, (_BOLTS, _SURVEY, *library), Place(key=typed))
    if name in library:
        return _of_catalog(name, series, library)
    if series:
        raise InputError.at(Place(key="--series"), msg("Only a catalogue has series. Remove this."))
    if name == _BOLTS:
        return Sheet(f"{_BOLTS}_{TABLES.name}", "M5–M48", BOLT_CHART, bolt_chart())
    return Sheet(f"{_SURVEY}_{TABLES.name}", "", SURVEY_FORM, survey_sketches())


def survey_sketches() -> dict[str, Drawing]:
    sizes = cast(CardanCatalog, built_in()["voith"]).sizes
    model = next(size for size in sizes if size.flanges[0].bolts.count == 8)  # for proportions
    return {"face": flange_to_measure(model.flanges[0]), "side": shaft_to_measure(model)}


def _of_catalog(name: str, series: str, library: Library) -> Sheet:
    known = series_of(library[name])
    chosen = find_name(series, known) if series else None
    if series and chosen is None:
        raise InputError.at(Place(key="--series"), not_known(series, known))
    tables = workshop_tables(library[name], chosen)
    if not tables.rows:
        raise InputError.at(
            Place(key=name), msg("This catalogue has a formula, but no table of sizes.")
        )
    stem = "_".join(filter(None, (name, chosen, TABLES.name)))
    number = " ".join(filter(None, (tables.maker.name, chosen)))
    return Sheet(stem, number, TABLES, {"tables": tables})


def write_sheet(
    sheet: Sheet,
    header: Header,
    out: Path,
    typed_engine: str,
    notes: list[Problem],
) -> Iterator[Path]:
    """A file that cannot be written does not stop those of the other languages."""
    codes = read_languages(header.languages, None, Place(key="--lang"))
    engine, told = engine_here(typed_engine, header)
    notes += told
    require_readiness(engine)
    from reportgen.formats.pdf.layout import lay_out

    setup = PrintSetup(header, engine=engine)
    problems: list[Problem] = []
    for code in singly(codes):
        pdf = lay_out(Page(setup, (), sheet.kind, code), sheet.data)
        path = out / safe_name(f"{sheet.name}_{code}.pdf")
        try:
            loose_files.store(path, pdf.data, notes)
            yield path
        except InputError as error:
            problems.extend(error.problems)
    if problems:
        raise InputError(*problems)
