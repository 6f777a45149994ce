"""Keep text readable on any brand colour."""

import colorsys

_MIN_CONTRAST = 4.5  # WCAG 2, level AA


def _channels(colour: str) -> list[int]:
    return [int(colour[start : start + 2], 16) for start in (1, 3, 5)]


def contrast_on_white(colour: str) -> float:
    scaled = (channel / 255 for channel in _channels(colour))
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in scaled)
    return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)


def readable(colour: str) -> str:
    """The colour, darkened until text and thin lines in it stand out on white."""
    while contrast_on_white(colour) < _MIN_CONTRAST:
        colour = "#" + "".join(f"{int(channel * 0.95):02x}" for channel in _channels(colour))
    return colour


def tint(colour: str) -> str:
    """A pale shade of it, on which black lines still stand out."""
    hue, _, saturation = colorsys.rgb_to_hls(*(own / 255 for own in _channels(colour)))
    pale = colorsys.hls_to_rgb(hue, 0.86, saturation)
    return "#" + "".join(f"{round(255 * own):02x}" for own in pale)
