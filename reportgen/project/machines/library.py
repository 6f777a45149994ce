"""The driven machines, with the names that documents print for them."""

from dataclasses import dataclass

from reportgen.core import resources
from reportgen.core.messages import Message
from reportgen.reading.words import Vocabulary

FOLDER = resources.CATALOGS / "machines"


@dataclass(frozen=True)
class Machine:
    key: str
    name: Message
    load_class: str
    """What a family without a row for it borrows. Empty where none would be safe."""
    counts_as: tuple[str, ...]
    if_reversing: str

    @property
    def rows(self) -> tuple[str, ...]:
        """The keys under which a maker's table covers it, the closest first."""
        return self.key, *self.counts_as


LIBRARY = {
    row["key"]: Machine(
        row["key"],
        Message(row["name"]),
        row["load_class"],
        tuple(row["counts_as"].split()),
        row["if_reversing"],
    )
    for row in resources.own_table(FOLDER / "machines.csv")
}

MACHINES = Vocabulary(
    {key: machine.name for key, machine in LIBRARY.items()},
    {
        "belt_conveyor": "conveyor_uniform_load",
        "lighting_generator": "generator_uniform_load",
        "rotary_machine_tool": "machine_tool",
    },
)


def load_class_of(key: str | None) -> str:
    """Empty also for a name that only a maker's table knows."""
    return LIBRARY[key].load_class if key and key in LIBRARY else ""


def any_machine_of(load_class: str) -> str:
    return f"other_{load_class}"
