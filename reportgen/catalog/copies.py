"""What a user's catalogue says that may not hold, above all in a changed copy of ours."""

from collections.abc import Iterator
from typing import Protocol, runtime_checkable

from reportgen.catalog.bolt_strength import proof_stress
from reportgen.catalog.maker import Maker
from reportgen.core.errors import Place, Problem
from reportgen.core.language import LOCALES
from reportgen.core.messages import OwnWords, msg
from reportgen.reading.records import Record

_OF_THE_MAKER = ("edition", "grease", "heavy_duty_grease", "intervals")


@runtime_checkable
class WithRemarks(Protocol):
    """A catalogue that finds figures in its tables which look mistyped."""

    @property
    def remarks(self) -> tuple[Problem, ...]: ...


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
