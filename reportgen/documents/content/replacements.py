"""How the terminal and the web page word what the replacement finder found."""

from reportgen.core.language import Language
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.cardan.measured import Deviation
from reportgen.families.cardan.replacement import Explained, Match

ALTERNATIVES = msg("What else fits its flanges")
NONE_FITS = msg("No shaft of any catalogue fits.")
NEAR_MISSES = msg("These come close. Measure again before you order")
NOT_SIZED = msg(
    "The codes have this flange at both ends. The shafts were not sized: check that one carries "
    "your load."
)
MEASURES = {
    "bolt_circle": msg("Bolt circle diameter"),
    "hole_distance": msg("Distance between neighbouring holes"),
    "diameter": msg("Flange diameter"),
    "centring": msg("Spigot diameter"),
    "holes": msg("Bolt holes"),
}
_ENDS = {(0,): msg("Input end"), (1,): msg("Output end"), (0, 1): msg("Both ends")}
MATCH_HEADS = (
    msg("Catalogue"),
    msg("Size"),
    msg("Flange"),
    "Øa / Øb / Øc",
    msg("Bolts"),
    msg("Ratings"),
)


def part_rows(explained: Explained) -> list[tuple[object, object]]:
    shaft = explained.ordered
    length, stroke = shaft.closed_length, shaft.design.stroke
    rows: list[tuple[object, object]] = [
        (msg("Catalogue"), explained.catalog),
        (msg("Size"), shaft.size.name),
        (msg("Design"), (shaft.design.name, shaft.design.description)),
        (msg("Input flange"), (shaft.flanges[0].name, shaft.flanges[0].description)),
        (msg("Output flange"), (shaft.flanges[1].name, shaft.flanges[1].description)),
        (msg("Spline pairing"), shaft.pairing),
        (msg("Compressed length") if stroke else msg("Length"), length and Quantity(length, "mm")),
        (msg("Length compensation"), stroke and Quantity(stroke, "mm")),
        *((fact.label, fact.value) for fact in explained.ratings),
    ]
    return [row for row in rows if row[1]]


def alternatives(explained: Explained) -> list[tuple[Match, object]]:
    """Each with the ends that it fits, in words."""
    return [(match, _ENDS[ends]) for match, ends in explained.alternatives]


def deviation_words(deviation: Deviation, language: Language) -> Message:
    unit = "" if deviation.name == "holes" else "mm"
    amount = language.text(Quantity(abs(deviation.amount), unit))
    return msg(
        "{what} {listed} ({deviation})",
        what=MEASURES[deviation.name],
        listed=Quantity(deviation.listed, unit),
        deviation=("+" if deviation.amount > 0 else "−") + amount,
    )


def match_cells(match: Match, language: Language, ends: object = "") -> tuple[object, ...]:
    """Those under `MATCH_HEADS`, but for the ratings."""
    flange = match.flange
    diameters = (flange.diameter, flange.bolt_circle, flange.centring)
    bolts = [flange.bolts, *([flange.sleeves.bolts] if flange.sleeves else [])]
    return (
        match.catalog,
        match.size.name,
        tuple(filter(None, (flange.name, flange.description, ends))),
        " / ".join(language.figure(Quantity(diameter, "mm")) for diameter in diameters),
        " + ".join(f"{kind.count} × {kind.thread}" for kind in bolts),
    )
