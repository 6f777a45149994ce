"""Write the workshop tables of a catalogue, which need no project."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from reportgen.batch.files import not_written, write_whole
from reportgen.batch.names import safe_name
from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.documents.content.workshop import series_of, workshop_tables
from reportgen.documents.print_setup import PrintSetup
from reportgen.families.names import find_name, not_known
from reportgen.formats.pdf.readiness import require_readiness
from reportgen.project.header import Header
from reportgen.project.outputs import read_languages
from reportgen.selection.drives import named_catalog
from reportgen.selection.library import library_with


def write_tables(
    typed: str, series: str, languages: Sequence[str], out: Path, own_catalogs: Path | None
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
    require_readiness()
    from reportgen.documents.templating.html import Page, render_html
    from reportgen.formats.pdf.engine import render_pdf

    number = " ".join(filter(None, (tables.maker.name, chosen)))
    setup = PrintSetup(Header(number=number))
    for code in dict.fromkeys(code for pair in codes for code in pair.split("+")):
        html = render_html(Page(setup, (), "tables", code, of_project=True), tables=tables)
        path = out / safe_name("_".join(filter(None, (name, chosen, "tables", f"{code}.pdf"))))
        try:
            write_whole(path, render_pdf(html, setup).data)
        except OSError as error:
            raise InputError(not_written(path, error)) from error
        yield path
