"""`reportgen doctor`"""

import textwrap
from typing import Annotated

import typer

from reportgen.formats.pdf.readiness import check_fonts, check_pango


def doctor(
    remedies: Annotated[
        bool, typer.Option("--remedies", help="Print the remedies even if all is well.")
    ] = False,
) -> None:
    """Check that this machine can write PDFs, and say how to mend what is missing."""
    findings = [check_pango(), check_fonts()]
    for finding in findings:
        print(f"{finding.subject}: {'ok' if finding.fine else 'MISSING'}, {finding.detail}")
        if remedies or not finding.fine:
            print(textwrap.indent(finding.remedy, "  "))
    if not all(finding.fine for finding in findings):
        print("Until this is mended, `reportgen select` works and `reportgen build` does not.")
        raise typer.Exit(2)
