"""A drive's inputs, as the sheets list them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from reportgen.core.errors import Place
from reportgen.core.messages import Message, joined, labelled, msg
from reportgen.core.rounding import as_typed
from reportgen.core.units import Quantity, Typed, quantity_if_known
from reportgen.families.result import Result
from reportgen.project.values.own_inputs import OwnInputs
from reportgen.reading.logs.duty import Duty, DutyStep, LogFacts
from reportgen.reading.records import Entry, Key, Record
from reportgen.reading.values.choice import ANSWERS, Choice, Name, Series, Several
from reportgen.reading.values.quantities import Fraction, Number

_PRINTED_ELSEWHERE = ("duty", "inputs")


@dataclass(frozen=True)
class Input:
    label: Message
    value: object
    assumed: bool


def inputs(results: Sequence[Result]) -> list[Input]:
    """The keys of one drive that its results took into account."""
    used = {name for result in results for name in result.keys}
    drive, product = results[0].drive, results[0].product
    assert drive and product
    of_one_product = all(result.product == product for result in results)
    own = dict.fromkeys(own for result in results for own in result.inputs)
    rows = rows_of(drive, used, product.key_labels if of_one_product else {})
    return [
        *(row for row in rows if results[0].is_sized or not row.assumed),
        *(Input(row.label, row.value, row.assumed) for row in own),
    ]


def any_assumed(rows: Sequence[Input]) -> bool:
    return any(row.assumed for row in rows)


def with_duty_at_shaft(rows: Sequence[Input], result: Result) -> list[Input]:
    """The inputs, and what they come to for the part."""
    value = result.values.get
    duty = (
        (msg("Rated torque at the shaft"), quantity_if_known(value("torque_nm"), "N·m")),
        (msg("Design torque"), quantity_if_known(value("peak_torque_nm"), "N·m")),
        (msg("Speed at the shaft"), quantity_if_known(value("speed_rpm"), "rpm")),
        (msg("Calculated bearing life"), result.life),
    )
    return [*rows, *(Input(label, figure, assumed=False) for label, figure in duty if figure)]


def rows_of(record: Record, used: Collection[str], labels: Mapping[str, Message]) -> list[Input]:
    rows = []
    for name, key in record.declared.items():
        entry, label = record.given.get(name), labels.get(name, key.label)
        if name not in used or name in _PRINTED_ELSEWHERE:
            continue
        if entry and isinstance(entry.value, Record):
            rows += rows_of(entry.value, entry.value.given, {})
        elif entry:
            rows.append(Input(label, _printed(key, entry), entry.assumed))
        elif key.prints_default:
            rows.append(Input(label, _printed(key, Entry(key.default, record.place)), assumed=True))
    return rows


def value_of(record: Record, name: str) -> object:
    """Any key's value in print, given or by default. None if it has neither."""
    key = record.declared[name]
    entry = record.given.get(name) or Entry(getattr(record, name), Place())
    match entry.value:
        case None | "" | ():
            return None
        case Record() as group:
            return tuple(labelled(row.label, row.value) for row in rows_of(group, group.given, {}))
        case OwnInputs(values):
            return tuple(labelled(own, typed.text) for own, typed in values)
        case Duty(steps, log=None):
            return tuple(
                msg(
                    "{torque} for {share} of the time",
                    torque=_at_its_speed(step),
                    share=Quantity(100 * step.share, "%"),
                )
                for step in steps
            )
        case Duty(peak=peak, log=LogFacts(name=file, rows=rows)):
            return (
                file,
                msg("peak {torque}", torque=Quantity(peak, "N·m")),
                labelled(msg("Rows"), rows),
            )
        case tuple(chosen) if isinstance(key.kind, Several):
            one = replace(key, kind=key.kind.item)
            return tuple(_printed(one, replace(entry, value=own)) for own in chosen)
        case float(share) if isinstance(key.kind, Fraction):
            return Quantity(100 * share, "%")
        case Decimal() as rate:
            return percentage(rate)
    return _printed(key, entry)


def _at_its_speed(step: DutyStep) -> object:
    torque, speed = Quantity(step.torque, "N·m"), quantity_if_known(step.speed, "rpm")
    return msg("{torque} at {speed}", torque=torque, speed=speed) if speed else torque


def percentage(rate: Decimal) -> Quantity:
    return as_typed(Quantity(float(rate), "%"))


def _printed(key: Key, entry: Entry) -> object:
    kind, value = key.kind, entry.value
    if entry.computed:
        return value
    if isinstance(value, tuple) and isinstance(kind, Series):
        return joined(
            [_printed(replace(key, kind=kind.item), replace(entry, value=v)) for v in value]
        )
    if isinstance(value, bool):
        return ANSWERS.names["yes" if value else "no"]
    if isinstance(kind, Choice | Name) and isinstance(value, str):
        return kind.words.names.get(value, entry.place.value) if kind.words else value
    if isinstance(kind, Number) and isinstance(value, float):
        return Quantity(value, kind.unit)
    if isinstance(kind, Number) and isinstance(value, Quantity) and value.unit != kind.unit:
        converted = Quantity(value.in_base_unit, kind.unit)
        return Typed(as_typed(value), converted)
    return as_typed(value) if isinstance(value, Quantity) else value
