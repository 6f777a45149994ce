"""Which templates a rendering asks for. Names can be computed, so only running it tells."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

BUILT_IN = "builtin/"
"""Before a name, it passes over the project's own template of that name."""

_asked: ContextVar[set[str]] = ContextVar("asked")


@contextmanager
def templates_asked_for() -> Iterator[set[str]]:
    """Also those that were missing: a page may change when one of them appears."""
    names: set[str] = set()
    token = _asked.set(names)
    try:
        yield names
    finally:
        _asked.reset(token)


def record_use(name: str) -> None:
    _asked.get(set()).add(name)
