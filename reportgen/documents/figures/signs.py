"""Safety signs of our own drawing, in the usual shapes and colours. Each is 100 units square."""

from functools import cache

from reportgen.documents.figures.address import svg_address


def _solid(path: str) -> str:
    return f'<path d="{path}"/>'


def _strokes(path: str, width: float = 5, colour: str = "INK") -> str:
    ends = 'stroke-linecap="round" stroke-linejoin="round"'
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}" {ends}/>'


def _disc(x: float, y: float, radius: float, colour: str = "INK") -> str:
    return f'<circle cx="{x}" cy="{y}" r="{radius}" fill="{colour}"/>'


_WARNINGS = {
    "general": _solid("M45 34h10l-2 31h-6z") + _disc(50, 75, 5),
    "turning_shaft": _solid("M22 69h56v9h-56zM28 64h6v19h-6zM66 64h6v19h-6z")
    + _strokes("M56 58c0-22-14-22-14 0v6M42 82c3 3 10 3 13 0", 4)
    + _solid("M49 55h15l-7 11z"),
    "hanging_load": _strokes("M50 28v14M50 42l-16 24M50 42l16 24", 3.5)
    + _disc(50, 42, 4.5)
    + _solid("M27 66h46v14h-46z"),
    "crushed_hand": _solid("M20 79h60v5h-60zM36 47h28v7h-28zM47 27h6v8h6l-9 10l-9-10h6z")
    + _strokes("M52 65h-19M52 69.5h-22M52 74h-19M58 66l-9-7", 3.2)
    + _solid("M46 63.4h14l5 2h8v8h-8l-5 2.2h-14z"),
    "thrown_parts": _solid("M30 66l9-5l9 5v10l-9 5l-9-5z")
    + _disc(39, 71, 4, "PAPER")
    + _strokes("M42 53l6-14M50 58l8-10M55 67l11-5M56 77h16", 4),
    "heat": _solid("M26 77h48v6h-48z")
    + _strokes("M39 70c-7-8 6-12 0-20M50 70c-7-11 6-18 0-29M61 70c-7-8 6-12 0-20", 4),
}
_COMMANDS = {
    "lock_out": _solid("M29 46h42v32h-42z")
    + _strokes("M38 46v-11a12 12 0 0 1 24 0v11", 6)
    + _disc(50, 58, 4.5, "PAPER")
    + _strokes("M50 59v10", 4, "PAPER"),
    "helmet": _solid(
        "M22 60c0-18 9-27 21-30v16h3v-20h8v20h3v-16c12 3 21 12 21 30zM15 63h70v7h-70z"
    ),
    "goggles": _solid("M18 42q0-6 8-6h48q8 0 8 6v14q0 10-12 10h-10l-10-10l-10 10h-10q-12 0-12-10z")
    + _disc(34, 50, 9, "PAPER")
    + _disc(66, 50, 9, "PAPER")
    + _strokes("M10 47h8M82 47h8"),
    "gloves": _strokes("M41 50v-24M49.5 50v-29M58 50v-26M66 52v-19M40 62l-13-15", 7)
    + _solid("M37.5 46h32v14l-5 10h-23l-4-8zM39 73h28v9h-28z"),
    "boots": _solid("M28 24h24v20q6 9 18 11q10 2 10 13h-52zM26 71h55v7h-31v-3h-8v3h-16z"),
}
_BANS = {
    "no_hammer": _strokes("M32 72l26-32", 6) + _solid("M44 32l9-11l26 21l-9 11z"),
    "no_lever": _strokes("M72 24l-34 46l-12 2", 5) + _solid("M52 58l9 16h-18zM30 75h40v3h-40z"),
    "no_jet": _strokes("M24 66l4-14l18-5", 7)
    + _strokes("M52 43l20-14M53 46l26-4M53 49l24 8M50 53l16 14", 2.5),
}


@cache
def sign(name: str) -> str:
    """The address of its image."""
    if name in _WARNINGS:
        paper, ink, symbol = "#f9c400", "#16191c", _WARNINGS[name]
        behind, before = f'<path d="M50 8L96 89H4z" fill="{paper}"/>', _strokes("M50 8L96 89H4z", 6)
    elif name in _COMMANDS:
        paper, ink, symbol = "#14549b", "white", _COMMANDS[name]
        behind, before = _disc(50, 50, 48, paper), ""
    else:
        paper, ink, symbol = "white", "#16191c", _BANS[name]
        behind = _disc(50, 50, 48, "#c4211b") + _disc(50, 50, 39, paper)
        before = _strokes("M21 21L79 79", 8, "#c4211b")
    shapes = (behind + symbol + before).replace("INK", ink).replace("PAPER", paper)
    start = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" fill="{ink}">'
    return svg_address(f"{start}{shapes}</svg>")
