"""What a drive states and its catalogue's method cannot use. A demand among it costs the `ok`."""

import dataclasses
from collections.abc import Iterator, Set

from reportgen.core.errors import shortened
from reportgen.core.messages import Message, msg
from reportgen.families.product import Product
from reportgen.families.result import Result, Status, status_of
from reportgen.mechanics.check import Check, Outcome, Rule
from reportgen.project.drive import Drive
from reportgen.reading.unread import UnreadDemand

OF_EVERY_METHOD = frozenset(
    {"tag", "description", "catalog", "reason", "notes", "quantity", "price", "lead_time"}
)
# They hold for any kind of part. The others describe one kind, so that in `defaults` or in a
# comparison they are meant for the parts of that kind.
_OF_ANY_PART = frozenset(
    {"length", "length_min", "length_max", "max_diameter", "balance_grade"}
    | {"temperature", "starts_per_hour"}
)


def with_unchecked(result: Result, drive: Drive, used: Set[str]) -> Result:
    """`used` are the keys that any of the drive's catalogues takes into account."""
    unused = [
        name
        for name, entry in drive.given.items()
        if name not in OF_EVERY_METHOD
        and name not in result.keys
        and (name in _OF_ANY_PART or not (entry.inherited or name in used))
    ]
    doubts = _doubtful_ratio(drive)
    if not ((unused or drive.unread or doubts) and result.product):
        return result
    demands = [name for name in unused if not drive.declared[name].describes]
    checks = tuple(unchecked_demand(drive, name, result.product) for name in demands)
    checks += tuple(_unread_column(own, n) for n, own in enumerate(drive.unread, start=1))
    checks += doubts
    for_review = result.status is Status.OK and status_of(checks) is Status.REVIEW
    return dataclasses.replace(
        result,
        status=Status.REVIEW if for_review else result.status,
        checks=(*result.checks, *checks) if result.checks else (),
        keys=(*result.keys, *demands),
        assumptions=(*result.assumptions, *_passed_over(drive, unused, result.product)),
    )


def unchecked_demand(drive: Drive, key: str, product: Product) -> Check:
    """One from `defaults` may be meant for other drives: it is listed, but leaves the verdict."""
    label = product.label_of(drive, key)
    rule = Rule(key, label, estimate=True, essential=not drive.given[key].inherited)
    return rule.skip(
        msg(
            "“{demand_name}” is stated, but this catalogue gives no means to check it. Have the "
            "maker confirm it.",
            demand_name=label,
        )
    )


def _doubtful_ratio(drive: Drive) -> tuple[Check, ...]:
    if drive.ratio >= 1 or drive.reason or ":" not in drive.place_of("ratio").value:
        return ()
    rule = Rule("ratio", msg("Gearbox ratio"), estimate=True, on_miss=Outcome.WARN)
    note = msg(
        "The ratio was read as a gearbox that raises the speed. If it lowers the speed, the part "
        "is far too weak."
    )
    return (rule.judge(False, note),)


def _unread_column(demand: UnreadDemand, position: int) -> Check:
    name = shortened(" ".join(demand.header.split()))
    rule = Rule(f"unread_column_{position}", msg("Unread column"), estimate=True, essential=True)
    return rule.skip(
        msg(
            "The column “{name}” states {value}, which was not read. Check the part against it.",
            name=name,
            value=shortened(demand.value),
        )
    )


def _passed_over(drive: Drive, unused: list[str], product: Product) -> Iterator[Message]:
    if labels := tuple(
        product.label_of(drive, name) for name in unused if drive.declared[name].describes
    ):
        yield msg("This catalogue's method has no use for: {inputs}.", inputs=labels)
