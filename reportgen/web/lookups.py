"""The replacement finder and the coupling advisor: their fields, and their answers as tables.

A row leads to drives: each is a button's text and the keys to start with.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from reportgen.batch.workshop_tables import survey_sketches
from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.language import Language
from reportgen.core.messages import Message, labelled, msg
from reportgen.core.units import Quantity
from reportgen.documents.assets.fonts import FAMILY
from reportgen.documents.content import advice
from reportgen.documents.content.replacements import (
    ALTERNATIVES,
    MATCH_HEADS,
    MEASURES,
    NEAR_MISSES,
    NONE_FITS,
    NOT_SIZED,
    alternatives,
    deviation_words,
    match_cells,
    part_rows,
)
from reportgen.documents.figures.svg import drawing_svg
from reportgen.families.cardan.measured import Measured
from reportgen.families.cardan.replacement import (
    Explained,
    Match,
    explain_code,
    find_measured,
)
from reportgen.project.brand import Brand
from reportgen.project.drive import ANGLE, DISTANCE, LENGTH
from reportgen.reading.context import Reading
from reportgen.reading.values.quantities import Count, Number
from reportgen.reading.values.text import tidy_code
from reportgen.selection import advisor
from reportgen.selection.coupling_types import TRAITS, coupling_types
from reportgen.selection.library import Library, built_in

Numbers = Mapping[str, tuple[Message, Number, Message]]
"""Each field's label, kind and help."""
Table = dict[str, Any]
Lead = tuple[object, dict[str, str]]

_MEASURES: Numbers = {
    "holes": (MEASURES["holes"], Count(1, 100), msg("z in the sketch.")),
    "bolt_circle": (MEASURES["bolt_circle"], LENGTH, msg("Øb in the sketch.")),
    "hole_distance": (MEASURES["hole_distance"], LENGTH, msg("e in the sketch, in place of Øb.")),
    "diameter": (MEASURES["diameter"], LENGTH, msg("Øa in the sketch.")),
    "centring": (MEASURES["centring"], LENGTH, msg("Øc in the sketch.")),
    "length": (msg("Operating length"), LENGTH, msg("l_B in the sketch. Gives whole order codes.")),
    "tolerance": (msg("Tolerance"), Number(0, 100, "mm"), msg("By how much each may differ.")),
}
_MISALIGNMENTS: Numbers = {
    "angle": (msg("Angular misalignment"), ANGLE, msg("Between the two shafts.")),
    "offset": (msg("Radial offset"), DISTANCE, msg("Between parallel shafts.")),
    "axial": (msg("Axial movement"), DISTANCE, msg("Along the shafts, in service.")),
}
_USE = msg("Use as a drive")
_ENDS = {(0,): "flange_in", (1,): "flange_out", (0, 1): "flange"}


def lookup_fields(language: Language) -> dict[str, Any]:
    def field(name: str, label: Message, help: Message, **more: object) -> dict[str, Any]:
        texts = {"label": language.text(label), "help": language.text(help)}
        return {"name": name, "control": "text", **texts, **more}

    def fields(numbers: Numbers) -> Iterator[dict[str, Any]]:
        for name, (label, kind, help) in numbers.items():
            default = language.text(Measured.tolerance) if name == "tolerance" else ""
            yield field(name, label, help, unit=language.unit(kind.unit), default=default)

    code = field("code", msg("Order code"), msg("From the nameplate, in place of the measures."))
    options = [(name, language.text(advisor.TRAIT_NAMES[name])) for name in TRAITS]
    traits = field(
        "traits",
        msg("Further needs"),
        msg("Tick all that apply."),
        control="several",
        options=options,
    )
    return {"find": [*fields(_MEASURES), code], "advise": [*fields(_MISALIGNMENTS), traits]}


def sketch(view: str, language: Language) -> str:
    """What to measure. Empty for a view that there is not."""
    drawing = survey_sketches().get(view)
    picture = drawing_svg(drawing, language, Brand().color) if drawing else ""
    return picture.replace(f'font-family="{FAMILY}"', 'font-family="sans-serif"')


def find_tables(typed: Mapping[str, str], library: Library, language: Language) -> list[Table]:
    if code := typed.get("code", "").strip():
        try:
            return _explained(explain_code(tidy_code(code[:80]), library), library, language)
        except BadValueError as error:
            raise InputError.at(Place(key="code", value=code), error.message) from None
    numbers = _read(_MEASURES, typed)
    if "holes" not in numbers or not {"bolt_circle", "hole_distance"} & numbers.keys():
        return []
    length, circle = numbers.pop("length", None), numbers.pop("bolt_circle", None)
    found = find_measured(Measured(circle, int(numbers.pop("holes")), **numbers), length, library)

    def row(match: Match) -> tuple[Match, object, Lead]:
        off = "; ".join(language.text(deviation_words(own, language)) for own in match.deviations)
        named = {"size": match.size.name, "flange": match.flange.name}
        keys = {
            "catalog": match.catalog,
            **({"part": match.designation} if match.designation else named),
        }
        keys |= {"length": _typed(length)} if length else {}
        return match, tuple(filter(None, (off, match.designation or match.misfit))), (_USE, keys)

    rows = list(map(row, found.matches or found.near_misses))
    title = NEAR_MISSES if found.near_misses else msg("Results")
    tables = [_matches(title, rows, library, language)]
    return tables + [_table("", (), (), language, NOT_SIZED)] * bool(length and rows)


def _explained(explained: Explained, library: Library, language: Language) -> list[Table]:
    itself = {"catalog": explained.catalog, "part": explained.designation}
    (label, _), *more = part_rows(explained)
    facts = [(label, library[explained.catalog].maker.name), *more]
    first = _table(explained.designation, (), [(row, ()) for row in facts], language)
    rows = [
        (
            match,
            words,
            (
                _USE,
                {"catalog": match.catalog, "size": match.size.name, _ENDS[ends]: match.flange.name},
            ),
        )
        for (match, words), (_, ends) in zip(
            alternatives(explained), explained.alternatives, strict=True
        )
    ]
    return [
        first | {"leads": _leads([(_USE, itself)], language)},
        _matches(ALTERNATIVES, rows, library, language),
    ]


def advice_tables(typed: Mapping[str, str], language: Language) -> list[Table]:
    traits = set(typed.get("traits", "").split(",")).intersection(TRAITS)
    numbers = _read(_MISALIGNMENTS, typed)
    verdicts = advisor.advise(advisor.Needs(numbers, traits), coupling_types())
    keys = {name: _typed(value) for name, value in numbers.items() if name != "axial"}
    if axial := numbers.get("axial"):  # no key takes it, so it is printed with the drive
        keys["notes"] = language.text(labelled(_MISALIGNMENTS["axial"][0], Quantity(axial, "mm")))

    def row(cells: Sequence[object], catalogs: Sequence[str]) -> tuple[list[object], list[Lead]]:
        makes = {name: built_in()[name].maker.name for name in catalogs}
        leads: list[Lead] = [
            (labelled(_USE, make) if len(makes) > 1 else _USE, {"catalog": name, **keys})
            for name, make in makes.items()
        ]
        return [cells[0], tuple(makes.values()) or "–", *cells[2:]], leads

    catalogs = (verdict.type.catalogs for verdict in verdicts if verdict.suits)
    suited = list(map(row, advice.suited_rows(verdicts, language), catalogs))
    ruled_out = [(row, ()) for row in advice.ruled_out_rows(verdicts, language)]
    return [
        _table(
            msg("Results") if suited else advice.NONE_SUITS, advice.SUITED_HEADS, suited, language
        ),
        _table("", advice.RULED_OUT_HEADS, ruled_out, language),
    ]


def _typed(value: float) -> str:
    """Never with three decimals, which could be read as a thousand."""
    text = f"{value:.4f}".rstrip("0").rstrip(".")
    return text + "0" * (len(text.partition(".")[2]) == 3)


def _read(numbers: Numbers, typed: Mapping[str, str]) -> dict[str, float]:
    values, problems = {}, []
    for name, (_, kind, _) in numbers.items():
        if text := typed.get(name, "").strip():
            try:
                values[name] = kind.parse(text, Place(), Reading()).in_base_unit
            except BadValueError as error:
                problems.append(Problem(Place(key=name, value=text), error.message))
    if problems:
        raise InputError(*problems)
    return values


def _matches(
    title: Message,
    matches: Sequence[tuple[Match, object, Lead]],
    library: Library,
    language: Language,
) -> Table:
    def row(match: Match, remark: object, lead: Lead) -> tuple[Sequence[object], list[Lead]]:
        ratings = (f"{language.text(f.label)}: {language.text(f.value)}" for f in match.ratings)
        _, size, flange, *more = match_cells(match, language)
        flange = f"{language.text(flange)}\n{language.text(remark)}".strip()
        return (library[match.catalog].maker.name, size, flange, *more, "\n".join(ratings)), [lead]

    title = title if matches else NONE_FITS
    return _table(title, MATCH_HEADS, [row(*match) for match in matches], language)


def _table(
    title: object,
    heads: Iterable[object],
    rows: Iterable[tuple[Iterable[object], Iterable[Lead]]],
    language: Language,
    note: object = "",
) -> Table:
    return {
        "title": language.text(title),
        "note": language.text(note),
        "heads": [language.text(head) for head in heads],
        "rows": [
            {"cells": list(map(language.text, cells)), "leads": _leads(leads, language)}
            for cells, leads in rows
        ],
    }


def _leads(leads: Iterable[Lead], language: Language) -> list[dict[str, object]]:
    return [{"text": language.text(text), "drive": keys} for text, keys in leads]
