"""Prepare a logo once: checked, upright, in RGB, visible on paper and no larger than it needs."""

import io
import warnings
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.core.errors import BadValueError
from reportgen.core.messages import msg
from reportgen.documents.assets.rasters import JPEG, PNG, as_png, in_plain_colours, upright_rgb
from reportgen.reading.files.text_file import MEGABYTE

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_MEGABYTES = 10
MAX_MEGAPIXELS = 25

_PIXELS = (900, 300)
_FORMATS = ("PNG", "JPEG", "GIF", "WEBP")  # the last two only inside an SVG
_FAINTEST = 240  # the lightest grey of 255 that still shows on paper
_PLATE = "#404040"
_END_OF_JPEG, _START_OF_SCAN = b"\xff\xd9", b"\xff\xda"


def read_logo(path: Path) -> tuple[str, bytes]:
    """A file name that tells its type, and its data."""
    try:
        if path.stat().st_size > MAX_MEGABYTES * MEGABYTE:
            message = msg(
                "The logo is larger than the limit of {limit} MB. Scale it down.",
                limit=MAX_MEGABYTES,
            )
            raise BadValueError(message)
        return _prepared(path.read_bytes())
    except (OSError, ValueError, SyntaxError, LookupError, RecursionError) as error:
        raise BadValueError(msg("The logo cannot be read. Save it as PNG, JPEG or SVG.")) from error


def as_picture(name: str, data: bytes) -> tuple[bytes, tuple[int, int]]:
    """What `read_logo` gave, as a PNG with its size in pixels."""
    if name.endswith(".svg"):
        from reportgen.documents.assets.svg_logo import SvgLogo

        data = SvgLogo(data).painted(*_PIXELS)
    image = _scaled(data)
    return as_png(image), image.size


@lru_cache(maxsize=2)  # the projects of a batch share their logo
def _prepared(data: bytes) -> tuple[str, bytes]:
    if data.startswith((PNG, JPEG)):
        return "logo.png", as_png(_visible(_scaled(data)))

    from reportgen.documents.assets.svg_logo import SvgLogo

    svg = SvgLogo(data)
    svg.convert_images(_paintable)
    image = _scaled(svg.painted(*_PIXELS))
    if svg.is_plain() and _shows(image):
        return "logo.svg", svg.data
    return "logo.png", as_png(_visible(image))


def _paintable(embedded: bytes) -> bytes | None:
    """A damaged or a CMYK picture inside an SVG would be left out in silence."""
    _scaled(embedded)
    return in_plain_colours(embedded)


def _scaled(data: bytes) -> "Image":
    from PIL import Image

    too_large = BadValueError(
        msg(
            "The logo has more than the limit of {limit} megapixels. Scale it down.",
            limit=MAX_MEGAPIXELS,
        )
    )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", Image.DecompressionBombWarning)
            source, copy = (Image.open(io.BytesIO(data), formats=_FORMATS) for _ in range(2))
    except Image.DecompressionBombError:
        raise too_large from None
    if source.width * source.height > MAX_MEGAPIXELS * 1e6:
        raise too_large
    # WeasyPrint tells Pillow to accept half a file.
    copy.verify()
    if data.startswith(JPEG) and _END_OF_JPEG not in data[data.find(_START_OF_SCAN) :]:
        raise OSError("truncated")
    source.draft(None, _PIXELS)
    image = upright_rgb(source)
    image.thumbnail(_PIXELS)
    return image


def _visible(image: "Image") -> "Image":
    """A white logo, made for a dark page, gets a dark plate."""
    if _shows(image):
        return image
    lowest, highest = image.convert("RGBA").getchannel("A").getextrema()
    if lowest == highest:
        raise BadValueError(msg("The logo shows nothing on white paper. Save it again as PNG."))
    plate = _on(_PLATE, image, margin=min(image.size) // 8)
    plate.thumbnail(_PIXELS)
    return plate


def _shows(image: "Image") -> bool:
    return any(_on("white", image).convert("L").histogram()[: _FAINTEST + 1])


def _on(colour: str, image: "Image", margin: int = 0) -> "Image":
    from PIL import Image

    ground = Image.new("RGBA", (image.width + 2 * margin, image.height + 2 * margin), colour)
    ground.alpha_composite(image.convert("RGBA"), (margin, margin))
    return ground.convert("RGB")
