"""Read a text file in whichever encoding a user's editor saved it."""

import codecs
import re
from pathlib import Path

from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg

MEGABYTE = 1024 * 1024
UNCLEAR_ENCODING = msg("The file's encoding is not clear. Save it as UTF-8.")

# Russian words are runs of non-ASCII bytes; in Portuguese and Spanish such bytes sit among
# ASCII letters.
_CYRILLIC_WORD = re.compile(rb"(?<![A-Za-z])[\xa8\xb8\xc0-\xff]{3,}")
_ACCENTED_WORD = re.compile(rb"[A-Za-z]{2}[\xc0-\xff]|[\xc0-\xff][A-Za-z]{2}")
_LETTER = re.compile(rb"[\xc0-\xff]")


def read_text(path: Path, limit_mb: int, notes: list[Problem]) -> str:
    """The text of a file. A guessed encoding adds a line to `notes`."""
    place = Place(path)
    try:
        with path.open("rb") as file:
            data = file.read(limit_mb * MEGABYTE + 1)
    except OSError as error:
        raise unreadable(path, error) from error
    if len(data) > limit_mb * MEGABYTE:
        raise too_large(path, limit_mb)
    return data.decode(detect_encoding(data, place, notes))


def too_large(path: Path, limit_mb: int) -> InputError:
    message = msg("The file is larger than the limit of {limit} MB. Split it.", limit=limit_mb)
    return InputError.at(Place(path), message)


def unreadable(path: Path, error: OSError) -> InputError:
    if isinstance(error, FileNotFoundError):
        return InputError.at(Place(path), msg("There is no such file. Check the path."))
    message = msg(
        "The file cannot be read ({reason}). Check the path and its permissions.",
        reason=error.strerror,
    )
    return InputError.at(Place(path), message)


def detect_encoding(data: bytes, place: Place, notes: list[Problem]) -> str:
    """The name of an encoding that decodes `data`."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    else:
        encoding = "utf-8-sig"
    if _decodes(data, encoding):
        return encoding

    guess = _windows_encoding(data)
    if guess is None or not _decodes(data, guess):
        raise InputError.at(place, UNCLEAR_ENCODING)
    note = msg("The file is not UTF-8; it was read as {encoding}.", encoding=guess)
    notes.append(Problem(place, note))
    return guess


def _windows_encoding(data: bytes) -> str | None:
    cyrillic, accented = _CYRILLIC_WORD.search(data), _ACCENTED_WORD.search(data)
    if cyrillic:
        return None if accented else "Windows-1251"
    return "Windows-1252" if accented or not _LETTER.search(data) else None


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True
