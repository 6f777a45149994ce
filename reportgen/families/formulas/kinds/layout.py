"""Where the parts of a sketch lie. A make may lack any dimension: a usual proportion stands in."""

from dataclasses import dataclass

from reportgen.families.coupling.drawings.side_view import NOMINAL_RADIUS, halves
from reportgen.families.coupling.part import CouplingPart

_LONGEST_SPACER = 2.2
"""In outer diameters. A longer one is drawn broken, or the hubs would shrink to dots."""
_BORE_IN_HUB = 0.62


@dataclass(frozen=True)
class Proportions:
    """Of a usual coupling of a kind, in outer diameters."""

    hub_diameter: float
    hub_length: float
    gap: float


@dataclass(frozen=True)
class Layout:
    """Radii, and distances from the middle."""

    outer: float
    hub: float
    bore: float
    face: float
    """The inner end of a hub."""
    reach: float
    """Its outer end."""
    left_out: float = 0
    """Of each half of a spacer that is drawn broken."""

    @property
    def hub_length(self) -> float:
        return self.reach - self.face

    def along_hub(self, of_outer: float, of_hub: float) -> float:
        """The place at a part of the outer radius from the face, but within a part of the hub."""
        return self.face + min(of_outer * self.outer, of_hub * self.hub_length)


def layout_of(part: CouplingPart, usual: Proportions) -> Layout:
    outer, hub, reach, half_hub, bore = halves(part, "D", "d_H", "C", "L", "d_max")
    (face,) = halves(part, "l_S" if part.has_spacer else "x")
    outer = (
        outer
        or (hub or bore / _BORE_IN_HUB) / usual.hub_diameter
        or half_hub / usual.hub_length
        or max(reach - face, 0) / (2 * usual.hub_length)
        or (0 if part.has_spacer else face / usual.gap)
        or NOMINAL_RADIUS
    )
    hub = hub or usual.hub_diameter * outer
    if not face:
        between_hubs = reach - 2 * half_hub if half_hub else 0
        face = between_hubs if between_hubs > 0 else usual.gap * min(outer, reach or outer)
    if reach <= face:
        reach = face + 2 * (half_hub or usual.hub_length * outer)
    left_out = max(face - _LONGEST_SPACER * outer, 0)
    shaft = _BORE_IN_HUB * min(hub, usual.hub_diameter * outer)
    return Layout(outer, hub, shaft, face - left_out, reach - left_out, left_out)
