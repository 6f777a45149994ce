"""`reportgen diff`"""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from reportgen import api
from reportgen.cli import terminal
from reportgen.core.errors import InputError
from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.documents.content.changes import Difference, Offered
from reportgen.documents.content.project_diff import Entry, project_diff
from reportgen.documents.content.train_diff import TrainChanges, train_changes
from reportgen.offer.line import Line
from reportgen.project.values.prices import Money
from reportgen.reading.logs.duty import Duty
from reportgen.reading.records import Record
from reportgen.selection.changes import Change, DriveChanges, compare
from reportgen.selection.drives import Selection


def diff(
    old: Annotated[Path, typer.Argument(help="The earlier project file.")],
    new: Annotated[
        Path | None, typer.Argument(help="The later one. Without it, OLD against its `previous`.")
    ] = None,
    as_json: terminal.AsJson = False,
    lang: terminal.Lang = "",
) -> None:
    """Say, per drive, which inputs changed and what that did to the part and its price."""
    with terminal.speaking(lang) as language:
        before, after = _both(old, new)
    for selection in (before, after):
        terminal.print_input_messages(selection, language)
    if as_json:
        drives = [_data(drive, language) for drive in compare(before, after)]
        prices = {"old": _prices(Offered.of(before)), "new": _prices(Offered.of(after))}
        trains = list(map(_train_data, train_changes(before, after)))
        terminal.print_json({"format": 1, "drives": drives, "trains": trains, "prices": prices})
    else:
        language = language.by(after.project.header.conventions)
        for entry in project_diff(before, after):
            print("\n".join(_lines(entry, language)))
    raise typer.Exit(2 if 2 in (before.exit_status(), after.exit_status()) else 0)


def _both(old: Path, new: Path | None) -> tuple[Selection, Selection]:
    first = api.load(old)
    if new:
        return api.select(first), api.select(api.load(new))
    if not first.previous:
        message = msg("The project has no previous revision. Name the two files to compare.")
        raise InputError(first.header.problem("previous", message))
    return api.select(first.previous), api.select(first)


def _lines(entry: Entry, language: Language) -> Iterator[str]:
    def listed(differences: Iterable[Difference], indent: str) -> Iterator[str]:
        for own in differences:
            label, old, new = (" ".join(language.text(v).splitlines()) for v in vars(own).values())
            yield f"{indent}{label}: {old} → {new}"

    yield ": ".join(language.text(part) for part in (entry.name, entry.kind) if part)
    for title, differences in entry.groups:
        if title:
            yield f"  {language.text(title)}"
        yield from listed(differences, "    " if title else "  ")


def _plain(value: object, language: Language) -> object:
    if isinstance(value, Duty):
        steps = (
            (f"{100 * s.share:.3g} %", f"{s.torque:.6g} N·m", f"{s.speed or 0:.6g}")
            for s in value.steps
        )
        return "; ".join(" ".join(step) for step in steps)
    if value == ():
        return None
    if isinstance(value, tuple) and all(isinstance(own, Quantity) for own in value):
        return [own.in_base_unit for own in value]
    if isinstance(value, Quantity):  # worked out for a part of a train
        return value.in_base_unit
    if isinstance(value, Money):
        return _exact(value.amount)
    if isinstance(value, Record):
        return ", ".join(f"{name}: {entry.place.value}" for name, entry in value.given.items())
    return value if value is None or isinstance(value, str | int | float) else language.text(value)


def _data(drive: DriveChanges, language: Language) -> dict[str, object]:
    def pairs(changes: tuple[Change, ...]) -> dict[str, object]:
        return {
            c.name: {"old": _plain(c.old, language), "new": _plain(c.new, language)}
            for c in changes
        }

    return {
        "tag": drive.tag,
        "change": drive.kind,
        "inputs": pairs(drive.inputs),
        "results": {catalog: pairs(changes) for catalog, changes in drive.results},
    }


def _train_data(train: TrainChanges) -> dict[str, object]:
    fields = {name: {"old": old, "new": new} for name, (old, new) in train.fields.items()}
    return {"tag": train.tag, "change": train.kind, "fields": fields}


def _prices(offered: Offered) -> dict[str, object]:
    def of_line(line: Line) -> dict[str, object]:
        return {
            "number": line.number,
            "tag": line.tag or None,
            "unit_price": _exact(line.unit_price),
            "amount": _exact(line.total),
            "in_total": not line.is_outside_total,
        }

    quotation = offered.quotation
    return {
        "currency": offered.header.currency,
        "lines": list(map(of_line, quotation.lines)),
        "total": _exact(quotation.total),
    }


def _exact(amount: Decimal | None) -> str | None:
    return None if amount is None else f"{amount:f}"
