"""What follows from a result, found by selecting again with one thing changed."""

import dataclasses
from collections.abc import Iterator, Sequence

from reportgen.calc.cardan.severity import Peak
from reportgen.calc.search import Trial, first_fit
from reportgen.calc.voith.trial import Demand, VoithShaft, try_size
from reportgen.catalog.voith import VoithSize
from reportgen.messages import Message, msg
from reportgen.project.kinds import FlangeWish

_LOCKING_TYPES = ("K", "Q", "H")


def advise(
    chosen: Trial[VoithShaft], sizes: Sequence[VoithSize], demand: Demand, peak: Peak
) -> Iterator[Message]:
    yield from _on_flanges(chosen, sizes, demand)
    yield from _on_shock_class(chosen, sizes, demand, peak)


def _on_flanges(
    chosen: Trial[VoithShaft], sizes: Sequence[VoithSize], demand: Demand
) -> Iterator[Message]:
    choice = chosen.part.flanges
    if choice.slip_avoided and (figures := choice.slip_avoided.figures):
        yield msg(
            "The split sleeve flange {flange} was chosen because the friction flange {default} "
            "carries only about {limit} by our estimate, and the peak is {demand}. Both have "
            "the same bolt circle.",
            flange=choice.flanges[0].name,
            default=chosen.part.size.default_flange.name,
            demand=figures[0],
            limit=figures[1],
        )
    if choice.slip and choice.slip.missed:
        yield _locking_flange(sizes[sizes.index(chosen.part.size) :], demand)


def _locking_flange(sizes: Sequence[VoithSize], demand: Demand) -> Message:
    for size in sizes:
        trials = (
            try_size(size, dataclasses.replace(demand, flanges=(wish, wish)))
            for wish in map(FlangeWish, _LOCKING_TYPES)
            if size.flange(wish.type)
        )
        if names := tuple(t.part.shaft.flanges[0].name for t in trials if not t.failed):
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


def _on_shock_class(
    chosen: Trial[VoithShaft], sizes: Sequence[VoithSize], demand: Demand, peak: Peak
) -> Iterator[Message]:
    if peak.lowest_factor is None:
        return
    milder = dataclasses.replace(demand, peak=peak.lowest_factor * demand.load.torque)
    smaller, _ = first_fit(try_size(s, milder) for s in sizes[: sizes.index(chosen.part.size)])
    if smaller:
        yield msg(
            "With the lower end of the shock class, K_3 = {factor}, {size} would do. Take it "
            "only if the real peaks are known to be that low.",
            factor=peak.lowest_factor,
            size=smaller.size,
        )
