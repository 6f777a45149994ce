"""A project's own translations: a further language, or single terms of a built-in one."""

import io
from collections.abc import Iterable
from pathlib import Path

from reportgen import resources
from reportgen.errors import InputError, Place, Problem, shortened
from reportgen.language import LOCALES, PLACEHOLDER
from reportgen.messages import msg
from reportgen.project.textfile import read_text

_MAX_MEGABYTES = 5


def check_code(code: str, place: Place) -> None:
    from babel import Locale, UnknownLocaleError

    try:
        Locale.parse(code.replace("-", "_"))
    except (ValueError, UnknownLocaleError):
        raise InputError.at(
            place, msg("This is no language code. Use one such as `fr` or `de`.")
        ) from None


def read_own_locale(path: Path) -> tuple[tuple[str, str], ...]:
    """The entries that are translated and not fuzzy."""
    from babel.messages.pofile import PoFileError, read_po

    check_code(path.stem, Place(path))
    try:
        catalog = read_po(io.StringIO(read_text(path, _MAX_MEGABYTES, [])), abort_invalid=True)
    except (PoFileError, ValueError, LookupError) as error:
        line = getattr(error, "lineno", -1) + 1
        raise InputError.at(
            Place(path, line), msg("This is not valid in a gettext file.")
        ) from error
    entries = [entry for entry in catalog if entry.id and entry.string and not entry.fuzzy]
    problems = [
        Problem(
            Place(path, entry.lineno, shortened(str(entry.id))),
            msg("The translation must have the same placeholders in braces as the original."),
        )
        for entry in entries
        if set(PLACEHOLDER.findall(str(entry.id))) != set(PLACEHOLDER.findall(str(entry.string)))
    ]
    if problems:
        raise InputError(*problems)
    return tuple((str(entry.id), str(entry.string)) for entry in entries)


def new_locale(code: str, further_texts: Iterable[str]) -> bytes:
    """A gettext file to fill in. For a built-in language, an empty entry keeps our translation."""
    from babel.messages.catalog import Catalog
    from babel.messages.pofile import read_po, write_po

    with (resources.LOCALES / "pt.po").open("rb") as file:
        known = [entry for entry in read_po(file) if entry.id]
    catalog = Catalog(charset="utf-8")
    for entry in known:
        wordless = not any(len(word) > 3 for word in PLACEHOLDER.sub("", str(entry.id)).split())
        same = wordless and entry.string == entry.id and code not in LOCALES
        catalog.add(entry.id, entry.id if same else "", entry.locations).flags = set()
    for text in further_texts:
        catalog.add(text, "")
    body = io.BytesIO()
    write_po(body, catalog, width=100, omit_header=True)
    header = f'msgid ""\nmsgstr ""\n"Language: {code}\\n"\n'
    header += '"Content-Type: text/plain; charset=utf-8\\n"\n\n'
    return header.encode() + body.getvalue()
