"""What a user's catalogue says that may not hold, above all in a changed copy of ours."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Protocol, runtime_checkable

from reportgen.catalog.bolt_strength import proof_stress, yield_torque
from reportgen.catalog.maker import Maker
from reportgen.catalog.table import optional_table, thread_diameter
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.language import LOCALES
from reportgen.core.messages import OwnWords, msg
from reportgen.core.units import Quantity
from reportgen.reading.records import Record

_HIGHEST_USUAL_FRICTION = 0.14
_OF_THE_MAKER = ("edition", "grease", "heavy_duty_grease", "intervals")


@runtime_checkable
class WithRemarks(Protocol):
    """A catalogue that finds figures in its tables which look mistyped."""

    @property
    def remarks(self) -> tuple[Problem, ...]: ...


class TorqueColumn(NamedTuple):
    table: str
    thread: str
    torque: str


def overtightened(folder: Path, maker: Maker, columns: Iterable[TorqueColumn]) -> Iterator[Problem]:
    """The torques at which bolts of the catalogue's class would yield."""
    friction = maker.tightening_friction or _HIGHEST_USUAL_FRICTION
    for table, thread, column in columns:
        try:
            rows = optional_table(folder / f"{table}.csv").rows
        except InputError:
            continue  # it is among the slips, and must not hide the others
        for row in rows:
            with suppress(InputError):  # the reader names a cell that cannot be read
                diameter = thread_diameter(row, thread)
                stress = proof_stress(maker.bolt_class, diameter)
                limit = yield_torque(diameter, stress, friction) if stress else None
                if limit and row.number(column) > limit:
                    message = msg(
                        "A bolt {thread} of class {bolt_class} yields at about {limit}. Lower the "
                        "torque, or correct `bolt_class`.",
                        thread=row.text(thread),
                        bolt_class=maker.bolt_class,
                        limit=Quantity(limit, "N·m", 2),
                    )
                    yield from row.error(column, message).problems


def remarks_on(maker: Maker) -> Iterator[Problem]:
    """They may be right, so they are no errors."""
    for name in filter(maker.has_copied, _OF_THE_MAKER):
        message = msg(
            "This is still what the catalogue of {maker} says. Check that it holds for your make.",
            maker=maker.original.name,
        )
        yield maker.problem(name, message)
    if maker.bolt_class and proof_stress(maker.bolt_class, 0) is None:
        message = msg("This class is not known, so the tightening torques were not checked.")
        yield maker.problem("bolt_class", message)
    yield from _stray_languages(maker, maker.place)


def _stray_languages(value: object, place: Place) -> Iterator[Problem]:
    if isinstance(value, Record):
        for entry in value.given.values():
            yield from _stray_languages(entry.value, entry.place)
    elif isinstance(value, tuple):
        for item in value:
            yield from _stray_languages(item, place)
    elif isinstance(value, OwnWords):
        codes = [code for code, _ in value.texts]
        for code in codes:
            if code not in LOCALES and _is_slip(code, LOCALES.keys() - codes):
                message = msg(
                    "No document is in the language `{code}`. Use one of: {languages}.",
                    code=code,
                    languages=tuple(LOCALES),
                )
                yield Problem(place, message)


def _is_slip(code: str, lacking: set[str]) -> bool:
    """Whether it is no language, or a country that speaks a lacking one: `br` is Breton too."""
    from babel import Locale
    from babel.languages import get_official_languages

    spoken = get_official_languages(code, de_facto=True)
    is_language = code.casefold().replace("_", "-").partition("-")[0] in Locale("en").languages
    return not is_language or not lacking.isdisjoint(spoken[:1])
