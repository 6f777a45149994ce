"""What every kind of value can do."""

from abc import ABC, abstractmethod

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Node, Scalar


class ValueKind(ABC):
    @abstractmethod
    def read(self, node: Node, place: Place, reading: Reading) -> object:
        """The value, or None if it is left empty. Raises `BadValueError` or `InputError`."""


class SingleValue(ValueKind):
    def read(self, node: Node, place: Place, reading: Reading) -> object:
        if not isinstance(node, Scalar):
            message = msg("Expected a single value here. Put text with brackets in quotes.")
            raise BadValueError(message)
        if node.fault:
            raise BadValueError(node.fault)
        text = self.whole_text(node, place, reading).strip()
        return self.parse(text, place, reading) if text else None

    def whole_text(self, node: Scalar, place: Place, reading: Reading) -> str:
        return node.text

    @abstractmethod
    def parse(self, text: str, place: Place, reading: Reading) -> object: ...
