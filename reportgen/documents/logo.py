"""Prepare a logo once: checked, upright, in RGB and no larger than a page needs."""

import io
import warnings
from pathlib import Path

from reportgen.errors import BadValueError
from reportgen.messages import msg
from reportgen.project.textfile import MEGABYTE

MAX_MEGABYTES = 10
MAX_MEGAPIXELS = 25

_PIXELS = (900, 300)


def read_logo(path: Path) -> tuple[str, bytes]:
    """A file name that tells its type, and its data."""
    try:
        if path.stat().st_size > MAX_MEGABYTES * MEGABYTE:
            message = msg(
                "The logo is larger than the limit of {limit} MB. Scale it down.",
                limit=MAX_MEGABYTES,
            )
            raise BadValueError(message)
        data = path.read_bytes()
        return (
            ("logo.svg", _checked_svg(data))
            if b"<svg" in data[:4096]
            else ("logo.png", _scaled(data))
        )
    except (OSError, ValueError, SyntaxError) as error:
        raise BadValueError(msg("The logo cannot be read. Save it as PNG, JPEG or SVG.")) from error


def _checked_svg(data: bytes) -> bytes:
    from defusedxml import ElementTree

    ElementTree.fromstring(data)
    return data


def _scaled(data: bytes) -> bytes:
    from PIL import Image, ImageOps

    too_large = BadValueError(
        msg(
            "The logo has more than the limit of {limit} megapixels. Scale it down.",
            limit=MAX_MEGAPIXELS,
        )
    )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", Image.DecompressionBombWarning)
            source = Image.open(io.BytesIO(data), formats=("PNG", "JPEG"))
    except Image.DecompressionBombError:
        raise too_large from None
    if source.width * source.height > MAX_MEGAPIXELS * 1e6:
        raise too_large
    source.draft(None, _PIXELS)
    image = ImageOps.exif_transpose(source).convert(
        "RGBA" if source.has_transparency_data else "RGB"
    )
    image.thumbnail(_PIXELS)
    png = io.BytesIO()
    image.save(png, "PNG", icc_profile=None)
    return png.getvalue()
