"""A country, by its code or by its name."""

from functools import cache

from reportgen.core.conventions import main_locale
from reportgen.core.errors import BadValueError, Place
from reportgen.core.language import LOCALES
from reportgen.core.messages import msg
from reportgen.reading.context import Reading
from reportgen.reading.values.kind import SingleValue
from reportgen.reading.words import plain

_ALSO_CALLED = {"UK": "GB", "USA": "US", "EUA": "US", "США": "US", "РФ": "RU"}


class Region(SingleValue):
    def parse(self, text: str, place: Place, reading: Reading) -> str:
        code = _ALSO_CALLED.get(text.upper(), text.upper())
        if not main_locale(code):
            code = _codes_by_name().get(plain(text), "")
        if len(code) != 2 or code == "ZZ" or not main_locale(code):
            raise BadValueError(msg("Write the country's code, such as BR, MX, RU or US."))
        return code


@cache
def _codes_by_name() -> dict[str, str]:
    from babel import Locale

    return {
        plain(name): code
        for locale in LOCALES.values()
        for code, name in Locale.parse(locale).territories.items()
    }
