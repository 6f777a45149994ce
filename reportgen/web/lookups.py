"""The replacement finder and the coupling advisor: their fields, and their answers as tables."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.language import Language
from reportgen.core.messages import Message, msg
from reportgen.documents.content.replacements import (
    ENDS,
    MATCH_HEADS,
    diameters_and_bolts,
    part_rows,
)
from reportgen.project.drive import ANGLE, DISTANCE, LENGTH
from reportgen.reading.context import Reading
from reportgen.reading.values.quantities import Count, Number
from reportgen.reading.values.text import tidy_code
from reportgen.selection import advisor
from reportgen.selection.coupling_types import TRAITS, coupling_types
from reportgen.selection.library import Library
from reportgen.selection.replacement import Match, Measured, explain_code, find_shafts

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
        others = [(match, ENDS[ends]) for match, ends in explained.alternatives]
        title = msg("What else fits its flanges")
        return [
            _table(explained.designation, (), part_rows(explained), language),
            _matches(title, others, language),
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

    def reasons(verdict: advisor.Verdict) -> str:
        return " ".join(map(language.text, verdict.reasons))

    suited = [(v.type.name, v.type.catalogs or "–", reasons(v)) for v in verdicts if v.suits]
    others = [(v.type.name, reasons(v)) for v in verdicts if not v.suits]
    none = msg("No type meets all these needs. Combine two, or drop a need.")
    heads = (msg("Suitable type"), msg("Catalogue"), msg("Reason"))
    return [
        _table(msg("Results") if suited else none, heads, suited, language),
        _table("", (msg("Ruled out"), msg("Reason")), others, language),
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
        flange = match.flange
        return (
            match.catalog,
            match.size.name,
            tuple(filter(None, (flange.name, flange.description, ends))),
            *diameters_and_bolts(match, language),
            "\n".join(f"{language.text(f.label)}: {language.text(f.value)}" for f in match.ratings),
        )

    title = title if matches else msg("No shaft of any catalogue fits.")
    return _table(title, MATCH_HEADS, [row(*match) for match in matches], language)


def _table(
    title: object, heads: Iterable[object], rows: Iterable[Iterable[object]], language: Language
) -> Table:
    return {
        "title": language.text(title),
        "heads": [language.text(head) for head in heads],
        "rows": [[language.text(cell) for cell in row] for row in rows],
    }
