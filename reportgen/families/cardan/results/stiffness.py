"""The torsional stiffness of a cardan shaft, which no catalogue of ours prints."""

from reportgen.core.messages import msg
from reportgen.families.cardan import symbols as cardan
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.line.layout import whole_length
from reportgen.families.cardan.shaft import CardanPart
from reportgen.families.result import Result
from reportgen.mechanics.formula import Formula, Step, symbols

SYMBOLS = cardan.SYMBOLS | symbols(("C_T", "N·m/rad", msg("Torsional stiffness")))
# G·Ip / L, with G = 81 GPa.
OF_THE_TUBE = Formula("C_T = 81 * pi * (D ** 4 - d ** 4) / (32 * l_B)", SYMBOLS, estimate=True)
# Where the wall is not tabulated, as for the critical speed.
OF_A_USUAL_TUBE = Formula(
    "C_T = 81 * pi * (D ** 4 - (0.8 * D) ** 4) / (32 * l_B)", SYMBOLS, estimate=True
)


def tube_stiffness(result: Result) -> Step | None:
    part, drive = result.part, result.drive
    length = whole_length(drive) if isinstance(drive, CardanDrive) else None
    if not (isinstance(part, CardanPart) and part.shaft.design.has_tube and length):
        return None
    tube = part.shaft.size.tube
    if tube.wall is None:
        return OF_A_USUAL_TUBE(D=tube.diameter, l_B=length)
    return OF_THE_TUBE(D=tube.diameter, d=tube.diameter - 2 * tube.wall, l_B=length)
