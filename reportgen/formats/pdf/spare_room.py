"""Rule what is left of a last page for notes, where the template ends with `notes()`."""

import re

ANCHOR = "spare-room"
"""The id of what marks the end of the text."""

_MARK = re.compile(rf'<div id="{ANCHOR}" data-foot="([\d.]+)"')
_MM_PER_POINT = 25.4 / 72
# In mm. The last two follow style.css.
_MOST_LEFT_EMPTY = 85
_HEADING, _LINE = 18, 8


def ruling(html: str, height: float) -> str:
    """What to append to the page, given the anchor's `height` above the paper's edge in points."""
    mark = _MARK.search(html)
    room = height * _MM_PER_POINT - float(mark[1]) if mark else 0
    if room <= _MOST_LEFT_EMPTY:
        return ""
    first_hidden = int((room - _HEADING) // _LINE) + 1
    return (
        "<style>.spare-room-notes { display: block !important } "
        f".spare-room-notes div:nth-of-type(n + {first_hidden}) {{ display: none }}</style>"
    )
