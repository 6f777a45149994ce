"""The selected parts as lines of an offer."""

import dataclasses
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.core.messages import Message, labelled, msg
from reportgen.core.rounding import as_typed
from reportgen.core.units import Quantity, quantity_if_known
from reportgen.families.result import Result, Status
from reportgen.offer.line import Line
from reportgen.offer.open_points import on_trains, open_points_of
from reportgen.project.drive import Drive
from reportgen.project.machines.library import MACHINES
from reportgen.selection.price_index import PriceIndex


@dataclass(frozen=True, kw_only=True)
class Position(Line):
    """The line of a selected part."""

    result: Result
    result_index: int
    """Its place among the results that were quoted."""

    @property
    def drive(self) -> Drive:
        return self.result.readable


def positions_of(results: Sequence[Result], prices: PriceIndex) -> Iterator[Position]:
    """Of a compared drive the first part that can be ordered counts; the rest are alternatives."""
    of_trains = dict(on_trains(results))
    for number, indices in enumerate(_by_drive(results), start=1):
        offered = [index for index in indices if results[index].orderable] or indices[:1]
        for index in offered:
            own = _position(number, results[index], index, index != offered[0], prices)
            more = of_trains.get(own.tag)
            yield dataclasses.replace(own, reservations=(*own.reservations, more)) if more else own


def _position(
    number: int, result: Result, index: int, is_alternative: bool, prices: PriceIndex
) -> Position:
    drive = result.readable
    deviations, reservations = open_points_of(result)
    asked = Position(
        number=number,
        key=("drive", result.tag, result.catalog if is_alternative else ""),
        item=drive.item,
        tag=result.tag,
        purpose=drive.description or _machine_as_written(drive),
        remarks=drive.notes,
        duty=tuple(_duty(result)),
        quantity=_quantity(result),
        is_alternative=is_alternative,
        why_unavailable=_why_unavailable(result),
        deviations=deviations,
        reservations=reservations,
        result=result,
        result_index=index,
    )
    if not (result.orderable and result.maker):
        return asked
    printed, listed = result.printed, prices.listed(result)
    return dataclasses.replace(
        asked,
        words=printed.in_words or result.maker.name,
        code=printed.offered_name or "",
        supply=printed.supply,
        interfaces=printed.interfaces,
        unit_price=drive.price.amount if drive.price and not is_alternative else listed.amount,
        discount=drive.discount,
        lead_time=drive.lead_time or listed.lead_time,
        customs_code=listed.customs_code,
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


def _machine_as_written(drive: Drive) -> str:
    """A key of ours is not the customer's word."""
    written = drive.named.written if drive.named else ""
    return "" if written in MACHINES.names else written


def _quantity(result: Result) -> int | None:
    is_unreadable = any(problem.place.key == "quantity" for problem in result.problems)
    return None if is_unreadable else int(result.readable.quantity)


def _duty(result: Result) -> Iterator[object]:
    """The few figures by which a buyer knows the drive. Its datasheet has them all."""
    drive, value = result.readable, result.values.get
    if "power" in drive.given and isinstance(power := drive.given["power"].value, Quantity):
        yield as_typed(power)
    torque = quantity_if_known(value("torque_nm"), "N·m")
    speed = quantity_if_known(value("speed_rpm"), "rpm")
    if torque and speed:
        yield msg("{torque} at {speed}", torque=torque, speed=speed)
    elif torque:
        yield torque
    elif peak := quantity_if_known(value("peak_torque_nm"), "N·m"):
        yield msg("peak {torque}", torque=peak)
    if angle := quantity_if_known(value("angle_deg") or None, "°"):
        yield _stated(result, "angle", angle)
    if length := drive.length or sum(own.values["length_mm"] for own in result.sections):
        ends = (drive.length_min or length, drive.length_max or length)
        low, high = (Quantity(end, "mm") for end in ends)
        span = low if low == high else msg("{low} to {high}", low=low, high=high)
        yield _stated(result, "length", span)


def _stated(result: Result, key: str, value: object) -> Message:
    drive, product = result.readable, result.product
    return labelled(product.label_of(drive, key) if product else drive.declared[key].label, value)


def _why_unavailable(result: Result) -> Message | None:
    lacks_kind = any(problem.place.key == "kind" for problem in result.problems)
    if result.status is Status.INVALID and not lacks_kind:
        return msg("The drive data are incomplete or unclear.")
    if result.indicative:
        return msg("The size is only indicative.")
    return None if result.orderable else msg("No suitable part was found.")
