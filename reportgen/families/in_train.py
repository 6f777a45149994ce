"""What a part's own sheet says of its place in a train."""

import dataclasses
from collections.abc import Iterator, Sequence

from reportgen.core.messages import Message, msg
from reportgen.core.units import Quantity
from reportgen.families.result import Result
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.project.drive import Drive
from reportgen.project.train import INERTIAS, Station, Stretch, Train

_SHARE = Rule("share", msg("Share of the torque"), unit="%", estimate=True, on_miss=Outcome.WARN)
_ROUNDING = 0.5  # of a share, in %: a third is written 33 %
_BELOW_EVEN = msg(
    "Of equal branches, one carries at least {demand} of the torque, but the part was sized "
    "for {limit}. Correct the share, or give the reason."
)
_BELOW_LATER = msg(
    "The part hands on {demand} of the torque further down the train, but was sized for {limit}. "
    "Correct the share, or give the reason."
)


def with_station(result: Result, station: Station) -> Result:
    result, drive, train = dataclasses.replace(result, station=station), result.drive, station.train
    if drive is None or station.index is None:
        return result
    at = train.stretches[station.index]
    assumptions = (*_assumptions(result, drive, train, at), *result.assumptions)
    result = dataclasses.replace(result, assumptions=assumptions)
    doubt = next(_share_doubts(train.stretches, station.index), None)
    return result.with_checks([doubt] if doubt and not drive.reason else [])


def _share_doubts(stretches: Sequence[Stretch], index: int) -> Iterator[Check]:
    """Where a part must carry more than the share that it was sized for."""
    at = stretches[index]
    unforked = [own for own in stretches[: index + 1] if own.branches == 1]
    even = (_percent(unforked[-1]) if unforked else 100) / at.branches
    for least, why in ((even, _BELOW_EVEN), (max(map(_percent, stretches[index:])), _BELOW_LATER)):
        if _percent(at) < least - _ROUNDING:
            yield _SHARE.compare(least, _percent(at)).explained(why)


def _percent(at: Stretch) -> float:
    return 100 * (at.share or 1)


def _assumptions(result: Result, drive: Drive, train: Train, at: Stretch) -> Iterator[Message]:
    yield msg("The part belongs to the train {tag}, and has the load at its place.", tag=train.tag)
    if at.is_divided:
        yield on_branches(at)
    if train.min_speed and drive.speed and train.min_speed < drive.speed:
        yield msg(
            "The prime mover slows down to {speed}. Its torque is taken not to rise there.",
            speed=Quantity(train.min_speed, "rpm"),
        )
    if any(name in result.keys and name in drive.given for name in INERTIAS):
        yield msg("The inertias include the train's gearboxes, and are referred to this shaft.")
    peaks = (drive.given.get(name) for name in ("peak_torque", "rare_peak_torque"))
    if at.torque_factor != 1 and (train.duty or any(own and own.computed for own in peaks)):
        yield msg(
            "The train's peaks and duty cycle are stated at the prime mover, and were converted "
            "to this shaft."
        )


def on_branches(at: Stretch) -> Message:
    if at.share and at.branches == 1:
        return msg(
            "A share of {share} is stated, but no branches. The rest of the torque is taken to "
            "leave the train before that place.",
            share=Quantity(100 * at.share, "%"),
        )
    if at.share is None:
        return msg(
            "Equal branches side by side: {count}. No share is stated, so each is sized for the "
            "whole torque.",
            count=at.branches,
        )
    return msg(
        "Equal branches side by side: {count}. Each is sized for {share} of the torque.",
        count=at.branches,
        share=Quantity(100 * at.share, "%"),
    )
