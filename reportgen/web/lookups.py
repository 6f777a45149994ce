"""The replacement finder and the coupling advisor: their fields, and their answers as tables."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from reportgen.calc import advisor
from reportgen.calc.replacement import Explained, Match, Measured, explain_code, find_shafts
from reportgen.catalog.coupling_types import TRAITS, coupling_types
from reportgen.catalog.library import Library
from reportgen.errors import BadValueError, InputError, Place, Problem
from reportgen.language import Language
from reportgen.messages import Message, msg
from reportgen.project.kinds import Count, Number, Reading, tidy_code
from reportgen.project.model import ANGLE, LENGTH
from reportgen.units import Quantity

Numbers = Mapping[str, tuple[Message, Number]]
Table = dict[str, Any]

_DISTANCE = Number(0, 100_000, "mm")
_MEASURES: Numbers = {
    "bolt_circle": (msg("Bolt circle diameter"), LENGTH),
    "holes": (msg("Bolt holes"), Count(1, 100)),
    "diameter": (msg("Flange diameter"), LENGTH),
    "centring": (msg("Spigot diameter"), LENGTH),
    "tolerance": (msg("Tolerance"), Number(0, 100, "mm")),
}
_MISALIGNMENTS: Numbers = {
    "angle": (msg("Angular misalignment"), ANGLE),
    "offset": (msg("Radial offset"), _DISTANCE),
    "axial": (msg("Axial movement"), _DISTANCE),
}
_TRAITS = {
    "shocks": msg("Absorbs shocks"),
    "zero_backlash": msg("Free of backlash"),
    "insulating": msg("Insulates electrically"),
    "no_maintenance": msg("Needs no maintenance"),
    "disengage": msg("Can be disengaged"),
    "one_way": msg("Drives in one direction only"),
}
_ENDS = {(0,): msg("Input end"), (1,): msg("Output end"), (0, 1): msg("Both ends")}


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
        "options": [(name, language.text(_TRAITS[name])) for name in TRAITS],
        "default": [],
    }
    return {"find": [*fields(_MEASURES), code], "advise": [*fields(_MISALIGNMENTS), traits]}


def find_tables(typed: Mapping[str, str], library: Library, language: Language) -> list[Table]:
    if code := typed.get("code", "").strip():
        try:
            explained = explain_code(tidy_code(code[:80]), library)
        except BadValueError as error:
            raise InputError.at(Place(key="code"), error.message) from None
        others = [(match, _ENDS[ends]) for match, ends in explained.alternatives]
        title = msg("What else fits its flanges")
        return [_part(explained, language), _matches(title, others, language)]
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


def _part(explained: Explained, language: Language) -> Table:
    shaft = explained.ordered
    length, stroke = shaft.closed_length, shaft.design.stroke
    rows: list[tuple[object, object]] = [
        (msg("Catalogue"), explained.catalog),
        (msg("Size"), shaft.size.name),
        (msg("Design"), (shaft.design.name, shaft.design.description)),
        (msg("Input flange"), (shaft.flanges[0].name, shaft.flanges[0].description)),
        (msg("Output flange"), (shaft.flanges[1].name, shaft.flanges[1].description)),
        (msg("Spline pairing"), shaft.pairing),
        (msg("Compressed length") if stroke else msg("Length"), length and Quantity(length, "mm")),
        (msg("Length compensation"), stroke and Quantity(stroke, "mm")),
        *((fact.label, fact.value) for fact in explained.ratings),
    ]
    return _table(explained.designation, (), [row for row in rows if row[1]], language)


def _matches(title: Message, matches: Sequence[tuple[Match, object]], language: Language) -> Table:
    def row(match: Match, ends: object) -> tuple[object, ...]:
        flange = match.flange
        diameters = (flange.diameter, flange.bolt_circle, flange.centring)
        bolts = [flange.bolts, *([flange.sleeves.bolts] if flange.sleeves else [])]
        return (
            match.catalog,
            match.size.name,
            tuple(filter(None, (flange.name, flange.description, ends))),
            " / ".join(map(language.number, diameters)),
            " + ".join(f"{kind.count} × {kind.thread}" for kind in bolts),
            "\n".join(f"{language.text(f.label)}: {language.text(f.value)}" for f in match.ratings),
        )

    heads = (
        msg("Catalogue"),
        msg("Size"),
        msg("Flange"),
        "Øa / Øb / Øc",
        msg("Bolts"),
        msg("Ratings"),
    )
    title = title if matches else msg("No shaft of any catalogue fits.")
    return _table(title, heads, [row(*match) for match in matches], language)


def _table(
    title: object, heads: Iterable[object], rows: Iterable[Iterable[object]], language: Language
) -> Table:
    return {
        "title": language.text(title),
        "heads": [language.text(head) for head in heads],
        "rows": [[language.text(cell) for cell in row] for row in rows],
    }
