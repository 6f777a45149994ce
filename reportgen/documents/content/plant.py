"""What the maintenance plan and the list of spares share: which drives they cover."""

from collections.abc import Sequence

from reportgen.core.messages import Message, msg
from reportgen.families.result import Result
from reportgen.offer.positions import first_to_order


def left_out(results: Sequence[Result]) -> list[Result]:
    """One result of each drive that has no part to order."""
    covered = {result.tag for result in first_to_order(results)}
    return [own for own in results if own.alternative <= 1 and own.tag not in covered]


def quantity_of(result: Result) -> int:
    return int(result.drive.quantity) if result.drive else 1


def not_sized(results: Sequence[Result]) -> list[Message]:
    """One sentence on the parts that are taken by their code alone, if there are any."""
    tags = tuple(result.tag for result in first_to_order(results) if not result.is_sized)
    message = msg("{tags}: the part is offered like for like and was not sized.", tags=tags)
    return [message] if tags else []
