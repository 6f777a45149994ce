"""What to propose in a field that also takes free text."""

from collections.abc import Iterable
from functools import cache

from babel import Locale
from babel.numbers import get_currency_name, get_territory_currencies

from reportgen.core.conventions import main_locale
from reportgen.core.language import LOCALES, Language
from reportgen.families.cardan.keys import AUTO
from reportgen.families.cardan.parts import CardanCatalog
from reportgen.families.family import Catalog, WithSizes
from reportgen.families.registry import method_of
from reportgen.project.values.bolts import THREAD_PITCHES
from reportgen.reading.words import flat

Options = list[tuple[str, str]]

_PLAIN = {
    "poles": "2 4 6 8 10 12",
    "frequency": "50 60",
    "balance_grade": "2.5 6.3 16 40",
    "class": "4.6 5.6 8.8 10.9 12.9 A2-70 A4-70 A4-80",
    "thread": " ".join(f"M{size}" for size in THREAD_PITCHES),
    "profile": "S R P",
}


def suggested(name: str, language: Language) -> Options:
    if name == "supports":
        return [("auto", language.text(AUTO)), *_as_they_are("123")]
    if name in ("currency", "region"):
        return (_currencies if name == "currency" else _regions)(language.code)
    return _as_they_are(_PLAIN.get(name, "").split())


def of_catalog(catalog: Catalog) -> dict[str, Options]:
    listed = [name for name, _ in method_of(catalog).listing()]
    words: dict[str, Iterable[str]] = {
        "size" if isinstance(catalog, WithSizes) else "pairing": listed
    }
    if isinstance(catalog, CardanCatalog):
        flanges = [flange for size in catalog.sizes for flange in size.flanges]
        names = [*(own.type for own in flanges), *sorted(own.name for own in flanges)]
        words |= dict.fromkeys(("flange", "flange_in", "flange_out"), names)
        words["series"] = (size.series for size in catalog.sizes)
        words["design"] = (name for size in catalog.sizes for name in size.designs)
    return {name: _as_they_are(own) for name, own in words.items()}


def by_name(options: Iterable[tuple[str, str]]) -> Options:
    return sorted(options, key=lambda option: flat(option[1]))


def _as_they_are(words: Iterable[str]) -> Options:
    return [(word, word) for word in dict.fromkeys(words)]


@cache
def _regions(code: str) -> Options:
    names = Locale.parse(LOCALES[code]).territories
    return by_name(
        (own, name)
        for own, name in names.items()
        if own.isalpha() and own != "ZZ" and main_locale(own)
    )


@cache
def _currencies(code: str) -> Options:
    codes = {own for region, _ in _regions(code) for own in get_territory_currencies(region)}
    return [
        (own, f"{own} · {get_currency_name(own, locale=LOCALES[code])}") for own in sorted(codes)
    ]
