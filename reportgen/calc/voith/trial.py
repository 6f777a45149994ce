"""Configure one size for a drive and make every check on it."""

from dataclasses import dataclass

from reportgen.calc.cardan import geometry, speeds
from reportgen.calc.cardan.length import fit_length, span_of
from reportgen.calc.cardan.shaft import Shaft
from reportgen.calc.load import Load
from reportgen.calc.search import Trial
from reportgen.calc.voith import ratings
from reportgen.calc.voith.flanges import FlangeChoice, Wishes, choose_flanges, fatigue_torque
from reportgen.catalog.voith import VoithSize
from reportgen.project.model import Drive

DESIGNS_TO_TRY = ("T", "TL", "TK1", "TK2", "TK3", "TK4")


@dataclass(frozen=True)
class Demand:
    """What every size is tried against."""

    drive: Drive
    load: Load
    peak: float
    operating_factor: float
    flanges: Wishes


@dataclass(frozen=True)
class VoithShaft:
    shaft: Shaft
    size: VoithSize
    flanges: FlangeChoice


def try_size(size: VoithSize, demand: Demand) -> Trial[VoithShaft]:
    drive, load = demand.drive, demand.load
    angles, span = geometry.angles_of(drive), span_of(drive)
    choice = choose_flanges(size, demand.flanges, max(demand.peak, drive.rare_peak_torque or 0))
    designs = [size.designs[name] for name in DESIGNS_TO_TRY if name in size.designs]
    fit = fit_length(span, designs, size.default_flange.centring_depth or 0)
    profile = fit.design.profiles[0] if fit.design.profiles else None
    shaft = Shaft(size, fit.design, profile, choice.flanges, angles, span, fit.closed_length)
    checks = (
        ratings.check_fatigue(
            drive, demand.peak, fatigue_torque(size.fatigue_torque, choice.flanges)
        ),
        ratings.check_rare_peak(drive, size.rare_peak_torque),
        ratings.check_life(drive, load, angles.largest, demand.operating_factor, size.load_rating),
        geometry.check_angle(angles, size.max_angle),
        geometry.check_diameter(
            drive, size.swing_diameter, max(f.diameter for f in choice.flanges)
        ),
        choice.offered,
        fit.check,
        *speeds.check_bending(load, span, size.tube),
        speeds.check_angle_speed(load, angles.largest, size.swing_diameter),
        choice.slip,
        geometry.check_uniformity(angles),
    )
    return Trial(size.name, VoithShaft(shaft, size, choice), tuple(filter(None, checks)))
