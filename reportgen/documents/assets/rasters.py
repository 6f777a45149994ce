"""Bring a PNG or JPEG into 8-bit sRGB, which every page and PDF/A can hold."""

import io
from contextlib import suppress
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PIL.Image import Image

PNG, JPEG = b"\x89PNG", b"\xff\xd8\xff"

_PLAIN_MODES = ("1", "L", "LA", "P", "RGB", "RGBA")


def in_plain_colours(data: bytes) -> bytes | None:
    """A PNG in place of a CMYK or 16-bit image. None for all else, which can stay as it is."""
    from PIL import Image

    if not data.startswith((PNG, JPEG)):
        return None
    with Image.open(io.BytesIO(data)) as image:
        return None if image.mode in _PLAIN_MODES else as_png(upright_rgb(image))


def upright_rgb(source: "Image") -> "Image":
    """In RGB, or in RGBA if it has transparency."""
    from PIL import ImageCms, ImageOps

    image = ImageOps.exif_transpose(source)
    if image.mode.startswith("I"):
        image = _eight_bit_grey(image)
    mode = "RGBA" if image.has_transparency_data else "RGB"
    if (profile := source.info.get("icc_profile")) and image.mode in (mode, "CMYK"):
        with suppress(ImageCms.PyCMSError):  # a damaged profile leaves the plain conversion
            srgb = ImageCms.createProfile("sRGB")
            converted = ImageCms.profileToProfile(image, io.BytesIO(profile), srgb, outputMode=mode)
            image = converted or image
    return image.convert(mode)


def _eight_bit_grey(image: "Image") -> "Image":
    """Pillow's own conversion clips instead of scaling, which turns all but black white."""
    wide, levels = image.convert("I"), range(2**16)
    grey = wide.point([level >> 8 for level in levels], "L")
    if (clear := grey.info.pop("transparency", None)) is not None:
        grey.putalpha(wide.point([0 if level == clear else 255 for level in levels], "L"))
    return grey


def as_png(image: "Image") -> bytes:
    png = io.BytesIO()
    image.save(png, "PNG", icc_profile=None)
    return png.getvalue()
