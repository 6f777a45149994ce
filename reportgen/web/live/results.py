"""All that the page shows of a project after an edit."""

import dataclasses
from collections.abc import Iterable
from typing import Any

from reportgen import api
from reportgen.core.errors import InputError, Problem
from reportgen.core.language import Language
from reportgen.documents.content.prices import quotation_of
from reportgen.project.loading.drives import ABOUT_DRIVES
from reportgen.selection.drives import Selection
from reportgen.web.live.asking import questions_data
from reportgen.web.live.desk import Desk
from reportgen.web.live.details import details, train_details
from reportgen.web.live.listing import Listing, listing_of
from reportgen.web.live.prices import prices_data
from reportgen.web.live.rows import rows_of
from reportgen.web.live.wording import Wording
from reportgen.web.submission import Submission
from reportgen.web.tree import Field, Fields, Tree, as_yaml

_FOR_THE_SIZES = (*ABOUT_DRIVES, "number", "decimal_mark", "catalogs")
_FOR_THE_PRICES = (*_FOR_THE_SIZES, "brand", "currency", "price_list", "region")


@dataclasses.dataclass
class _Attempt:
    fields: Fields
    listing: Listing
    selection: Selection | None = None
    problems: tuple[Problem, ...] = ()

    def messages(self, problems: Iterable[Problem], wording: Wording) -> list[dict[str, Any]]:
        return [wording.message(own, self.fields.at(own.place)) for own in dict.fromkeys(problems)]


def live_data(
    submission: Submission, tree: Tree, desk: Desk, current: str, language: Language
) -> dict[str, Any]:
    """`current` is the id of the row whose details are wanted; else the first counts."""
    wording = Wording(language)
    attempt = _attempt(submission, tree, desk)
    errors = attempt.messages(attempt.problems, wording)
    is_whole = attempt.selection is not None
    has_line_prices = is_whole
    # A slip in a tax or an address hides the total, but neither the drives nor their prices.
    for keys in () if is_whole else (_FOR_THE_PRICES, _FOR_THE_SIZES):
        again = _attempt_with(keys, submission, tree, desk)
        if again.selection:
            attempt, has_line_prices = again, keys is _FOR_THE_PRICES
            errors = [own for own in errors if _is_of_header(own["field"])]
            break
    selection = attempt.selection
    rows = rows_of(selection, attempt.listing, attempt.fields)
    data = attempt.listing.data() | {
        "rows": [row.data(attempt.fields, wording) for row in rows],
        "errors": errors,
        "isCalculated": selection is not None,
    }
    if selection is None:
        return data
    shown = next((row for row in rows if row.id == current), rows[0] if rows else None)
    results = shown.results if shown else ()
    trains = (
        train for train in selection.trains if any(own is results[0] for own in train.results)
    )
    prices = prices_data(selection, rows, language)
    if is_whole and prices["hasPrices"] and not selection.project.header.currency:
        field = _field_of_currency(tree)
        errors += (wording.message(own, field) for own in _without_currency(selection))
    if not is_whole:
        prices["sums"] = []
    if not has_line_prices:
        prices["lines"] = [own | {"price": "", "total": ""} for own in prices["lines"]]
    return data | {
        "shown": shown and shown.id,
        "details": [details(result, wording) for result in results],
        "train": next((train_details(own, wording) for own in trains), None) if results else None,
        "notes": attempt.messages(selection.project.notes, wording),
        "questions": questions_data(selection, rows, wording),
        "prices": prices,
    }


def _attempt(submission: Submission, tree: Tree, desk: Desk) -> _Attempt:
    with submission.behind_gate(desk.folder) as gate:
        fields = Fields(gate.project)
        attempt = _Attempt(fields, listing_of(tree, fields.root, gate.project))
        try:
            attempt.selection = desk.select(api.load(gate.project))
        except InputError as error:
            attempt.problems = error.problems
    return attempt


def _attempt_with(keys: Iterable[str], submission: Submission, tree: Tree, desk: Desk) -> _Attempt:
    part = {name: tree[name] for name in keys if name in tree}
    part["number"] = part.get("number") or "-"
    return _attempt(dataclasses.replace(submission, text=as_yaml(part)), part, desk)


def _is_of_header(field: tuple[object, ...]) -> bool:
    """Those of the drives come with their rows."""
    return not field or field[0] not in ABOUT_DRIVES


def _field_of_currency(tree: Tree) -> Field:
    """Beside the company's price list, it is entered once for all projects."""
    brand = tree.get("brand")
    is_companys = isinstance(brand, dict) and "price_list" in brand
    return ("brand", "currency") if is_companys else ("currency",)


def _without_currency(selection: Selection) -> tuple[Problem, ...]:
    try:
        quotation_of(selection.project.header, selection.drives)
    except InputError as error:
        return error.problems
    return ()
