"""Decide which files a project may name, where it comes from someone else than the user."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

Gate = Callable[[Path], Path]
"""Gives the file that stands for a named path, or raises `BadValueError`."""

# Not a part of `Reading`: a file that a file names gets a new one, which could forget the gate.
_GATE: ContextVar[Gate | None] = ContextVar("gate", default=None)


@contextmanager
def files_through(gate: Gate) -> Iterator[None]:
    token = _GATE.set(gate)
    try:
        yield
    finally:
        _GATE.reset(token)


def granted(path: Path) -> Path:
    gate = _GATE.get()
    return gate(path) if gate else path
