"""Currencies as people write them beside a price."""

import unicodedata

_SIGNS = {
    "BRL": "R$ REAIS",
    "USD": "US$ U$S U$",
    "EUR": "€ EURO EUROS ЕВРО",
    "GBP": "£",
    "RUB": "₽ РУБ Р РУБЛИ RUR",
    "PEN": "S/",
}
_CODES = {sign: code for code, signs in _SIGNS.items() for sign in signs.split()}
_WRITTEN_WITH_DOLLAR = ("USD", "ARS", "CLP", "COP", "MXN", "UYU", "CAD", "AUD", "NZD", "DOP", "CUP")


def currency_code(sign: str) -> str:
    """`руб.` gives `RUB`. What is not known, such as `$`, stays."""
    tidy = sign.strip(" .").upper()
    return _CODES.get(tidy, tidy)


def names_currency(text: str) -> bool:
    from babel.numbers import is_currency

    code = currency_code(text)
    return code == "$" or is_currency(code)


def is_currency_sign(text: str) -> bool:
    """Also one that does not tell which currency it is, such as `¥`."""
    return names_currency(text) or any(unicodedata.category(c) == "Sc" for c in text)


def may_mean(typed: str, code: str) -> bool:
    """`typed` is what `currency_code` gave; nothing may mean any currency."""
    return typed in ("", code) or (typed == "$" and code in _WRITTEN_WITH_DOLLAR)
