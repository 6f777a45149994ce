"""`reportgen find`"""

from collections.abc import Iterable, Iterator
from typing import Annotated

import typer

from reportgen.cli import terminal
from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.language import Language
from reportgen.core.messages import Message, msg
from reportgen.documents.content.replacements import (
    ALTERNATIVES,
    MATCH_HEADS,
    NEAR_MISSES,
    NONE_FITS,
    NOT_SIZED,
    alternatives,
    deviation_words,
    match_cells,
    part_rows,
)
from reportgen.documents.templating.markup import split_symbol
from reportgen.families.cardan.measured import Measured
from reportgen.families.cardan.replacement import (
    Explained,
    Found,
    Match,
    explain_code,
    find_measured,
)
from reportgen.formats.json_data import explained_data, found_data
from reportgen.mechanics.facts import Fact
from reportgen.project.drive import LENGTH
from reportgen.reading.values.quantities import Count, Number
from reportgen.reading.values.text import tidy_code
from reportgen.selection.library import Library, library_with


def find(
    code: Annotated[list[str] | None, typer.Argument(help="An order code to explain.")] = None,
    bolt_circle: Annotated[str, typer.Option(help="Diameter of the bolt circle, in mm.")] = "",
    hole_distance: Annotated[
        str, typer.Option(help="In its place: from one hole's centre to the next one's.")
    ] = "",
    holes: Annotated[str, typer.Option(help="Number of bolt holes.")] = "",
    diameter: Annotated[str, typer.Option(help="Outer diameter of the flange.")] = "",
    centring: Annotated[str, typer.Option(help="Diameter of the recess or spigot.")] = "",
    length: Annotated[
        str, typer.Option(help="Between the companion flanges. Gives whole order codes.")
    ] = "",
    tolerance: Annotated[str, typer.Option(help="By how much each may differ.")] = "0.5",
    catalogs: terminal.Catalogs = None,
    as_json: terminal.AsJson = False,
    lang: terminal.Lang = "",
    units: terminal.Units = "metric",
) -> None:
    """Find the shafts that bolt onto a measured flange, or explain an order code."""
    with terminal.speaking(lang) as language:
        language = language if as_json else terminal.in_units(language, units)
        if code and not (bolt_circle or hole_distance or holes or diameter or centring or length):
            _print_explained(_explain(" ".join(code), library_with(catalogs)), as_json, language)
            return
        circle = terminal.read_option("--bolt-circle", bolt_circle, LENGTH)
        distance = terminal.read_option("--hole-distance", hole_distance, LENGTH)
        count = terminal.read_option("--holes", holes, Count(1, 100))
        if code or not (count and (circle or distance)):
            message = msg(
                "Give either an order code, or `--holes` with `--bolt-circle` or `--hole-distance`."
            )
            raise InputError.at(Place(), message)
        measured = Measured(
            circle,
            int(count),
            terminal.read_option("--diameter", diameter, LENGTH),
            terminal.read_option("--centring", centring, LENGTH),
            terminal.read_option("--tolerance", tolerance, Number(0, 100, "mm")) or 0,
            distance,
        )
        span = terminal.read_option("--length", length, LENGTH)
        found = find_measured(measured, span, library_with(catalogs))
    lengths = (bolt_circle, hole_distance, diameter, centring, length)
    terminal.print_notes(_doubts(measured, lengths, language), language)
    if as_json:
        terminal.print_json(found_data(found, language))
    else:
        _print_found(found, language)


def _doubts(measured: Measured, typed: Iterable[str], language: Language) -> Iterator[Problem]:
    """Why a search may find nothing, or the wrong thing."""
    if language.conventions.imperial and any(own.strip()[-1:].isdigit() for own in typed):
        message = msg("A length without a unit was read as millimetres. Write inches as `7.72in`.")
        yield Problem(Place(), message)
    inside = max(measured.bolt_circle or 0, measured.centring or 0)
    if measured.diameter and inside >= measured.diameter:
        message = msg("The flange must be larger than its bolt circle and its spigot.")
        yield Problem(Place(key="--diameter"), message)


def _print_found(found: Found, language: Language) -> None:
    def remark(match: Match) -> str:
        return "; ".join(language.text(deviation_words(own, language)) for own in match.deviations)

    if found.near_misses:
        print(f"{language.text(NONE_FITS)}\n\n{language.text(NEAR_MISSES)}:")
    listed = found.matches or found.near_misses
    head = msg("Deviations") if found.near_misses else None
    _print_matches([(match, remark(match)) for match in listed], language, head)
    codes = [
        (match.catalog, match.size.name, match.flange.name, code)
        for match in listed
        if (code := match.designation or match.misfit)
    ]
    if codes:
        print()
        terminal.print_table([(*MATCH_HEADS[:3], msg("Order code")), *codes], language)
        print(f"\n{language.text(NOT_SIZED)}")


def _explain(code: str, library: Library) -> Explained:
    try:
        return explain_code(tidy_code(code), library)
    except BadValueError as error:
        raise InputError.at(Place(key=code), error.message) from None


def _print_explained(explained: Explained, as_json: bool, language: Language) -> None:
    if as_json:
        terminal.print_json(explained_data(explained))
        return
    terminal.print_table(
        [(msg("Order code"), explained.designation), *part_rows(explained)], language
    )
    print(f"\n{language.text(ALTERNATIVES)}:")
    _print_matches(alternatives(explained), language)


def _print_matches(
    matches: list[tuple[Match, object]], language: Language, head: Message | None = None
) -> None:
    """Remarks with a `head` come before the ratings, where a narrow terminal still shows them."""
    if not matches:
        print(language.text(NONE_FITS))
        return
    rows = [(*MATCH_HEADS, head or ""), *((*_row(own, language), end) for own, end in matches)]
    if head:
        rows = [(*row[:-2], row[-1], row[-2]) for row in rows]
    terminal.print_table(rows, language)
    # The makers use one symbol for different things.
    legend = {(m.catalog, fact.symbol): fact.label for m, _ in matches for fact in m.ratings}
    print()
    for (catalog, symbol), label in legend.items():
        print(f"{catalog} {_plain(symbol)}: {language.text(label)}")


def _row(match: Match, language: Language) -> tuple[object, ...]:
    def rating(fact: Fact) -> str:
        return f"{_plain(fact.symbol)} {language.text(fact.value)}"

    return (*match_cells(match, language), "; ".join(map(rating, match.ratings)))


def _plain(symbol: str) -> str:
    return "".join(split_symbol(symbol))
