"""What the maintenance plan and the list of spares share: which drives they cover."""

from collections.abc import Sequence

from reportgen.families.result import Result
from reportgen.offer.positions import first_to_order


def left_out(results: Sequence[Result]) -> list[Result]:
    """One result of each drive that has no part to order."""
    covered = {result.tag for result in first_to_order(results)}
    return [own for own in results if own.alternative <= 1 and own.tag not in covered]


def quantity_of(result: Result) -> int:
    return int(result.drive.quantity) if result.drive else 1
