"""Spare a caller that reads one project again and again the files that have not changed."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any, TypeVar, cast

from reportgen.core.errors import Problem

Read = TypeVar("Read")
Memory = dict[tuple[Path, str], tuple[object, Any, list[Problem]]]
"""For a file and a purpose: what the last reading depended on, its outcome and its notes."""

_MEMORY: ContextVar[Memory | None] = ContextVar("memory", default=None)


@contextmanager
def remembering(memory: Memory) -> Iterator[None]:
    token = _MEMORY.set(memory)
    try:
        yield
    finally:
        _MEMORY.reset(token)


def remembered(
    path: Path,
    purpose: str,
    settings: object,
    read: Callable[[list[Problem]], Read],
    notes: list[Problem],
) -> Read:
    """`read` depends on the file and the `settings` alone. Nobody may change what it returns."""
    memory = _MEMORY.get()
    if memory is None or not (content := _content_of(path)):
        return read(notes)
    if memory.get((path, purpose), (None,))[0] != (content, settings):
        own: list[Problem] = []
        memory[path, purpose] = (content, settings), read(own), own
    _, outcome, own = memory[path, purpose]
    notes += own
    return cast(Read, outcome)


def _content_of(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").digest()
    except OSError:  # the reader says why
        return b""
