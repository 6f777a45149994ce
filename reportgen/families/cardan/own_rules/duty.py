"""The equivalent torque of a duty cycle, with the exponent of a make's own life formula."""

import dataclasses
from collections.abc import Iterator
from itertools import accumulate

from reportgen.core.messages import Message, msg
from reportgen.mechanics import load as usual
from reportgen.mechanics.formula import Formula, symbols
from reportgen.mechanics.load import Load
from reportgen.reading.logs.duty import Duty, LogFacts

SYMBOLS = usual.SYMBOLS | symbols(
    ("p", "", msg("Life exponent")),
    ("M_jmax", "N·m", msg("The largest torque in a class of the log")),
)

EQUIVALENT_SPEED = Formula("n_E = sum(q_j * n_j)", SYMBOLS)
EQUIVALENT_TORQUE = Formula("M_E = (sum(q_j * n_j * M_j ** p) / n_E) ** (1 / p)", SYMBOLS)
# A log's class keeps the sum of M^(10/3) over its rows, and no row exceeds M_jmax. So no row's
# M^p exceeds M^(10/3) · M_jmax^(p − 10/3). Below 10/3, the class's own torque is the upper bound.
BOUNDED_TORQUE = Formula(
    "M_E = sum(q_j * M_j ** p * (M_jmax / M_j) ** (p - 10 / 3) * n_j / n_E) ** (1 / p)", SYMBOLS
)

_OF_A_LOG = 10 / 3
_ROUNDING = 1e-12


def with_exponent(load: Load, duty: Duty | None, exponent: float) -> Load:
    if duty is None:
        return load
    cycle = load.duty
    highest = _class_peaks(duty, duty.log) if duty.log else [step.torque for step in cycle]
    speed = EQUIVALENT_SPEED(
        q_j=tuple(step.share for step in cycle), n_j=tuple(step.speed or 0 for step in cycle)
    )
    loaded = [(step, peak) for step, peak in zip(cycle, highest, strict=True) if step.torque]
    terms = {
        "q_j": tuple(step.share for step, _ in loaded),
        "n_j": tuple(step.speed or 0 for step, _ in loaded),
        "M_j": tuple(step.torque for step, _ in loaded),
    }
    if duty.log and exponent > _OF_A_LOG:
        peaks = tuple(max(peak, step.torque) for step, peak in loaded)
        torque = BOUNDED_TORQUE(**terms, M_jmax=peaks, p=exponent, n_E=speed.value)
    else:
        torque = EQUIVALENT_TORQUE(**terms, p=exponent, n_E=speed.value)
    return dataclasses.replace(
        load,
        equivalent_torque=torque.value,
        equivalent_steps=(speed, torque),
        assumptions=(*load.assumptions, *_on_exponent(duty, exponent)),
    )


def _class_peaks(duty: Duty, log: LogFacts) -> list[float]:
    """The steps and the finer spectrum both run from the highest torque down."""
    starts = accumulate((step.share for step in duty.steps[:-1]), initial=0.0)
    return [
        next((torque for torque, share in log.spectrum if share > start + _ROUNDING), duty.peak)
        for start in starts
    ]


def _on_exponent(duty: Duty, exponent: float) -> Iterator[Message]:
    if exponent == _OF_A_LOG:
        return
    yield msg("The equivalent torque is formed with the maker's exponent of {p}.", p=exponent)
    if duty.log:
        yield msg(
            "The log's classes were formed with the exponent 10/3, so M_E is an upper bound, "
            "on the safe side."
        )
