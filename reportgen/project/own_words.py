"""A customer's own names and headers, each with what it means to us."""

from dataclasses import dataclass, field

from reportgen.project.machines.clauses import gist
from reportgen.reading.tables.subject import OwnHeader
from reportgen.reading.words import plain


@dataclass
class OwnTerms:
    machines: dict[str, str] = field(default_factory=dict)
    kinds: dict[str, str] = field(default_factory=dict)
    headers: dict[str, OwnHeader] = field(default_factory=dict)

    def machine(self, written: str) -> str | None:
        """`Trefila` also stands for `Trefila 2`."""
        return self.machines.get(plain(written)) or self.machines.get(plain(gist(written)))

    def kind(self, written: str) -> str | None:
        return self.kinds.get(plain(written))
