"""What a drive states and its catalogue's method cannot use. A demand among it costs the `ok`."""

import dataclasses
from collections.abc import Iterator, Set

from reportgen.core.messages import Message, msg
from reportgen.families.product import Product
from reportgen.families.result import Result
from reportgen.mechanics.check import Check, Rule
from reportgen.project.drive import Drive

USED_BEFORE = frozenset({"poles", "frequency", "frame", "inverter", "min_service_factor"})
"""They have done their work before a method sees the drive."""
OF_EVERY_METHOD = frozenset(
    {"tag", "description", "catalog", "reason", "notes", "quantity", "price", "lead_time"}
    | {"item", "kind", "accepted", *USED_BEFORE, "discount"}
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
    if not (unused and result.product):
        return result
    demands = [name for name in unused if not drive.declared[name].describes]
    return dataclasses.replace(
        result.with_checks([unchecked_demand(drive, name, result.product) for name in demands]),
        keys=(*result.keys, *demands),
        assumptions=(*result.assumptions, *_passed_over(drive, unused, result.product)),
    )


def unchecked_demand(drive: Drive, key: str, product: Product) -> Check:
    """One from `defaults` may be meant for other drives: it is listed, but leaves the verdict."""
    label = product.label_of(drive, key)
    essential = not drive.given[key].inherited
    rule = Rule(key, label, estimate=True, essential=essential, deviation=True)
    return rule.skip(
        msg(
            "“{demand_name}” is stated, but this catalogue gives no means to check it. Have the "
            "maker confirm it.",
            demand_name=label,
        )
    )


def _passed_over(drive: Drive, unused: list[str], product: Product) -> Iterator[Message]:
    if labels := tuple(
        product.label_of(drive, name) for name in unused if drive.declared[name].describes
    ):
        yield msg("This catalogue's method has no use for: {inputs}.", inputs=labels)
