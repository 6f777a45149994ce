"""The chosen shaft's mass, ratings, run-out and greasing."""

from reportgen.calc.cardan.ends import ends_of
from reportgen.calc.cardan.shaft import CardanPart, Fact, Greasing, Shaft
from reportgen.calc.formula import Formula, Step
from reportgen.calc.voith.flanges import fatigue_torque
from reportgen.calc.voith.ratings import SYMBOLS
from reportgen.calc.voith.trial import Demand, VoithShaft
from reportgen.messages import msg
from reportgen.units import Quantity, at_most

MASS = Formula("m = m_0 + m_R * ((l_z - l_0) / 1000)", SYMBOLS, "§8.4")


def mass_of(shaft: Shaft) -> Step | None:
    design = shaft.design
    if design.mass is None or shaft.closed_length is None:
        return None
    return MASS(
        m_0=design.mass,
        m_R=shaft.size.tube.mass_per_metre,
        l_z=shaft.closed_length,
        l_0=design.length,
    )


def describe(chosen: VoithShaft, demand: Demand, maker: str) -> CardanPart:
    shaft, size = chosen.shaft, chosen.size
    mass = mass_of(shaft)
    ratings = {
        "M_DW": fatigue_torque(size.fatigue_torque, shaft.flanges),
        "M_Z": size.rare_peak_torque,
        "CR": size.load_rating,
        "beta_max": size.max_angle,
    }
    return CardanPart(
        shaft,
        mass=mass.quantity if mass else None,
        ratings=tuple(
            Fact(SYMBOLS[name].meaning, name, Quantity(value, SYMBOLS[name].unit))
            for name, value in ratings.items()
        ),
        ends=ends_of(
            shaft, lambda f: permissible_runout(f.companion.runout, demand.load.max_speed)
        ),
        greasing=_greasing(demand.drive.hours_per_day, maker),
    )


def permissible_runout(tabulated: float | None, speed: float) -> float | None:
    """§8.5: as tabulated below 1500 rpm, half of it up to 3000 rpm, on request above."""
    if tabulated is None or not at_most(speed, 3000):
        return None
    return tabulated / 2 if at_most(1500, speed) else tabulated


def _greasing(hours_per_day: float, maker: str) -> Greasing:
    return Greasing(
        grease=msg("Lithium grease EP2, without solid additives"),
        days=60 if at_most(hours_per_day, 8) else 30,
        basis=msg(
            "The {maker} catalogue names no standard grease and no interval. Both are our "
            "proposal, not the maker's, and hold only until the maker's manual is at hand.",
            maker=maker,
        ),
        remarks=(
            msg(
                "For slow, heavily loaded bearings the catalogue offers the lubricant "
                "WearCare 500 (§10.8), which can be mixed with lithium greases."
            ),
        ),
    )
