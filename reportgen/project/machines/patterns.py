"""The rows of readings.csv: which machines a noun can mean, by the words that go with it."""

from collections import defaultdict
from collections.abc import Set
from dataclasses import dataclass
from functools import cache

from reportgen.core import resources
from reportgen.project.machines.library import FOLDER


@dataclass(frozen=True)
class Pattern:
    needs: tuple[frozenset[str], ...]
    """One of each of these."""
    machines: tuple[str, ...]
    only_if: str

    def uses(self, meaning: str) -> bool:
        return any(meaning in own or f"@{meaning}" in own for own in self.needs)


@cache
def patterns() -> dict[str, list[Pattern]]:
    by_noun = defaultdict(list)
    for row in resources.own_table(FOLDER / "readings.csv"):
        needs = tuple(frozenset(own.split("/")) for own in row["with"].split())
        machines = tuple(row["machines"].split())
        by_noun[row["noun"]].append(Pattern(needs, machines, row["only_if"]))
    return dict(by_noun)


def first_pattern(noun: str, own: Set[str], others: Set[str], holding: Set[str]) -> Pattern | None:
    """`own` are the meanings that belong to the noun, `others` those of the rest of the name.

    `holding` are the conditions of the column `only_if` that the name meets.
    """
    present = own | {f"@{meaning}" for meaning in own | others}
    return next(
        (
            pattern
            for pattern in patterns().get(noun, ())
            if pattern.only_if in {"", *holding} and all(one & present for one in pattern.needs)
        ),
        None,
    )


def qualifies(meaning: str, noun: str) -> bool:
    """Whether it names a kind of the noun, as `screw` does of `pump`."""
    return any(pattern.uses(meaning) for pattern in patterns().get(noun, ()))
