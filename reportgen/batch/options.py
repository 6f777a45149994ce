"""What a build was asked to do."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Options:
    out: Path
    languages: tuple[str, ...] = ()
    documents: tuple[str, ...] = ()
    """As typed; where these two are empty, each project's own lists count."""
    jobs: int = 1
    force: bool = False
    draft: bool = False
    pdfa: bool = False
    check: bool = False
    shard: tuple[int, int] | None = None
    scheduler: str = ""
    engine: str = ""
    """As typed; if empty, each project's own counts."""
    without_pango: bool = False
    """Set once a PDF is due and WeasyPrint turns out not to load."""
    formats: tuple[str, ...] = ()
    """As typed; if empty, each project's own count."""


def listed(typed: str | Iterable[str]) -> tuple[str, ...]:
    """The words of an option such as `pt,ru`."""
    text = typed if isinstance(typed, str) else ",".join(typed)
    return tuple(filter(None, map(str.strip, text.split(","))))
