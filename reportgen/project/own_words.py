"""A customer's own names and headers, each with what it means to us."""

from dataclasses import dataclass, field

from reportgen.core.errors import Place, Problem
from reportgen.core.messages import msg
from reportgen.project.machines.clauses import gist
from reportgen.reading.tables.subject import OwnHeader
from reportgen.reading.words import plain


@dataclass
class OwnTerms:
    machines: dict[str, str] = field(default_factory=dict)
    kinds: dict[str, str] = field(default_factory=dict)
    headers: dict[str, OwnHeader] = field(default_factory=dict)
    unasked: dict[str, Place] = field(default_factory=dict)
    """The project's own machines and kinds that no row has had so far."""

    def machine(self, written: str) -> str | None:
        """`Trefila` also stands for `Trefila 2`."""
        return self._meant(self.machines, written) or self._meant(self.machines, gist(written))

    def kind(self, written: str) -> str | None:
        return self._meant(self.kinds, written)

    def _meant(self, section: dict[str, str], written: str) -> str | None:
        if meant := section.get(name := plain(written)):
            self.unasked.pop(name, None)
        return meant

    def unused(self) -> list[Problem]:
        message = msg(
            "No row has this name, so it has no effect. Write the whole text of the cell."
        )
        return [Problem(place, message) for place in self.unasked.values()]
