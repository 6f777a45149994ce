"""How the terminal and the web page word what the replacement finder found."""

from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.selection.replacement import Explained, Match

ENDS = {(0,): msg("Input end"), (1,): msg("Output end"), (0, 1): msg("Both ends")}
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


def diameters_and_bolts(match: Match, language: Language) -> tuple[str, str]:
    flange = match.flange
    diameters = (flange.diameter, flange.bolt_circle, flange.centring)
    bolts = [flange.bolts, *([flange.sleeves.bolts] if flange.sleeves else [])]
    return (
        " / ".join(map(language.number, diameters)),
        " + ".join(f"{kind.count} × {kind.thread}" for kind in bolts),
    )
