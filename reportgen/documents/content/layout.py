"""The little arithmetic that laying out a page takes."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from jinja2.runtime import LoopContext

from reportgen.core.messages import OwnWords, opening

_LAST_SQUEEZE_WITH_DRAWING = 4
_LONGEST_REMARK = 500
_LONGEST_IN_ONE_PIECE = 1500
_CHARACTERS_IN_A_LINE = 80


def in_two_columns(rows: Sequence[object]) -> list[tuple[object, object]]:
    """Pairs of left and right, to be read downwards. The last right one may be None."""
    half = (len(rows) + 1) // 2
    return list(zip_longest(rows[:half], rows[half:]))


def is_held(loop: LoopContext, first: int = 0, last: int = 0) -> bool:
    """Whether a row stays with the one above, as one of the table's `first` or `last` rows."""
    return not loop.first and (loop.index <= first or loop.revindex <= last)


def in_brief(text: str) -> str:
    """For a sheet that must stay one page. Other documents print the whole text."""
    return opening(text, _LONGEST_REMARK)


def runs_long(value: object) -> bool:
    """Whether a user's texts are too long to be kept on one page."""
    return _length(value) > _LONGEST_IN_ONE_PIECE


def _length(value: object) -> int:
    match value:
        case OwnWords(texts):
            return max(_length(text) for _, text in texts)
        case str():
            return len(value) + _CHARACTERS_IN_A_LINE * value.count("\n")
        case tuple() | list():
            return sum(map(_length, value))
    return 0


def bar_width(utilisation: float) -> str:
    return f"{min(100 * utilisation, 100):.1f}%"


@dataclass(frozen=True)
class Squeezed:
    font_size: str
    figure_width: str
    has_drawing: bool
    has_smaller_type: bool


def squeezed(squeeze: int | None) -> Squeezed:
    """A sheet that must stay one page, after so many attempts to make it fit.

    The first attempt only closes the gaps, so that most sheets of a quotation share one type size.
    """
    level = max(0, (squeeze or 0) - 1)
    points = 9.2 - 0.9 * min(level, _LAST_SQUEEZE_WITH_DRAWING)
    has_drawing = level <= _LAST_SQUEEZE_WITH_DRAWING
    return Squeezed(f"{points:.1f}pt", f"{100 - 12 * level}%", has_drawing, level > 0)
