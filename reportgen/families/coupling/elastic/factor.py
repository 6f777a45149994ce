"""The factor R of an elastic coupling, from whichever severity key the drive gives."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.core.messages import Message, msg
from reportgen.core.units import at_most
from reportgen.families.coupling import symbols as coupling
from reportgen.families.coupling.elastic.reader import ElasticCatalog, MachineFactor
from reportgen.families.factor import FACTOR, check_factor, check_stated_peak
from reportgen.families.unlisted import borrowed_factor, no_factor
from reportgen.mechanics.check import Check
from reportgen.mechanics.formula import Formula, Step, symbols
from reportgen.mechanics.load import Load
from reportgen.project.drive import Drive
from reportgen.project.machines.library import MACHINES, load_class_of
from reportgen.project.values.choices import SHOCKS

SYMBOLS = coupling.SYMBOLS | symbols(
    ("N", "PS", msg("Power at the coupling")),
    ("R", "", msg("Factor for the driven machine")),
    ("T_S", "", msg("Factor for the daily use")),
    ("M", "", msg("Factor for the prime mover")),
    ("F", "", msg("Service factor")),
    ("Q", "PS/rpm", msg("Power per speed, with the factor")),
    ("Q_K", "PS/rpm", msg("Permissible power per speed")),
    ("M_K", "N·m", msg("Torque rating")),
    ("n_K", "rpm", msg("Tabulated speed")),
    ("n_z", "rpm", msg("Speed limit without balancing")),
    ("d_H", "mm", msg("Hub diameter")),
    ("L", "mm", msg("Hub length")),
    ("d_min", "mm", msg("Minimum bore")),
    ("d_max", "mm", msg("Maximum bore")),
    ("x", "mm", msg("Gap between the halves")),
    ("y_max", "mm", msg("Permissible radial offset")),
    ("alpha_max", "°", msg("Permissible angular misalignment")),
    ("J", "kg·m²", msg("Moment of inertia")),
)

POWER = Formula("N = 2 * pi * n * M_N / (60 * 735.49875)", SYMBOLS)
FROM_PEAK = Formula("R = M_max / M_N", SYMBOLS)

_BEYOND_THE_TABLE = ("severe", "very_severe", "extremely_severe")


@dataclass(frozen=True)
class Factor:
    value: float
    steps: tuple[Step, ...] = ()
    assumptions: tuple[Message, ...] = ()


def machine_factor(
    drive: Drive, load: Load, power: float, catalog: ElasticCatalog, by_class: Mapping[str, float]
) -> Factor:
    """`by_class` is for a machine that the table lacks."""
    if drive.peak_torque:
        step = FROM_PEAK(M_max=drive.peak_torque, M_N=load.torque)
        return Factor(step.value, (step,))
    if drive.service_factor:
        return Factor(drive.service_factor)
    name = _row_of(drive.machine or "", power / load.speed, catalog)
    machine = catalog.machines.get(name) or _borrowed(load_class_of(name), catalog, by_class)
    if machine is None:
        raise no_factor(drive)
    label = MACHINES.names.get(name, name)
    if not machine.assumed:
        return Factor(machine.value)
    assumed = msg(
        "{machine}: not in the maker's table; we assume R = {factor}.",
        machine=label,
        factor=machine.value,
    )
    return Factor(machine.value, assumptions=(assumed,))


def _borrowed(
    load_class: str, catalog: ElasticCatalog, by_class: Mapping[str, float]
) -> MachineFactor | None:
    if load_class not in by_class:
        return None
    # Another make may rate the same machines higher than the one that the figures come from.
    alike = [
        row.value
        for name, row in catalog.machines.items()
        if load_class_of(name) == load_class and not catalog.maker.is_original
    ]
    return MachineFactor(max([by_class[load_class], *alike]), True, None)


def has_row(machine: str, catalog: ElasticCatalog) -> bool:
    return _row_of(machine, 0, catalog) in catalog.machines


def check_severity(drive: Drive, load: Load, power: float, catalog: ElasticCatalog) -> Check | None:
    """Whether a key that was passed over asks for more than the one that set R."""
    if drive.peak_torque:
        return check_stated_peak(drive, load.torque)
    if drive.machine and drive.service_factor:
        row = catalog.machines.get(_row_of(drive.machine, power / load.speed, catalog))
        lowest = row.value if row else borrowed_factor(drive.machine)
        return check_factor(drive, drive.service_factor, {"machine": lowest})
    if drive.service_factor or drive.reason or drive.shock not in _BEYOND_THE_TABLE:
        return None
    note = msg(
        "The factor is that of the machine; the catalogue has none for {shocks}. State a service "
        "factor or the peak torque.",
        shocks=SHOCKS.names[drive.shock],
    )
    return FACTOR.judge(False, note)


def _row_of(machine: str, power_per_speed: float, catalog: ElasticCatalog) -> str:
    light = catalog.machines.get("fan_light")
    if machine != "fan" or "fan" in catalog.machines or not (light and light.below_power_per_speed):
        return machine
    heavy = at_most(light.below_power_per_speed, power_per_speed)
    return "fan_or_exhauster_heavy" if heavy else "fan_light"
