"""What both engines do: lay out HTML as a PDF. Each is loaded when it is first needed."""

import contextlib
import importlib
import io
import sys
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Protocol

from reportgen.documents.print_setup import PrintSetup
from reportgen.project.values.choices import PLUTOPRINT, WEASYPRINT

_MODULES = {
    WEASYPRINT: "reportgen.formats.pdf.weasy",
    PLUTOPRINT: "reportgen.formats.pdf.pluto.render",
}

Area = tuple[float, float, float, float]
Anchors = Mapping[str, tuple[int, Area]]


class LayoutError(Exception):
    """The engine left something out, which it would otherwise do in silence."""


@dataclass(frozen=True)
class Pdf:
    data: bytes
    pages: int
    anchors: Anchors = field(default_factory=dict)
    """For each element with an id, its page from 0 and its area in points."""


class Engine(Protocol):
    """A module with these functions."""

    def render_pdf(self, html: str, setup: PrintSetup, attachment: bytes | None) -> Pdf: ...

    def release_fonts(self) -> None: ...


def load_engine(name: str) -> Engine:
    """Raises `ImportError` or `OSError` if this machine lacks it."""
    if _MODULES[name] not in sys.modules:
        # WeasyPrint prints its advice about Pango on standard output, where results go.
        with contextlib.redirect_stdout(io.StringIO()):
            importlib.import_module(_MODULES[name])
    engine: Engine = importlib.import_module(_MODULES[name])
    return engine


def render_pdf(html: str, setup: PrintSetup, attachment: bytes | None = None) -> Pdf:
    """With an attachment, the file is PDF/A-3b."""
    try:
        engine = load_engine(setup.engine)
    except (OSError, ImportError) as error:  # on a cluster, nothing has checked the worker
        raise LayoutError(f"{setup.engine} does not load here; run `reportgen doctor`") from error
    return engine.render_pdf(html, setup, attachment)


def release_fonts() -> None:
    """Forget the fonts that pages have brought, and remove the temporary copies of all."""
    for name, module in _MODULES.items():
        if module in sys.modules:
            load_engine(name).release_fonts()
