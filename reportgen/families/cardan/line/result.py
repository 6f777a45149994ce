"""Join the results of a line's sections into the line's own."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import cast

from reportgen.core.messages import Message, msg
from reportgen.core.units import quantity_if_known
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.line import supports
from reportgen.families.cardan.line.parts import JOINER, Line, in_sections
from reportgen.families.cardan.line.phasing import Phasing, check_uniformity, swings
from reportgen.families.cardan.line.trial import worst_of
from reportgen.families.cardan.results import forces, kinematics
from reportgen.families.cardan.shaft import CardanPart, End
from reportgen.families.result import Result, status_of
from reportgen.mechanics.formula import Step

# A section that is calculated alone takes its input to turn evenly, and to be a machine's shaft.
_NOT_OF_A_SECTION = ("centre_", "output_speed", "angle_error", "bearing_")
_Z_ARRANGEMENT = msg("The joints of the last shaft bend in a Z arrangement.")
_LEAST_OF_ALL = ("life_h", "critical_speed_limit_rpm")
_OF_THE_INPUT_SIDE = (forces.INPUT_MOMENT, forces.BEARING_A, forces.BEARING_B)
_OF_THE_MASS = (forces.MASS, forces.UNBALANCE, forces.UNBALANCE_PER_PLANE)
_REWORDED = {
    msg("Both joints run at the same angle."): msg(
        "Both joints of the last shaft run at the same angle."
    ),
    msg("The inner yokes lie in one plane."): msg("The last shaft's inner yokes lie in one plane."),
    msg("The joints bend in a Z arrangement."): _Z_ARRANGEMENT,
}


def line_result(alone: Sequence[Result], phasing: Phasing, drive: CardanDrive) -> Result:
    """`alone` are the sections, each as a shaft of its own."""
    last, load = alone[-1], alone[-1].load
    assert load
    parts = [cast(CardanPart, section.part) for section in alone]
    shafts = tuple(part.shaft for part in parts)
    checks = (*worst_of([section.checks for section in alone]), check_uniformity(phasing))
    status = status_of(checks)
    sections = tuple(
        _as_section(section, phase, status.usable)
        for section, phase in zip(alone, phasing.phases, strict=True)
    )
    masses = [section.values.get("mass_kg") for section in alone]
    can_be_built = all(shaft.closed_length for shaft in shafts)
    loads = (
        supports.support_loads(shafts, masses, load.torque) if can_be_built else supports.Loads()
    )
    further = swings(phasing, load)
    if all(masses):
        further["mass_kg"] = supports.WHOLE_MASS(m_j=cast(tuple[float, ...], tuple(masses)))
    if drive.bearings and can_be_built:
        further |= supports.input_bearings(loads, shafts[0], load.torque, drive.bearings)
    line = Line(shafts, phasing.angles, phasing.phases, loads.supports)
    values = {
        **_values(alone, line),
        "residual_nonuniformity": phasing.steps[-1].value,
        **{name: step.value for name, step in further.items() if not name.startswith("_")},
    }
    part = replace(
        parts[-1],
        shaft=replace(shafts[-1], line=line),
        code_label=msg("{maker} shaft line: the order codes of its sections"),
        mass=quantity_if_known(values.get("mass_kg"), "kg"),
        ends=_ends(parts[-1].ends),
    )
    return replace(
        last,
        status=status,
        design=JOINER.join(shaft.design.name for shaft in shafts),
        designation=JOINER.join(map(_code, sections)) if status.usable else None,
        values=values,
        checks=checks,
        assumptions=(
            *(_REWORDED.get(own, own) for own in last.assumptions),
            *_assumptions(drive, line),
        ),
        footnotes=tuple(dict.fromkeys(note for own in alone for note in own.footnotes)),
        part=part,
        sections=sections,
        step_groups=(*_mass_groups(alone), *loads.groups),
        further_steps=(*further.values(), *_kept_steps(last)),
    )


def _as_section(alone: Result, phase: float, usable: bool) -> Result:
    values = {n: v for n, v in alone.values.items() if not n.startswith(_NOT_OF_A_SECTION)}
    span = cast(CardanPart, alone.part).shaft.span
    assert span
    return replace(
        alone,
        designation=alone.designation if usable else None,
        values=values | {"length_mm": span.length, "yoke_phase_deg": phase},
        assumptions=(),
        advice=(),
        further_steps=(),
    )


def _code(section: Result) -> str:
    """No order code has a place for the phase, but it is part of the order."""
    phase = section.values["yoke_phase_deg"]
    return f"{section.designation} (δ {phase:g}°)" if phase else section.designation or ""


def _values(alone: Sequence[Result], line: Line) -> dict[str, float]:
    """Those of the last shaft, as far as they hold for the line."""
    of_one_shaft = (
        "centre_",
        "output_speed",
        "mass_kg",
        "unbalance",
        "closed_length",
        "bearing_a",
        "bearing_b",
    )
    values = {n: v for n, v in alone[-1].values.items() if not n.startswith(of_one_shaft)}
    for name in _LEAST_OF_ALL:
        if found := [section.values[name] for section in alone if name in section.values]:
            values[name] = min(found)
    closed = [shaft.closed_length or 0 for shaft in line.shafts]
    if all(closed):
        values["closed_length_mm"] = math.fsum(closed)
    values |= {"angle_deg": max(line.angles), "supports": len(alone) - 1}
    for number, support in enumerate(line.supports, start=1):
        if support.load is not None:
            values[f"support_{number}_load_n"] = support.load
    return values


def _ends(of_last_shaft: Sequence[End]) -> tuple[End, ...]:
    first, *other = of_last_shaft
    title = msg("Input end and between the sections") if other else msg("All connections")
    return replace(first, title=title), *other


def _mass_groups(alone: Sequence[Result]) -> Iterator[supports.Group]:
    alike: dict[float, list[int]] = {}
    for number, section in enumerate(alone, start=1):
        alike.setdefault(section.values.get("mass_kg", 0), []).append(number)
    for numbers in alike.values():
        steps = alone[numbers[0] - 1].further_steps
        if own := tuple(step for step in steps if step.formula in _OF_THE_MASS):
            yield in_sections(msg("Mass"), *numbers), own


def _kept_steps(last: Result) -> Iterator[Step]:
    """Of the last shaft's, those that the line has not calculated anew."""
    anew = (
        *_OF_THE_INPUT_SIDE,
        *_OF_THE_MASS,
        *kinematics.FORMULAS,
        *forces.CROSS_FORCE.values(),
        forces.JOINT_DISTANCE,
    )
    return (step for step in last.further_steps if step.formula not in anew)


def _assumptions(drive: CardanDrive, line: Line) -> Iterator[Message]:
    if not drive.sections:
        yield msg("The sections are equally long.")
    if not drive.angles:
        yield msg("The intermediate shafts run straight, and the last shaft takes the angle.")
    else:
        yield msg("All joints bend in one plane.")
    yield msg("An intermediate shaft is rated like the cardan shaft of its size that it joins.")
    if any(support.weight for support in line.supports):
        yield msg(
            "The line is horizontal. An intermediate shaft's mass is our estimate from that of a "
            "cardan shaft without length compensation."
        )
    if "arrangement" not in drive.given and not drive.bearings:
        yield _Z_ARRANGEMENT
