"""Select a Voith cardan shaft for a drive."""

import dataclasses
from collections.abc import Iterator, Sequence

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.cardan.checks import geometry, speeds
from reportgen.families.cardan.checks.length import Fit, Span, fit_length
from reportgen.families.cardan.checks.severity import Peak, check_rare_peak
from reportgen.families.cardan.demand import Demand
from reportgen.families.cardan.method import CardanMethod
from reportgen.families.cardan.needs import CARDAN_KEYS
from reportgen.families.cardan.parts import Design, Flange
from reportgen.families.cardan.prescription import KnownNames, Ordered, Prescription
from reportgen.families.cardan.shaft import Runout, Shaft
from reportgen.families.result import Rejection, Result, status_of
from reportgen.families.search import Trial, first_fit
from reportgen.families.voith import advice, large, order_code, ratings
from reportgen.families.voith.flanges import check_sleeves, choose_flanges, permissible_runout
from reportgen.families.voith.reader import JOINTS, TRIPOD, LargeSize, VoithCatalog, VoithSize
from reportgen.mechanics.facts import Fact, facts
from reportgen.project.values.choices import DRIVERS

DESIGNS_TO_TRY = ("T", "TL", "TK1", "TK2", "TK3", "TK4")
_TOO_WEAK = {"fatigue", "life", "rare_peak"}


class VoithMethod(CardanMethod[VoithCatalog, VoithSize]):
    keys = CARDAN_KEYS | {"load", "profile"}
    peak_formula = ratings.PEAK
    example_code = order_code.EXAMPLE
    code_label = msg("{maker} cardan shaft, order code")
    terms = msg(
        "M_DW is the torque that the shaft bears for any number of load reversals. M_Z is "
        "for rare peaks only. The bearing life is calculated from torque, speed and angle."
    )

    def known_names(self) -> KnownNames:
        known_names, others = super().known_names(), self.catalog.large_sizes
        series = dict.fromkeys([*known_names.series, *(size.series for size in others)])
        return dataclasses.replace(
            known_names, series=series, size=[*known_names.size, *(s.name for s in others)]
        )

    def candidates(self, prescribed: Prescription) -> Sequence[VoithSize]:
        return [size for size in self.catalog.sizes if prescribed.allows(size.series, size.name)]

    def search(self, demand: Demand, peak: Peak) -> Result:
        prescribed = demand.prescribed
        sizes = [
            size for size in self.catalog.large_sizes if prescribed.allows(size.series, size.name)
        ]
        if sizes and (prescribed.series or prescribed.size):
            return self._indicative(sizes, (), demand, peak)
        result = super().search(demand, peak)
        if result.size or prescribed.series or any(prescribed.flanges) or not sizes:
            return result
        if any(check.id not in _TOO_WEAK for check in result.rejected[-1].failed):
            return result
        return self._indicative(
            [s for s in sizes if s.series == "CH"], result.rejected, demand, peak
        )

    def _indicative(
        self, sizes: list[LargeSize], before: tuple[Rejection, ...], demand: Demand, peak: Peak
    ) -> Result:
        trials = (large.try_large(size, demand, self.catalog) for size in sizes)
        chosen, rejected = (next(trials), ()) if demand.prescribed.size else first_fit(trials)
        if chosen is None:
            return self.no_fit((*before, *rejected), demand, peak)
        result = self.load_result(demand, peak, None)
        checks = {check.id: check for check in chosen.checks}
        values = {"angle_deg": checks["angle"].demand or 0, "life_h": checks["life"].limit or 0}
        return dataclasses.replace(
            result,
            status=status_of(chosen.checks),
            size=chosen.size,
            indicative=True,
            values={**result.values, **values},
            checks=(*chosen.checks, *self.drive_checks(demand, peak)),
            rejected=(*before, *rejected),
            advice=tuple(large.advice(chosen.size, self.catalog.yoke_deratings)),
        )

    def try_size(self, size: VoithSize, demand: Demand) -> Trial[Shaft]:
        drive, load, span, prescribed = demand.drive, demand.load, demand.span, demand.prescribed
        angles = demand.angles(size.joint_offset)
        flanges, slip = choose_flanges(size, prescribed.flanges, demand.highest_peak)
        fit = self.fit(size, span, prescribed)
        fatigue_torque, rare_peak_torque = ratings.torque_ratings(size, fit.design, flanges)
        joints = JOINTS.get(prescribed.design or "", 2)
        fatigue = ratings.check_fatigue(drive, demand.peak, fatigue_torque)
        rare_peak = check_rare_peak(ratings.RARE_PEAK, drive, rare_peak_torque)
        checks = (
            fatigue,
            rare_peak,
            ratings.check_life(demand, angles.largest, size.load_rating, self.catalog),
            geometry.check_angle(angles, size.max_angle, joints),
            geometry.check_diameter(drive, size.swing_diameter, max(f.diameter for f in flanges)),
            geometry.check_flanges(size, prescribed.flanges),
            fit.check,
            *(speeds.check_bending(load, span, size.tube) if fit.design.has_tube else ()),
            speeds.check_angle_speed(load, angles.largest, size.swing_diameter),
            slip,
            check_sleeves(flanges, fatigue, rare_peak),
            geometry.check_uniformity(angles, joints),
        )
        shaft = Shaft(size, fit.design, fit.profile, flanges, fit.closed_length, angles, span)
        return Trial(size.name, shaft, tuple(filter(None, checks)))

    def fit(self, size: VoithSize, span: Span | None, prescribed: Prescription) -> Fit:
        depth = size.default_flange.centring_depth or 0
        return fit_length(span, size, prescribed, DESIGNS_TO_TRY, depth)

    def read_code(self, code: str) -> Ordered | None:
        return order_code.read_code(code, self.catalog.sizes)

    def write_code(self, shaft: Ordered) -> str:
        return order_code.write_code(shaft)

    def ratings(
        self, size: VoithSize, design: Design | None, flanges: tuple[Flange, Flange]
    ) -> tuple[Fact, ...]:
        fatigue, rare_peak = ratings.torque_ratings(size, design, flanges)
        return facts(
            ratings.SYMBOLS,
            fatigue_torque_nm=("M_DW", fatigue),
            rare_peak_torque_nm=("M_Z", rare_peak),
            load_rating_nm=("CR", size.load_rating),
            max_angle_deg=("beta_max", size.max_angle),
        )

    def runout(self, flange: Flange, speed: float) -> Runout | None:
        limit = permissible_runout(flange, speed)
        return Runout(Quantity(limit, "mm")) if limit else None

    def spline_friction(self, shaft: Shaft) -> float | None:
        return self.catalog.spline_friction.get(shaft.profile or "")

    def assumptions(self, demand: Demand, shaft: Shaft | None) -> Iterator[Message]:
        drive = demand.drive
        factor = self.catalog.operating_factors[drive.driver]
        if "load" not in drive.given:
            yield msg("The load is taken as reversing, which is the worse case.")
        if factor.assumed and self.catalog.life_uses("driver_factor"):
            yield msg(
                "{driver}: not in the maker's table; we assume K_B = {factor}.",
                driver=DRIVERS.names[drive.driver],
                factor=factor.value,
            )
        if shaft and any(flange.sleeves for flange in shaft.flanges):
            yield msg(
                "The catalogue does not say what a flange with split sleeves carries; we take it "
                "to be as strong as the shaft."
            )
        if demand.prescribed.design == TRIPOD:
            yield msg(
                "For design TR the catalogue gives no CR, angle or tube; we take those of the "
                "same size in design T."
            )

    def advice(self, chosen: Trial[Shaft], demand: Demand) -> Iterator[Message]:
        yield from advice.on_flanges(self.try_size, self.catalog.sizes, chosen, demand)
        yield from advice.on_sliding(chosen.part, self.catalog.sizes)
