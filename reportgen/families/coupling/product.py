"""What the documents of all couplings share."""

from reportgen.core.messages import msg
from reportgen.families.coupling import upkeep
from reportgen.families.coupling.drawings.cad import for_cad
from reportgen.families.coupling.drawings.misalignment import misalignments
from reportgen.families.coupling.part import CouplingPart
from reportgen.families.coupling.pictures import aligning, closing, mounting
from reportgen.families.coupling.printed import PrintedCoupling
from reportgen.families.product import Product

COUPLING = Product(
    name="coupling",
    drawings={
        "part": CouplingPart.sketch,
        "coupling": CouplingPart.sketch,
        "misalignments": misalignments,  # only exported templates still show it
        "shaft_ends": mounting.shaft_ends,
        "sleeves_first": mounting.sleeves_first,
        "pushing_on": mounting.pushing_on,
        "pulling_off": mounting.pulling_off,
        "gap": aligning.gap,
        "angle": aligning.angle,
        "offset": aligning.offset,
        "closed": closing.closed,
        "tightening": closing.tightening,
        "filling": closing.filling,
        "guarded": closing.guarded,
    },
    tasks=upkeep.tasks,
    spares=upkeep.spares,
    outline=for_cad,
    printed=PrintedCoupling,
    key_labels={
        "angle": msg("Angular misalignment"),
        "offset": msg("Radial offset"),
        "length": msg("Distance between the shaft ends"),
        "length_min": msg("Least distance between the shaft ends"),
        "length_max": msg("Greatest distance between the shaft ends"),
        "max_diameter": msg("Room for the diameter"),
    },
    document_names={
        "flanges": msg("Dimensions, bores and bolts"),
        "lubrication": msg("Care sheet"),
    },
)
