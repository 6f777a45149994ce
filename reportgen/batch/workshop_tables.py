"""Write the workshop tables of a catalogue, which need no project."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from reportgen.batch.output.files import not_written, write_whole
from reportgen.batch.output.names import safe_name
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.documents.content.workshop import series_of, workshop_tables
from reportgen.documents.kinds.built_in import TABLES
from reportgen.documents.kinds.kind import singly
from reportgen.documents.page import Page
from reportgen.documents.print_setup import PrintSetup
from reportgen.families.names import find_name, not_known
from reportgen.formats.pdf.choice import engine_here
from reportgen.formats.pdf.readiness import require_readiness
from reportgen.project.header import Header
from reportgen.project.loading.outputs import read_languages
from reportgen.selection.library import library_with, named_catalog


def write_tables(
    typed: str,
    series: str,
    languages: Sequence[str],
    out: Path,
    own_catalogs: Path | None,
    typed_engine: str,
    notes: list[Problem],
) -> Iterator[Path]:
    library = library_with(own_catalogs)
    name = named_catalog(typed, library, Place(key=typed))
    known = series_of(library[name])
    chosen = find_name(series, known) if series else None
    if series and chosen is None:
        raise InputError.at(Place(key="--series"), not_known(series, known))
    tables = workshop_tables(library[name], chosen)
    if not tables.rows:
        raise InputError.at(
            Place(key=typed), msg("This catalogue has a formula, but no table of sizes.")
        )
    codes = read_languages(languages, None, Place(key="--lang"))
    header = Header(number=" ".join(filter(None, (tables.maker.name, chosen))))
    engine, told = engine_here(typed_engine, header)
    notes += told
    require_readiness(engine)
    from reportgen.formats.pdf.layout import lay_out

    setup = PrintSetup(header, engine=engine)
    for code in singly(codes):
        pdf = lay_out(Page(setup, (), TABLES, code), {"tables": tables})
        path = out / safe_name("_".join(filter(None, (name, chosen, TABLES.name, f"{code}.pdf"))))
        try:
            write_whole(path, pdf.data)
        except OSError as error:
            raise InputError(not_written(path, error)) from error
        yield path
