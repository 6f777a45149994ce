"""The selected parts as lines of an offer."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from reportgen.core.messages import Message, Wording, msg
from reportgen.families.result import Result, Status
from reportgen.offer.line import Line
from reportgen.selection.price_index import PriceIndex


@dataclass(frozen=True, kw_only=True)
class Position(Line):
    """The line of a selected part."""

    result: Result
    result_index: int
    """Its place among the results that were quoted."""


def positions_of(results: Sequence[Result], prices: PriceIndex) -> Iterator[Position]:
    """Of a compared drive the first part that can be ordered counts; the rest are alternatives."""
    for number, indices in enumerate(_by_drive(results), start=1):
        offered = [index for index in indices if results[index].orderable] or indices[:1]
        for index in offered:
            result, is_alternative = results[index], index != offered[0]
            drive = result.drive
            yield Position(
                number=number,
                tag=result.tag,
                purpose=drive.description if drive else "",
                description=_description(result),
                quantity=int(drive.quantity) if drive else None,
                unit_price=_unit_price(result, prices, is_alternative),
                lead_time=drive.lead_time if drive and result.orderable else None,
                is_alternative=is_alternative,
                why_unavailable=_why_unavailable(result),
                reservations=result.reservations,
                result=result,
                result_index=index,
            )


def first_to_order(results: Sequence[Result]) -> list[Result]:
    """Of each drive that has one, the part that an offer counts."""
    orderable = ([results[i] for i in own if results[i].orderable] for own in _by_drive(results))
    return [own[0] for own in orderable if own]


def _by_drive(results: Sequence[Result]) -> list[list[int]]:
    drives: list[list[int]] = []
    for index, result in enumerate(results):
        if result.alternative <= 1 or not drives:
            drives.append([])
        drives[-1].append(index)
    return drives


def _description(result: Result) -> tuple[Wording, ...]:
    if not (result.orderable and result.maker):
        return ()
    printed = result.printed
    return printed.kind or result.maker.name, printed.name or ""


def _unit_price(result: Result, prices: PriceIndex, is_alternative: bool) -> Decimal | None:
    if not (result.orderable and result.drive and result.size):
        return None
    if result.drive.price and not is_alternative:
        return result.drive.price.amount
    return prices.amount_of(result.catalog, result.size)


def _why_unavailable(result: Result) -> Message | None:
    if result.status is Status.INVALID:
        return msg("The drive data are incomplete or unclear.")
    if result.indicative:
        return msg("The size is only indicative.")
    return None if result.orderable else msg("No suitable part was found.")
