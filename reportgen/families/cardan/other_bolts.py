"""Bolts of another class or friction on a maker's flanges. They keep the maker's margin."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TypeVar

from reportgen.catalog.bolt_strength import proof_stress
from reportgen.catalog.maker import Maker
from reportgen.core.errors import InputError
from reportgen.core.messages import Message, msg
from reportgen.families.cardan.keys import CardanDrive
from reportgen.families.cardan.parts import Bolts, CardanCatalog, Flange, OtherBolts
from reportgen.families.cardan.product import CARDAN
from reportgen.families.cardan.symbols import SYMBOLS
from reportgen.families.unchecked import unchecked_demand
from reportgen.mechanics.bolts import USUAL_CLASS, USUAL_FRICTION, tightened
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.mechanics.formula import Formula, Step
from reportgen.project.bolted import TIGHTENING_KEYS, BoltKeys

SCALED_TORQUE = Formula("M_A1 = M_A * M_1 / M_0", SYMBOLS, estimate=True)
BOLT_CLASS = Rule("bolt_class", msg("Class of the bolts"), estimate=True, on_miss=Outcome.WARN)

Catalog = TypeVar("Catalog", bound=CardanCatalog)


def with_other_bolts(catalog: Catalog, keys: BoltKeys | None) -> Catalog:
    """The catalogue as it would be with these bolts, so that all that follows sees them."""
    maker = catalog.maker
    if keys is None or not _differ(keys, maker):
        return catalog
    if keys.class_ and not _strength(maker.bolt_class):
        message = msg(
            "The catalogue does not say which class its torques are for, so they cannot be "
            "converted. Add `bolt_class` to its catalog.yaml."
        )
        raise InputError(keys.problem("class", message))
    sizes = [
        replace(size, flanges=tuple(_rebolted(flange, keys, maker) for flange in size.flanges))
        for size in catalog.sizes
    ]
    return replace(catalog, sizes=sizes)


def check_bolts(drive: CardanDrive, maker: Maker) -> Iterator[Check]:
    keys = drive.bolts or BoltKeys()
    if keys.class_:
        note = msg(
            "Bolts of class {bolt_class} are weaker than the maker's {makers}, so the flanges "
            "carry less. Have the maker confirm the connection.",
            bolt_class=keys.class_,
            makers=maker.bolt_class,
        )
        yield BOLT_CLASS.judge(_strength(keys.class_) >= _strength(maker.bolt_class), note)
    # In a comparison or in the defaults, a pattern is meant for the DIN couplings.
    is_ours = len(drive.catalog) == 1 and keys.given.keys() - TIGHTENING_KEYS
    if is_ours and not drive.given["bolts"].inherited:
        yield unchecked_demand(drive, "bolts", CARDAN)


def torque_steps(flanges: tuple[Flange, Flange]) -> Iterator[Step]:
    sleeves = (flange.sleeves.bolts for flange in flanges if flange.sleeves)
    others = (bolts.other for bolts in (*(flange.bolts for flange in flanges), *sleeves))
    by_thread = {(other.ours.diameter, other.tabulated_torque): other for other in others if other}
    return map(_scaled, by_thread.values())


def assumptions(keys: BoltKeys | None, maker: Maker) -> Iterator[Message]:
    if keys and _differ(keys, maker) and not maker.tightening_friction:
        yield msg(
            "The maker states no friction for its tightening torques; we assume {friction}.",
            friction=USUAL_FRICTION,
        )


def _strength(bolt_class: str) -> float:
    return proof_stress(bolt_class, 0) or 0


def _friction(maker: Maker) -> float:
    return maker.tightening_friction or USUAL_FRICTION


def _differ(keys: BoltKeys, maker: Maker) -> bool:
    return keys.class_ not in (None, maker.bolt_class) or keys.friction not in (
        None,
        _friction(maker),
    )


def _rebolted(flange: Flange, keys: BoltKeys, maker: Maker) -> Flange:
    sleeves = flange.sleeves
    return replace(
        flange,
        bolts=_other(flange.bolts, keys, maker),
        sleeves=sleeves and replace(sleeves, bolts=_other(sleeves.bolts, keys, maker)),
    )


def _other(bolts: Bolts, keys: BoltKeys, maker: Maker) -> Bolts:
    # Between two frictions, the class cancels out.
    makers_class = maker.bolt_class if _strength(maker.bolt_class) else USUAL_CLASS
    # The flange is no stronger for stronger bolts.
    counted = min(keys.class_ or makers_class, makers_class, key=_strength)
    other = OtherBolts(
        keys.class_,
        ours=tightened(bolts.diameter, counted, keys.friction or _friction(maker)),
        makers=tightened(bolts.diameter, makers_class, _friction(maker)),
        tabulated_torque=bolts.torque,
    )
    return replace(bolts, torque=_scaled(other).value, other=other)


def _scaled(other: OtherBolts) -> Step:
    return SCALED_TORQUE(M_A=other.tabulated_torque, M_1=other.ours.torque, M_0=other.makers.torque)
