"""The typefaces. They come from installed packages, so that pages match on every machine."""

import importlib.util
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

# Certainly in the main face; most texts need no look at the font files.
_COMMON = re.compile("[\\x00-\\x7f\u00a1-\u00ac\u00ae-\u00ffА-яЁё]")

FAMILY = "Reportgen Sans"
FALLBACK_FAMILY = "Reportgen Fallback"


@dataclass(frozen=True)
class Face:
    family: str
    weight: int
    package: str
    file: str

    @property
    def path(self) -> Path:
        spec = importlib.util.find_spec(self.package)
        folder = Path(spec.origin).parent if spec and spec.origin else Path(self.package)
        return folder / self.file


REGULAR = Face(FAMILY, 400, "font_source_sans_pro", "files/SourceSansPro-Regular.ttf")
FALLBACK = Face(FALLBACK_FAMILY, 400, "matplotlib", "mpl-data/fonts/ttf/DejaVuSans.ttf")
FACES = (
    REGULAR,
    Face(FAMILY, 600, "font_source_sans_pro", "files/SourceSansPro-Semibold.ttf"),
    FALLBACK,
)


@cache
def _advances(face: Face) -> dict[str, float]:
    """The width of each character, in em."""
    from fontTools.ttLib import TTFont

    with TTFont(face.path, lazy=True) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"]
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def _advance(character: str) -> float | None:
    regular = _advances(REGULAR).get(character)
    return _advances(FALLBACK).get(character) if regular is None else regular


def missing_characters(text: str) -> list[str]:
    return [c for c in dict.fromkeys(text) if not _COMMON.match(c) and _advance(c) is None]


def text_width(text: str, size: float) -> float:
    return size * _width_in_em(text)


@lru_cache(maxsize=8192)
def _width_in_em(text: str) -> float:
    return sum(_advance(character) or 0 for character in text)


def count_lines(text: str, size: float, width: float) -> int:
    """How many lines `text` takes at the most, when it wraps at `width`."""
    lines, used = 1, 0.0
    for word in text.split():
        needed = text_width(word + " ", size)
        if used and used + needed > width:
            lines, used = lines + 1, 0.0
        full_lines, used = divmod(used + needed, width)
        lines += int(full_lines)
    return lines
