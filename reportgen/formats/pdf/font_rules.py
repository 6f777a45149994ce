"""What both engines tell Fontconfig, and how they report a character that no font has."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from html import unescape

from reportgen.documents.assets.fonts import FALLBACK_FAMILY, FAMILY, missing_characters
from reportgen.formats.pdf.engine import LayoutError

OURS_AS_FALLBACK = f"""<match><edit name="family" mode="append_last" binding="strong">
<string>{FAMILY}</string><string>{FALLBACK_FAMILY}</string>
</edit></match>"""
"""For a family that is not there, and for a character that it lacks."""

_VARIABLES = ("FONTCONFIG_FILE", "FONTCONFIG_PATH")
_CSS_ESCAPE = re.compile(r"\\0?([0-9a-fA-F]{4,5})")
_MOST_NAMED = 8


@contextmanager
def without_fontconfig_variables() -> Iterator[None]:
    """Fontconfig takes its configuration from them. Afterwards they are as they were."""
    before = {name: os.environ.pop(name, None) for name in _VARIABLES}
    try:
        yield
    finally:
        for name, value in before.items():
            os.environ[name] = value or ""  # a library may have set it behind Python's back
            if value is None:
                del os.environ[name]


def refuse_missing_characters(*sources: bytes) -> None:
    """Raises `LayoutError` if our fonts lack a character of this HTML, SVG or CSS."""
    text = unescape(b"".join(sources).decode(errors="ignore"))
    escaped = "".join(chr(int(code, 16)) for code in _CSS_ESCAPE.findall(text))
    if missing := missing_characters(text + escaped):
        codes = ", ".join(f"U+{ord(own):04X}" for own in missing[:_MOST_NAMED])
        raise LayoutError(f"No font of the documents has {codes}")
