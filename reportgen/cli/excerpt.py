"""Show the line that a message is about, and point at its value."""

import re
from functools import lru_cache
from pathlib import Path

from reportgen.core.errors import InputError, Place
from reportgen.reading.files.text_file import read_text

_TEXT_FILES = (".yaml", ".yml", ".csv", ".tsv", ".txt", ".j2", ".po")
_MAX_MEGABYTES = 10
_BEFORE, _WIDTH = 50, 110


@lru_cache(maxsize=8)
def _lines(path: Path) -> list[str]:
    try:
        return re.split("\r\n|[\r\n]", read_text(path, _MAX_MEGABYTES, []))
    except InputError:
        return []


def excerpt(place: Place) -> list[str]:
    if not (place.file and place.line and place.file.suffix.lower() in _TEXT_FILES):
        return []
    lines = _lines(place.file)
    if place.line > len(lines):
        return []
    line = lines[place.line - 1][:20_000]
    key = _key_in(line, place) if place.key and not place.in_table else -1
    value = (
        line.find(place.value, max(key + len(place.key), 0) if key >= 0 else 0)
        if place.value
        else -1
    )
    start, length = (value, len(place.value)) if value >= 0 else (key, len(place.key))
    if place.in_table and place.value and value < 0:  # a cell with line breaks shifts the rows
        return []
    skipped = max(0, start - _BEFORE)
    shown = "".join(c if c.isprintable() else " " for c in line[skipped : skipped + _WIDTH])
    margin = f"{place.line:>6} | "
    pointer = " " * (start - skipped) + "^" * min(length, _WIDTH - start + skipped)
    return [margin + shown, *([" " * 7 + "| " + pointer] if start >= 0 else [])]


def _key_in(line: str, place: Place) -> int:
    """A line in braces may hold the key several times, or within another word."""
    key = rf"\b{re.escape(place.key)}"
    with_value = rf"""{key}["']?\s*:\s*["']?{re.escape(place.value)}(?![\w.])"""
    found = re.search(with_value, line) or re.search(rf"{key}\b", line)
    return found.start() if found else line.find(place.key)


def forget_files() -> None:
    _lines.cache_clear()
