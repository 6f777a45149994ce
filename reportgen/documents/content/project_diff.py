"""What changed between two projects, for the engineer: inputs, results and prices, in words."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.core.messages import Message, Wording, msg
from reportgen.core.rounding import rounded
from reportgen.core.units import Quantity
from reportgen.documents.content.changes import (
    KINDS,
    Difference,
    Facts,
    Offered,
    changes_between,
    differences,
    input_differences,
)
from reportgen.documents.content.train_diff import train_changes
from reportgen.families.result import Result
from reportgen.offer.free_lines import FREE_LINE
from reportgen.selection.changes import DriveChanges, compare
from reportgen.selection.drives import Selection

_TOLD_WITH_THE_OFFER = ("price", "discount", "lead_time")
_FIGURES = (
    ("torque_nm", msg("Rated torque"), "N·m"),
    ("peak_torque_nm", msg("Peak torque"), "N·m"),
    ("speed_rpm", msg("Speed at the shaft"), "rpm"),
    ("factor", msg("Service factor"), ""),
    ("closed_length_mm", msg("Compressed length"), "mm"),
    ("supports", msg("Intermediate supports"), ""),
    ("mass_kg", msg("Mass"), "kg"),
)

Group = tuple[Wording | None, tuple[Difference, ...]]


@dataclass(frozen=True)
class Entry:
    name: Wording
    kind: Message | None
    groups: tuple[Group, ...]


def project_diff(before: Selection, after: Selection) -> Iterator[Entry]:
    old, new = Offered.of(before), Offered.of(after)
    has_prices = old.quotation.has_prices or new.quotation.has_prices
    was, now, old_prices, new_prices = _results(before), _results(after), _prices(old), _prices(new)
    old_supply, new_supply = _supply(old), _supply(new)
    for drive in compare(before, after):
        tag = drive.tag
        groups = list(_of_drive(drive, was.get(tag, {}), now.get(tag, {})))
        if has_prices:
            groups += _grouped(msg("Price"), old_prices.get(tag, {}), new_prices.get(tag, {}))
        if tag in was and tag in now:
            groups += _grouped(msg("Delivery"), old_supply[tag], new_supply[tag])
        kind = "changed" if groups and drive.kind == "unchanged" else drive.kind
        yield Entry(tag, KINDS[kind], tuple(groups))
    for train in train_changes(before, after):
        yield Entry(train.tag, KINDS[train.kind], ((None, train.differences),))
    changes = changes_between(old, new)
    for line in changes.lines:
        if line.key[0] == FREE_LINE:
            yield Entry(line.name, line.kind, ((None, line.differences),))
    yield from (Entry(title, None, ((None, found),)) for title, found in changes.conditions)
    if has_prices:
        yield Entry(msg("Totals"), None, ((None, changes.sums),))


def _results(selection: Selection) -> dict[str, dict[str, Result]]:
    return {own[0].tag: {result.catalog: result for result in own} for own in selection.by_drive}


def _prices(offered: Offered) -> dict[str, Facts]:
    by_tag: dict[str, dict[Wording, object]] = {}
    for line in offered.quotation.positions:
        facts = by_tag.setdefault(line.tag, {})
        if line.is_alternative:
            label = msg("Alternative ({catalog})", catalog=line.result.catalog)
            facts[label] = offered.priced(line.total)
        else:
            facts |= offered.prices_of(line)
    return dict(by_tag)


def _supply(offered: Offered) -> dict[str, Facts]:
    """These may come from the price list, and then no key of the drive changes."""
    return {
        line.tag: {msg("Lead time"): line.lead_time, msg("Customs code"): line.customs_code}
        for line in offered.quotation.positions
        if not line.is_alternative
    }


def _grouped(title: Wording, old: Facts, new: Facts) -> list[Group]:
    found = tuple(differences(old, new))
    return [(title, found)] if found else []


def _of_drive(
    drive: DriveChanges, was: dict[str, Result], now: dict[str, Result]
) -> Iterator[Group]:
    if names := [own.name for own in drive.inputs if own.name not in _TOLD_WITH_THE_OFFER]:
        old, new = (next(iter(results.values())).readable for results in (was, now))
        yield msg("Drive data"), tuple(input_differences(old, new, names))
    for catalog, _ in drive.results:
        in_full = catalog in was and catalog in now
        facts = (_outcome(own[catalog], in_full) if catalog in own else {} for own in (was, now))
        yield from _grouped(msg("Result ({catalog})", catalog=catalog), *facts)
    if names and not drive.results:
        yield msg("The result is the same."), ()


def _outcome(result: Result, in_full: bool) -> Facts:
    facts: dict[Wording, object] = {
        msg("Result"): result.status.label,
        msg("Size"): result.printed.size,
        msg("Order code"): result.printed.order_code,
    }
    if not in_full:
        return facts
    return facts | {
        msg("Governing check"): result.governing.rule.title if result.governing else None,
        msg("Open points"): result.open_titles,
        **{label: _figure(result.values.get(name), unit) for name, label, unit in _FIGURES},
        msg("Calculated bearing life"): result.life,
    }


def _figure(value: float | None, unit: str) -> Quantity | None:
    """Two that print alike are no change."""
    return None if value is None else Quantity(float(rounded(value)), unit)
