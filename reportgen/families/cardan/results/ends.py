"""How the two flange connections are bolted."""

from collections.abc import Callable

from reportgen.core.messages import msg
from reportgen.core.units import Quantity, tightening
from reportgen.families.cardan.parts import Bolts, Flange
from reportgen.families.cardan.shaft import End, Runout, Shaft

# General practice; the catalogues give the final torque only.
_EARLY_STAGES = (0.3, 0.7)


def ends_of(shaft: Shaft, runout: Callable[[Flange], Runout | None]) -> tuple[End, ...]:
    first, second = shaft.flanges
    titled = [(msg("Input end"), first), (msg("Output end"), second)]
    return tuple(
        End(
            title,
            flange,
            runout=runout(flange),
            stages=_stages(flange.bolts),
            sleeve_stages=_stages(flange.sleeves.bolts) if flange.sleeves else (),
        )
        for title, flange in ([(msg("Both ends"), first)] if first == second else titled)
    )


def _stages(bolts: Bolts) -> tuple[Quantity, ...]:
    early = (float(f"{share * bolts.torque:.2g}") for share in _EARLY_STAGES)
    return tuple(map(tightening, (*early, bolts.torque)))


def bolt_values(shaft: Shaft) -> dict[str, float]:
    values = {}
    for prefix, flange in zip(("", "output_"), shaft.flanges, strict=True):
        values[f"{prefix}bolt_torque_nm"] = flange.bolts.torque
        if flange.sleeves:
            values[f"{prefix}sleeve_bolt_torque_nm"] = flange.sleeves.bolts.torque
    return values
