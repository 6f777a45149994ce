"""The path of a further file."""

import os
from pathlib import Path

from reportgen.core.errors import BadValueError, Place
from reportgen.core.messages import msg
from reportgen.reading.context import Reading
from reportgen.reading.files.access import granted
from reportgen.reading.nodes import Node
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.text import Text

NO_SUCH_FILE = msg("There is no such file. The path counts from the project file's folder.")


class FileName(ValueKind):
    """A path, relative to the file that names it."""

    must_exist = True

    def read(self, node: Node, place: Place, reading: Reading) -> Path | None:
        text = Text(1000).read(node, place, reading)
        if not text:
            return None
        path = granted((reading.path or Path("-")).parent / str(text).replace("\\", "/"))
        reading.files.append(path)
        if self.must_exist and not os.path.exists(path):  # noqa: PTH110 - takes an overlong name
            raise BadValueError(NO_SUCH_FILE)
        return path


class EarlierFile(FileName):
    """That of an earlier revision. It is missed only when it is read: those before it never are."""

    must_exist = False
