"""A shaft that is ordered by its code, for a drive whose load nobody knows."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from reportgen.core.messages import msg
from reportgen.families.cardan import other_bolts
from reportgen.families.cardan.checks import geometry
from reportgen.families.cardan.checks.balance import check_balance
from reportgen.families.cardan.checks.length import span_of
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.prescription import Prescription
from reportgen.families.cardan.product import CARDAN
from reportgen.families.cardan.results import forces
from reportgen.families.cardan.results.ends import bolt_values
from reportgen.families.cardan.shaft import Shaft
from reportgen.families.result import NOT_SIZED, Result, status_of
from reportgen.mechanics.check import Check

if TYPE_CHECKING:
    from reportgen.families.cardan.method import CardanMethod


def like_for_like(
    method: "CardanMethod[Any, Any]", drive: CardanDrive, coded: Prescription
) -> Result:
    """Only what needs no load is checked, as far as the drive states it."""
    (size,), span, maker = method.candidates(coded), span_of(drive), method.catalog.maker
    fit = method.fit(size, span, coded)
    first, second = (size.flange(own.type, own.diameter) for own in filter(None, coded.flanges))
    angles = _angles(drive, size.joint_offset)
    shaft = Shaft(size, fit.design, fit.profile, (first, second), fit.closed_length, angles, span)
    length = fit.check
    if coded.closed_length:  # the code is whole, with or without the operating length
        length = length._replace(rule=replace(length.rule, essential=False))
    checks = (
        NOT_SIZED,
        length,
        *_of_geometry(drive, shaft),
        *other_bolts.check_bolts(drive, maker),
    )
    status, mass = status_of(checks), forces.mass_of(shaft)
    speed = max(drive.speed or 0, drive.max_speed or 0) / drive.ratio or None
    values = {
        "max_speed_rpm": speed,
        "angle_deg": angles.largest if angles.known else None,
        "closed_length_mm": shaft.closed_length,
        "stroke_mm": shaft.design.stroke,
        "mass_kg": mass and mass.value,
        **bolt_values(shaft),
    }
    return Result(
        status,
        product=CARDAN,
        size=size.name,
        design=shaft.design.name,
        designation=method.write_code(shaft) if status.usable else None,
        values={name: value for name, value in values.items() if value is not None},
        checks=checks,
        assumptions=tuple(other_bolts.assumptions(drive.bolts, maker)),
        footnotes=tuple(doubt.footnote for doubt in method.doubts_on(shaft)),
        part=method.part_of(shaft, drive, speed, mass),
        terms=method.terms_of_make(),
        further_steps=(*filter(None, [mass]), *other_bolts.torque_steps(shaft.flanges)),
    )


def _angles(drive: CardanDrive, joint_offset: float) -> geometry.Angles:
    if stated := geometry.stated_angles(drive):
        return stated
    if drive.offset is not None:
        return geometry.angles_from_offset(drive, joint_offset)
    return geometry.Angles(0, 0, drive.phase, drive.arrangement, known=False)


def _of_geometry(drive: CardanDrive, shaft: Shaft) -> tuple[Check, ...]:
    size, angles, joints = shaft.size, shaft.angles, shaft.design.joints
    widest = max(flange.diameter for flange in shaft.flanges)
    checks = (
        geometry.check_angle(angles, size.max_angle, joints)
        if angles.known
        else geometry.ANGLE.skip(msg("The angle was not stated."), size.max_angle),
        geometry.check_diameter(drive, size.swing_diameter, widest),
        geometry.check_uniformity(angles, joints) if angles.known else None,
        geometry.check_offset(drive, angles, size.joint_offset),
        check_balance(drive),
    )
    return tuple(filter(None, checks))
