"""The shear stress in each key and the pressure on its flank. Both only warn."""

import dataclasses
import math
from collections.abc import Sequence
from functools import cache

from reportgen.catalog.parallel_keys import standard_keys
from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.coupling import symbols as coupling
from reportgen.families.coupling.keyed.hubs import Hub, hubs_of
from reportgen.families.coupling.part import CouplingPart
from reportgen.families.result import Result, Status
from reportgen.mechanics.check import Check, Outcome, Rule, tightest
from reportgen.mechanics.formula import Formula, symbols
from reportgen.project.drive import Drive

SYMBOLS = coupling.SYMBOLS | symbols(
    ("b", "mm", msg("Key width")),
    ("h", "mm", msg("Key height")),
    ("t_1", "mm", msg("Keyway depth in the shaft")),
    ("L", "mm", msg("Hub length")),
    ("tau_K", "MPa", msg("Shear stress in the key")),
    ("p_K", "MPa", msg("Pressure on the key")),
)


@cache
def _formula(text: str, hub: str | None) -> Formula:
    """Its result names the hub, where the two differ."""
    result = Formula(text, SYMBOLS).result
    if hub:
        meaning = msg("{title} ({keys})", title=result.meaning, keys=Message(hub))
        result = dataclasses.replace(result, meaning=meaning)
    return Formula(text, SYMBOLS | {result.name: result})


@dataclasses.dataclass(frozen=True)
class _Stress:
    rule: Rule
    formula: str
    limit: float
    too_high: Message

    def check(self, hub: Hub, torque: float, length: float, *, named: bool = False) -> Check:
        assert hub.bore and hub.key
        known = {
            "M_t": torque,
            "d": hub.bore.value,
            "b": hub.key.width.value,
            "h": hub.key.height.value,
            "t_1": hub.key.shaft_depth.value,
            "L": length,
        }
        formula = _formula(self.formula, hub.label.text if named else None)
        step = formula(**{name: known[name] for name in formula.inputs})
        check = self.rule.compare(step.value, self.limit, step)
        return check.explained(self.too_high.fill(shaft=hub.bore))


_SHEAR_LIMIT, _PRESSURE_LIMIT = 70, 200
_STRESSES = (
    _Stress(
        Rule(
            "key_shear",
            SYMBOLS["tau_K"].meaning,
            f"tau_K ≤ {_SHEAR_LIMIT}",
            "MPa",
            source="Renold",
            on_miss=Outcome.WARN,
        ),
        "tau_K = 2000 * M_t / (d * b * L)",
        _SHEAR_LIMIT,
        msg(
            "On the shaft of {shaft}, the key is sheared with {demand}, above {limit}. Ask the "
            "maker for a second key, a longer hub or an interference fit."
        ),
    ),
    _Stress(
        Rule(
            "key_pressure",
            SYMBOLS["p_K"].meaning,
            f"p_K ≤ {_PRESSURE_LIMIT}",
            "MPa",
            estimate=True,
            on_miss=Outcome.WARN,
        ),
        "p_K = 2000 * M_t / (d * (h - t_1) * L)",
        _PRESSURE_LIMIT,
        msg(
            "On the shaft of {shaft}, the key presses on the hub with {demand}, above our "
            "estimate of {limit} for steel. Ask the maker for a second key, a longer hub or an "
            "interference fit."
        ),
    ),
)
_AS_CHECKED = msg(
    "Each hub has one parallel key, as long as the hub. The permissible pressure is for steel; "
    "a cast-iron hub bears less."
)


def with_keys(result: Result, drive: Drive, torque: float, hub_length: float | None) -> Result:
    """The result of a keyed coupling, with its hubs and their checks under the design torque."""
    if not isinstance(result.part, CouplingPart):
        return result
    hubs = hubs_of(drive)
    distinct = list({hub.bore: hub for hub in hubs if hub.bore}.values())
    checks = tuple(_check(stress, distinct, torque, hub_length) for stress in _STRESSES)
    rating = result.check("rating")
    if rating and rating.status is Outcome.NOT_CHECKED:  # then `torque` lacks its factor
        unknown = msg("The design torque is not known.")
        checks = tuple(c if c.missed or not distinct else c.rule.skip(unknown) for c in checks)
    for_review = result.status is Status.OK and any(check.missed for check in checks)
    assumed = (_AS_CHECKED,) if any(check.figures for check in checks) else ()
    return dataclasses.replace(
        result,
        status=Status.REVIEW if for_review else result.status,
        checks=(*result.checks, *checks),
        assumptions=(*result.assumptions, *assumed),
        part=dataclasses.replace(result.part, hubs=hubs),
    )


def _check(stress: _Stress, hubs: Sequence[Hub], torque: float, length: float | None) -> Check:
    if not hubs:
        return stress.rule.skip(msg("No shaft diameter was stated."))
    named = len(hubs) > 1
    made = [stress.check(hub, torque, length, named=named) for hub in hubs if hub.key and length]
    # A warning on one shaft must show even where the other cannot be checked.
    if len(made) == len(hubs) or any(check.missed for check in made):
        return tightest(*made)
    if outside := tuple(hub.bore for hub in hubs if not hub.key):
        return stress.rule.skip(
            msg(
                "The table of keys is for shafts over {low} and up to {high}, not for {shafts}.",
                low=Quantity(standard_keys()[0].shaft_over, "mm"),
                high=Quantity(standard_keys()[-1].shaft_up_to, "mm"),
                shafts=outside,
            )
        )
    return stress.rule.skip(
        msg(
            "The catalogue gives no hub length. In a steel hub, a key must bear over at least "
            "{length}; a cast-iron hub bears less.",
            length=Quantity(_least_length(hubs, torque), "mm"),
        )
    )


def _least_length(hubs: Sequence[Hub], torque: float) -> int:
    """Both stresses fall in proportion to the length."""
    at_one_mm = (stress.check(hub, torque, 1) for stress in _STRESSES for hub in hubs)
    return math.ceil(round(max(check.utilisation or 0 for check in at_one_mm), 6))
