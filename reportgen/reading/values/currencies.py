"""Currencies as people write them beside a price."""

_SIGNS = {
    "BRL": "R$ REAIS",
    "USD": "US$ U$S U$",
    "EUR": "€ EURO EUROS ЕВРО",
    "GBP": "£",
    "RUB": "₽ РУБ Р РУБЛИ RUR",
    "PEN": "S/",
}
_CODES = {sign: code for code, signs in _SIGNS.items() for sign in signs.split()}


def currency_code(sign: str) -> str:
    """`руб.` gives `RUB`. What is not known, such as `$`, stays."""
    tidy = sign.strip(" .").upper()
    return _CODES.get(tidy, tidy)


def names_currency(text: str) -> bool:
    from babel.numbers import is_currency

    code = currency_code(text)
    return code == "$" or is_currency(code)
