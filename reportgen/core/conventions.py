"""How a customer writes numbers, dates and money, and in which units."""

from dataclasses import dataclass
from functools import cache


@dataclass(frozen=True)
class Conventions:
    region: str | None = None
    """A country's code of ISO 3166."""
    imperial: bool = False


@cache
def local_form(locale: str, region: str | None) -> str:
    """The locale of this language in the region, if it is spoken there."""
    from babel.localedata import exists

    regional = f"{locale.partition('_')[0]}_{region}"
    return regional if region and exists(regional) else locale


@cache
def number_marks(locale: str, region: str | None) -> tuple[str, str]:
    """The decimal mark and the mark between thousands: the region's in whatever language."""
    from babel.numbers import get_decimal_symbol, get_group_symbol

    local = local_form(locale, region)
    if region and not local.endswith(f"_{region}"):
        local = main_locale(region) or local
    return get_decimal_symbol(local), get_group_symbol(local)


@cache
def main_locale(region: str) -> str | None:
    """That of the language which most people there write."""
    from babel.core import get_global
    from babel.localedata import exists

    spoken = get_global("territory_languages").get(region, {})
    ranked = sorted(
        spoken,
        key=lambda code: (not spoken[code]["official_status"], -spoken[code]["population_percent"]),
    )
    names = (f"{code}{suffix}" for code in ranked for suffix in (f"_{region}", ""))
    return next(filter(exists, names), None)
