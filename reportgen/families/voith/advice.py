"""Advice that rests on what Voith offers: its locking flanges and its tripod design."""

import dataclasses
from collections.abc import Iterator, Sequence

from reportgen.core.messages import Message, msg
from reportgen.families.cardan.checks.friction import check_slip
from reportgen.families.cardan.demand import Demand
from reportgen.families.cardan.keys import FlangeChoice
from reportgen.families.cardan.results.advice import TrySize
from reportgen.families.cardan.shaft import Shaft
from reportgen.families.search import Trial
from reportgen.families.voith.flanges import PRELOAD
from reportgen.families.voith.reader import TRIPOD, VoithSize

_LOCKING_TYPES = ("K", "Q", "H")


def on_flanges(
    try_size: TrySize[VoithSize], sizes: Sequence[VoithSize], chosen: Trial[Shaft], demand: Demand
) -> Iterator[Message]:
    from_chosen = sizes[[size.name for size in sizes].index(chosen.size) :]
    default, flange = from_chosen[0].default_flange, chosen.part.flanges[0]
    if flange is not default and not any(demand.prescribed.flanges):
        avoided = check_slip(demand.highest_peak, (default,), PRELOAD)
        assert avoided and avoided.figures
        yield msg(
            "The split sleeve flange {flange} was chosen because the friction flange {default} "
            "carries only about {limit} by our estimate, and the peak is {demand}. Both have "
            "the same bolt circle.",
            flange=flange.name,
            default=default.name,
            demand=avoided.figures[0],
            limit=avoided.figures[1],
        )
    if any(check.id == "flange_slip" and check.missed for check in chosen.checks):
        yield _locking_flange(try_size, from_chosen, demand)


def _locking_flange(
    try_size: TrySize[VoithSize], sizes: Sequence[VoithSize], demand: Demand
) -> Message:
    def asking_for(flange: FlangeChoice) -> Demand:
        prescribed = dataclasses.replace(
            demand.prescribed, flanges=(flange, flange), closed_length=None
        )
        return dataclasses.replace(demand, prescribed=prescribed)

    for size in sizes:
        choices = (FlangeChoice(type) for type in _LOCKING_TYPES if size.flange(type))
        trials = (try_size(size, asking_for(choice)) for choice in choices)
        if names := tuple(trial.part.flanges[0].name for trial in trials if not trial.failed):
            return msg(
                "A flange with sleeves, a key or teeth cannot slip. The smallest shaft that "
                "passes with one is {size}, with: {flanges}.",
                size=size.name,
                flanges=names,
            )
    return msg(
        "No shaft with sleeves, a key or teeth on its flanges passes for this drive. Limit the "
        "peak torque, or ask the maker about the flange connection."
    )


def on_sliding(shaft: Shaft, sizes: Sequence[VoithSize]) -> Iterator[Message]:
    tripods = [size.name for size in sizes if size.tripod]
    slides = shaft.span and shaft.span.longest > shaft.span.shortest
    if slides and tripods and shaft.design.name != TRIPOD:
        yield msg(
            "If the length changes under load, the spline's friction pushes on the machines' "
            "bearings. Design TR ({first} to {last}) rolls instead, with a low axial force but "
            "lower torque ratings.",
            first=tripods[0],
            last=tripods[-1],
        )
