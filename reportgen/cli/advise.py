"""`reportgen advise`"""

from typing import Annotated

import typer

from reportgen.cli import terminal
from reportgen.core.language import Language
from reportgen.documents.content import advice
from reportgen.formats.json_data import advice_data
from reportgen.project.drive import ANGLE, DISTANCE
from reportgen.selection import advisor
from reportgen.selection.coupling_types import TRAITS, coupling_types


def advise(
    angle: Annotated[str, typer.Option(help="Angular misalignment, in degrees.")] = "",
    offset: Annotated[str, typer.Option(help="Radial offset, in mm.")] = "",
    axial: Annotated[str, typer.Option(help="Axial movement, in mm.")] = "",
    shocks: Annotated[bool, typer.Option("--shocks", help="It must absorb shocks.")] = False,
    zero_backlash: Annotated[
        bool, typer.Option("--zero-backlash", help="It must have no play.")
    ] = False,
    insulating: Annotated[
        bool, typer.Option("--insulating", help="It must insulate electrically.")
    ] = False,
    no_maintenance: Annotated[
        bool, typer.Option("--no-maintenance", help="It must need no maintenance.")
    ] = False,
    disengage: Annotated[
        bool, typer.Option("--disengage", help="It must be able to disengage.")
    ] = False,
    one_way: Annotated[
        bool, typer.Option("--one-way", help="It must drive in one direction only.")
    ] = False,
    as_json: terminal.AsJson = False,
    lang: terminal.Lang = "",
) -> None:
    """Rank the kinds of coupling for a misalignment and other needs."""
    with terminal.speaking(lang) as language:
        misalignment = {
            "angle": terminal.read_option("--angle", angle, ANGLE) or 0,
            "offset": terminal.read_option("--offset", offset, DISTANCE) or 0,
            "axial": terminal.read_option("--axial", axial, DISTANCE) or 0,
        }
    flags = (shocks, zero_backlash, insulating, no_maintenance, disengage, one_way)
    traits = {trait for trait, asked in zip(TRAITS, flags, strict=True) if asked}
    verdicts = advisor.advise(advisor.Needs(misalignment, traits), coupling_types())
    if as_json:
        terminal.print_json(advice_data(verdicts, language))
    else:
        _print_verdicts(verdicts, language)


def _print_verdicts(verdicts: list[advisor.Verdict], language: Language) -> None:
    if suited := advice.suited_rows(verdicts, language):
        ranked = ((rank, *row) for rank, row in enumerate(suited, start=1))
        terminal.print_table([("", *advice.SUITED_HEADS), *ranked], language)
    else:
        print(language.text(advice.NONE_SUITS))
    print()
    ruled_out = advice.ruled_out_rows(verdicts, language)
    terminal.print_table([advice.RULED_OUT_HEADS, *ruled_out], language)
