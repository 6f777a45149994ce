"""The replacement finder and the coupling advisor: their fields, and their answers as tables."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.language import Language
from reportgen.core.messages import Message, msg
from reportgen.documents.content import advice
from reportgen.documents.content.replacements import (
    ALTERNATIVES,
    MATCH_HEADS,
    NONE_FITS,
    alternatives,
    match_cells,
    part_rows,
)
from reportgen.families.cardan.measured import Measured
from reportgen.families.cardan.replacement import Match, explain_code, find_shafts
from reportgen.project.drive import ANGLE, DISTANCE, LENGTH
from reportgen.reading.context import Reading
from reportgen.reading.values.quantities import Count, Number
from reportgen.reading.values.text import tidy_code
from reportgen.selection import advisor
from reportgen.selection.coupling_types import TRAITS, coupling_types
from reportgen.selection.library import Library

Numbers = Mapping[str, tuple[Message, Number]]
Table = dict[str, Any]

_MEASURES: Numbers = {
    "bolt_circle": (msg("Bolt circle diameter"), LENGTH),
    "holes": (msg("Bolt holes"), Count(1, 100)),
    "diameter": (msg("Flange diameter"), LENGTH),
    "centring": (msg("Spigot diameter"), LENGTH),
    "tolerance": (msg("Tolerance"), Number(0, 100, "mm")),
}
_MISALIGNMENTS: Numbers = {
    "angle": (msg("Angular misalignment"), ANGLE),
    "offset": (msg("Radial offset"), DISTANCE),
    "axial": (msg("Axial movement"), DISTANCE),
}


def lookup_fields(language: Language) -> dict[str, Any]:
    def fields(numbers: Numbers) -> list[dict[str, Any]]:
        return [
            {
                "name": name,
                "label": language.text(label),
                "control": "text",
                "unit": language.unit(kind.unit),
                "default": language.text(Measured.tolerance) if name == "tolerance" else "",
            }
            for name, (label, kind) in numbers.items()
        ]

    code = {"name": "code", "label": language.text(msg("Order code")), "control": "text"}
    traits = {
        "name": "traits",
        "label": language.text(msg("Further needs")),
        "control": "several",
        "options": [(name, language.text(advisor.TRAIT_NAMES[name])) for name in TRAITS],
        "default": [],
    }
    return {"find": [*fields(_MEASURES), code], "advise": [*fields(_MISALIGNMENTS), traits]}


def find_tables(typed: Mapping[str, str], library: Library, language: Language) -> list[Table]:
    if code := typed.get("code", "").strip():
        try:
            explained = explain_code(tidy_code(code[:80]), library)
        except BadValueError as error:
            raise InputError.at(Place(key="code"), error.message) from None
        return [
            _table(explained.designation, (), part_rows(explained), language),
            _matches(ALTERNATIVES, alternatives(explained), language),
        ]
    numbers = _read(_MEASURES, typed)
    if not {"bolt_circle", "holes"} <= numbers.keys():
        return []
    measured = Measured(holes=int(numbers.pop("holes")), **numbers)
    found = find_shafts(measured.fits, library)
    return [_matches(msg("Results"), [(match, "") for match in found], language)]


def advice_tables(typed: Mapping[str, str], language: Language) -> list[Table]:
    traits = set(typed.get("traits", "").split(",")).intersection(TRAITS)
    needs = advisor.Needs(_read(_MISALIGNMENTS, typed), traits)
    verdicts = advisor.advise(needs, coupling_types())
    suited = advice.suited_rows(verdicts, language)
    title = msg("Results") if suited else advice.NONE_SUITS
    return [
        _table(title, advice.SUITED_HEADS, suited, language),
        _table("", advice.RULED_OUT_HEADS, advice.ruled_out_rows(verdicts, language), language),
    ]


def _read(numbers: Numbers, typed: Mapping[str, str]) -> dict[str, float]:
    values, problems = {}, []
    for name, (_, kind) in numbers.items():
        if text := typed.get(name, "").strip():
            try:
                values[name] = kind.parse(text, Place(), Reading()).in_base_unit
            except BadValueError as error:
                problems.append(Problem(Place(key=name, value=text), error.message))
    if problems:
        raise InputError(*problems)
    return values


def _matches(title: Message, matches: Sequence[tuple[Match, object]], language: Language) -> Table:
    def row(match: Match, ends: object) -> tuple[object, ...]:
        ratings = (f"{language.text(f.label)}: {language.text(f.value)}" for f in match.ratings)
        return (*match_cells(match, language, ends), "\n".join(ratings))

    title = title if matches else NONE_FITS
    return _table(title, MATCH_HEADS, [row(*match) for match in matches], language)


def _table(
    title: object, heads: Iterable[object], rows: Iterable[Iterable[object]], language: Language
) -> Table:
    return {
        "title": language.text(title),
        "heads": [language.text(head) for head in heads],
        "rows": [[language.text(cell) for cell in row] for row in rows],
    }
