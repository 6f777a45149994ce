"""A machine that a family's table lacks borrows a class, on the safe side, or is asked about."""

from reportgen.core.errors import InputError
from reportgen.core.messages import msg
from reportgen.project.drive import Drive
from reportgen.project.machines.library import LIBRARY, load_class_of

SHOCK_OF_CLASS = {"steady": "moderate", "medium": "severe", "heavy": "very_severe"}

# Voith §8.2.2: its lightest class, and the machines with severe shocks or worse.
_WITHOUT_SHOCKS = frozenset(
    {"generator_uniform_load", "centrifugal_pump", "conveyor_uniform_load"}
    | {"machine_tool", "woodworking_machine"}
)
_WITH_SEVERE_SHOCKS = frozenset(
    {"fan", "mixer", "bending_machine", "reversing_main_roller_table", "coiler_drive"}
    | {"scale_breaker", "roughing_stand", "roll_stand_drive", "plate_shears"}
    | {"coiler_pressure_roll"}
)
_LEAST_FACTOR = {"medium": 1.3, "heavy": 2}
"""The lower ends of Voith's moderate and severe shocks."""


def is_without_shocks(machine: str) -> bool:
    return machine in LIBRARY and not _WITHOUT_SHOCKS.isdisjoint(LIBRARY[machine].rows)


def borrowed_factor(machine: str) -> float | None:
    """The least that a factor beside the machine must be."""
    return _LEAST_FACTOR.get("heavy" if machine in _WITH_SEVERE_SHOCKS else load_class_of(machine))


def no_factor(drive: Drive, *keys: str) -> InputError:
    """`keys` would do in place of the machine. No name is proposed for an unknown one, since one
    that is spelt alike may be a far lighter machine."""
    if drive.machine in LIBRARY:
        message = msg(
            "{machine}: the catalogue has no factor for it. Add one of: {keys}.",
            machine=LIBRARY[drive.machine].name,
        )
    else:
        message = msg("This machine is not known. Name it in other words, or add one of: {keys}.")
    named = tuple(f"`{key}`" for key in dict.fromkeys((*keys, "service_factor", "peak_torque")))
    return InputError(drive.problem("machine", message.fill(keys=named)))
