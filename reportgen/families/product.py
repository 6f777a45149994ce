"""What the documents of several families share: all cardan shafts', or all couplings'."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from reportgen.core.messages import Message
from reportgen.drawing.chart import Chart
from reportgen.drawing.outline import Outline
from reportgen.drawing.shapes import Drawing
from reportgen.families.printed import Printed
from reportgen.families.upkeep import Counted, Task
from reportgen.project.drive import Drive


def _nothing(_result: object) -> tuple[()]:
    return ()


@dataclass(frozen=True, kw_only=True)
class Product:
    name: str
    """Its folder of templates."""
    drawings: Mapping[str, Callable[..., Drawing]] = field(repr=False)
    """What its templates can ask of `figures`. `part` draws the part on its own."""
    charts: Callable[[Any], Iterable[Chart]] = field(default=_nothing, repr=False)
    """Those of a result."""
    tasks: Callable[[Any], Iterable[Task]] = field(default=_nothing, repr=False)
    """What the maintenance plan lists for a result."""
    spares: Callable[[Any], Iterable[Counted]] = field(default=_nothing, repr=False)
    outline: Callable[[Any], Outline] = field(repr=False)
    """A result's part for CAD."""
    printed: Callable[[Any], Printed] = field(default=Printed, repr=False)
    """What its templates find under `result.printed`."""
    ends_in_flanges: bool = False
    """Else its hubs sit on the shafts."""
    key_labels: Mapping[str, Message] = field(default_factory=dict)
    """For the drive keys whose usual label would not suit it."""
    document_names: Mapping[str, Message] = field(default_factory=dict)
    """The same for documents."""

    def label_of(self, drive: Drive, key: str) -> Message:
        return self.key_labels.get(key) or drive.declared[key].label
