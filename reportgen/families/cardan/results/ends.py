"""How the two flange connections are bolted."""

from collections.abc import Callable

from reportgen.core.messages import msg
from reportgen.families.cardan.parts import Flange
from reportgen.families.cardan.shaft import End, Runout, Shaft
from reportgen.mechanics.bolts import passes


def ends_of(shaft: Shaft, runout: Callable[[Flange], Runout | None]) -> tuple[End, ...]:
    first, second = shaft.flanges
    titled = [(msg("Input end"), first), (msg("Output end"), second)]
    return tuple(
        End(
            title,
            flange,
            runout=runout(flange),
            stages=passes(flange.bolts.wrench_torque),
            sleeve_stages=passes(flange.sleeves.bolts.wrench_torque) if flange.sleeves else (),
        )
        for title, flange in ([(msg("Both ends"), first)] if first == second else titled)
    )


def bolt_values(shaft: Shaft) -> dict[str, float]:
    values = {}
    for prefix, flange in zip(("", "output_"), shaft.flanges, strict=True):
        values[f"{prefix}bolt_torque_nm"] = flange.bolts.torque
        if flange.bolts.other:
            values[f"{prefix}maker_bolt_torque_nm"] = flange.bolts.other.tabulated_torque
        if flange.sleeves:
            values[f"{prefix}sleeve_bolt_torque_nm"] = flange.sleeves.bolts.torque
    return values
