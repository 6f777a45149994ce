"""Select an INEC cardan shaft for a drive."""

import re
from collections.abc import Iterator, Sequence

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity, at_most
from reportgen.families.cardan.checks import geometry, speeds
from reportgen.families.cardan.checks.friction import check_slip
from reportgen.families.cardan.checks.length import Fit, Span, fit_length
from reportgen.families.cardan.checks.severity import check_rare_peak
from reportgen.families.cardan.demand import Demand
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.method import CardanMethod, Practice
from reportgen.families.cardan.needs import CARDAN_KEYS
from reportgen.families.cardan.parts import Design, Flange
from reportgen.families.cardan.prescription import Ordered, Prescription, offered
from reportgen.families.cardan.shaft import Runout, Shaft
from reportgen.families.inec import ratings
from reportgen.families.inec.reader import InecCatalog, InecSize
from reportgen.families.search import Trial
from reportgen.mechanics.facts import Fact, facts

MODELS_TO_TRY = ("01", "02")

_CODE = re.compile(
    r"(?P<type>[0-9]{4})(?:[ /-]+(?P<model>[0-9]{1,2})"
    r"(?:[ /-]+(?P<length>[0-9 ]{1,7}(?:\.[0-9]{1,2})?))?)?"
)
_BALANCE_ABOVE = 300
_STEEL_ON_STEEL = 0.14
_DOUBTFUL_LIFE_ABOVE = 40_000


class InecMethod(CardanMethod[InecCatalog, InecSize]):
    keys = CARDAN_KEYS | {"cylinders", "elastic_coupling"}
    peak_formula = ratings.PEAK
    example_code = "2502-01-1155"
    code_label = msg("{maker} cardan shaft: type, model and length")
    terms = msg(
        "M_Z is the continuous torque and M_W the maximum torque. The life is allowed for by "
        "factors that ignore the speed, so fast drives get far smaller shafts than a calculated "
        "bearing life would give."
    )
    practice = Practice(
        storage=(
            msg(
                "For long storage, the maker advises an upright rack instead. Keep the shaft "
                "tied, and secure it against falling."
            ),
        ),
        spline_greasing=msg(
            "Pump grease into the length compensation until fresh grease shows at its seal and "
            "its vent. Stop if it resists."
        ),
    )

    @property
    def _ignores_speed(self) -> bool:
        own = self.catalog.own_life
        return own is None or "equivalent_speed" not in own.inputs

    def terms_of_make(self) -> Message:
        if self._ignores_speed:
            return self.terms
        return msg(
            "M_Z is the continuous torque and M_W the maximum torque. The life follows the "
            "maker's own formula."
        )

    def candidates(self, prescribed: Prescription) -> Sequence[InecSize]:
        sizes = [size for size in self.catalog.sizes if prescribed.allows(size.series, size.name)]
        if prescribed.size:
            return sizes
        if asked := prescribed.flanges[0] or prescribed.flanges[1]:
            return [size for size in sizes if size.flange(asked.type)]
        # An SAE flange has to be asked for, if only by its series.
        return [size for size in sizes if not size.flange("SAE")] or sizes

    def try_size(self, size: InecSize, demand: Demand) -> Trial[Shaft]:
        drive, load, span, prescribed = demand.drive, demand.load, demand.span, demand.prescribed
        angles, (flange,) = demand.angles(size.joint_offset), size.flanges
        fit = self.fit(size, span, prescribed)
        rare_peak = ratings.RARE_PEAK if size.max_torque else ratings.LIGHT_RARE_PEAK
        checks = (
            ratings.check_service_torque(demand.peak, size),
            ratings.check_life(demand, angles.largest, size, self.catalog),
            check_rare_peak(rare_peak, drive, size.max_torque or size.continuous_torque),
            geometry.check_angle(angles, size.max_angle),
            geometry.check_diameter(drive, size.swing_diameter, flange.diameter),
            geometry.check_flanges(size, prescribed.flanges),
            fit.check,
            ratings.check_critical_speed(demand, size) if fit.design.has_tube else None,
            speeds.check_angle_speed(load, angles.largest, size.swing_diameter),
            check_slip(demand.highest_peak, (flange,), ratings.PRELOAD),
            geometry.check_uniformity(angles),
        )
        shaft = Shaft(size, fit.design, None, (flange, flange), fit.closed_length, angles, span)
        return Trial(size.name, shaft, tuple(filter(None, checks)))

    def fit(self, size: InecSize, span: Span | None, prescribed: Prescription) -> Fit:
        depth = size.flanges[0].centring_depth or 0
        return fit_length(span, size, prescribed, MODELS_TO_TRY, depth)

    def read_code(self, code: str) -> Ordered | None:
        match = _CODE.fullmatch(code.strip())
        if match is None:
            return None
        length = float(match["length"].replace(" ", "") or 0) if match["length"] else None
        model = match["model"] or MODELS_TO_TRY[0]
        return offered(self.catalog.sizes, match["type"], model, None, None, length)

    def write_code(self, shaft: Ordered) -> str:
        """The catalogue has no order code; this joins the three things that an order needs."""
        code = f"{shaft.size.name}-{shaft.design.name}"
        return (
            code if shaft.closed_length is None else f"{code}-{round(shaft.closed_length, 2):.10g}"
        )

    def ratings(
        self, size: InecSize, design: Design | None, flanges: tuple[Flange, Flange]
    ) -> tuple[Fact, ...]:
        return facts(
            ratings.SYMBOLS,
            continuous_torque_nm=("M_Z", size.continuous_torque),
            max_torque_nm=("M_W", size.max_torque),
            max_angle_deg=("beta_max", size.max_angle),
        )

    def runout(self, flange: Flange, speed: float) -> Runout | None:
        bands = (band for band in self.catalog.runouts if at_most(speed, band.up_to_speed))
        return next((Runout(Quantity(b.runout, "mm"), b.spigot_fit) for b in bands), None)

    def spline_friction(self, shaft: Shaft) -> float | None:
        return _STEEL_ON_STEEL if shaft.design.stroke else None

    def assumptions(self, demand: Demand, shaft: Shaft | None) -> Iterator[Message]:
        drive, is_inec = demand.drive, self.catalog.maker.is_original
        catalog = self.catalog
        if catalog.life_uses("driver_factor") and drive.driver not in catalog.own_driver_factors:
            yield from _on_driver(drive)
        if drive.life > _DOUBTFUL_LIFE_ABOVE and is_inec and catalog.life_uses("life_factor"):
            yield msg("The printed K_2 for so long a life looks high; it errs on the safe side.")
        has_tube = demand.span and (shaft is None or shaft.design.has_tube)
        if has_tube and not is_inec:
            yield msg("The tube's wall is not tabulated; we estimate it for the critical speed.")
        elif has_tube:
            yield msg(
                "The catalogue misprints its formula for the critical speed and gives no tube "
                "wall: we use the usual formula and estimate the wall."
            )
        if drive.spline_diameter and shaft and shaft.design.stroke:
            yield msg("The spline slides as greased steel on steel.")

    def advice(self, chosen: Trial[Shaft], demand: Demand) -> Iterator[Message]:
        if self._ignores_speed:
            yield msg(
                "This maker's life method ignores the speed. On a fast drive it gives a far "
                "smaller shaft than a calculated bearing life would."
            )
        if not at_most(demand.load.max_speed, _BALANCE_ABOVE):
            yield msg(
                "Above {speed} the shaft must be balanced. Order it to grade G {grade}.",
                speed=Quantity(_BALANCE_ABOVE, "rpm"),
                grade=demand.drive.balance_grade,
            )
        slips = any(check.id == "flange_slip" and check.missed for check in chosen.checks)
        if slips and any(size.flange("Q") for size in self.catalog.sizes):
            yield msg("The reinforced series has a face key, which cannot slip. Ask for flange Q.")


def _on_driver(drive: CardanDrive) -> Iterator[Message]:
    if drive.driver == "turbine":
        yield msg("A turbine has the factor of an electric motor.")
    if drive.has_engine and drive.cylinders is None:
        yield msg("The engine has at most three cylinders, which is the worse case.")
    if drive.has_engine and "elastic_coupling" not in drive.given:
        yield msg("No flexible coupling follows the engine.")
