"""Select a Voith cardan shaft for a drive."""

import dataclasses
from collections.abc import Iterator

from reportgen.calc.cardan.assumptions import cardan_assumptions
from reportgen.calc.cardan.ends import bolt_values
from reportgen.calc.cardan.severity import peak_of
from reportgen.calc.load import load_of
from reportgen.calc.result import Result, Status, status_of
from reportgen.calc.search import Trial, first_fit, no_fit_advice, oversize
from reportgen.calc.voith import ratings
from reportgen.calc.voith.advice import advise
from reportgen.calc.voith.flanges import wishes_of
from reportgen.calc.voith.order_code import order_code
from reportgen.calc.voith.part import describe, mass_of
from reportgen.calc.voith.trial import Demand, VoithShaft, try_size
from reportgen.catalog.voith import Tabulated, VoithCatalog
from reportgen.messages import Message, msg
from reportgen.project.choices import DRIVERS
from reportgen.project.model import Drive


def select_voith(drive: Drive, catalog: VoithCatalog) -> Result:
    load = load_of(drive)
    peak = peak_of(drive, load, ratings.PEAK, catalog.machines, catalog.shock_factors)
    factor = catalog.operating_factors[drive.driver]
    demand = Demand(drive, load, peak.torque, factor.value, wishes_of(drive))
    chosen, rejected = first_fit(try_size(size, demand) for size in catalog.sizes)

    result = Result(
        drive.tag,
        drive.catalog,
        Status.NO_FIT,
        family="cardan",
        values={
            **load.values,
            "peak_torque_nm": peak.torque,
            "factor": peak.torque / load.torque,
            "equivalent_torque_nm": load.equivalent_torque,
            "equivalent_speed_rpm": load.equivalent_speed,
        },
        rejected=rejected,
        assumptions=(*load.assumptions, *peak.assumptions, *_assumptions(drive, factor)),
        load_steps=(*load.steps, *peak.steps),
    )
    if chosen is None:
        return dataclasses.replace(result, advice=no_fit_advice(rejected))

    shaft = chosen.part.shaft
    checks = (*chosen.checks, oversize(rejected))
    mass = mass_of(shaft)
    return dataclasses.replace(
        result,
        status=status_of(checks),
        size=chosen.size,
        design=shaft.design.name,
        designation=order_code(shaft),
        values={**result.values, **_shaft_values(chosen)},
        checks=checks,
        advice=tuple(advise(chosen, catalog.sizes, demand, peak)),
        part=describe(chosen.part, demand, catalog.maker.name),
        further_steps=(mass,) if mass else (),
    )


def _assumptions(drive: Drive, factor: Tabulated) -> Iterator[Message]:
    if "load" not in drive.given:
        yield msg("The load is taken as reversing, which is the worse case.")
    if factor.assumed:
        yield msg(
            "{driver}: not in the maker's table; we assume K_B = {factor}.",
            driver=DRIVERS.names[drive.driver],
            factor=factor.value,
        )
    yield from cardan_assumptions(drive)


def _shaft_values(chosen: Trial[VoithShaft]) -> dict[str, float]:
    shaft = chosen.part.shaft
    limits = {check.id: check.limit for check in chosen.checks}
    mass = mass_of(shaft)
    values = {
        "angle_deg": shaft.angles.largest,
        "life_h": limits["life"],
        "closed_length_mm": shaft.closed_length,
        "stroke_mm": shaft.design.stroke,
        "mass_kg": mass.value if mass else None,
        "critical_speed_limit_rpm": limits.get("critical_speed"),
        **bolt_values(shaft),
    }
    return {name: value for name, value in values.items() if value is not None}
