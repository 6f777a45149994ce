"""`reportgen doctor`"""

import textwrap
from typing import Annotated

import typer

from reportgen.formats.pdf.readiness import check_fonts, check_pango, check_plutoprint


def doctor(
    remedies: Annotated[
        bool, typer.Option("--remedies", help="Print the remedies even if all is well.")
    ] = False,
) -> None:
    """Check that this machine can write PDFs, and say how to mend what is missing."""
    pango, plutoprint, fonts = check_pango(), check_plutoprint(), check_fonts()
    for finding in (pango, plutoprint, fonts):
        print(f"{finding.subject}: {'ok' if finding.fine else 'MISSING'}, {finding.detail}")
        if remedies or not finding.fine:
            print(textwrap.indent(finding.remedy, "  "))
    if not fonts.fine or not (pango.fine or plutoprint.fine):
        print("Until this is mended, `reportgen select` works and `reportgen build` does not.")
        raise typer.Exit(2)
    if not pango.fine:
        print("PDFs can be written: PlutoPrint takes over. Only WeasyPrint and PDF/A need Pango.")
    elif not plutoprint.fine:
        print("PDFs can be written with WeasyPrint, but not with `--engine plutoprint`.")
