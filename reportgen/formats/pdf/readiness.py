"""Whether this machine can write PDFs, and how to mend it if not."""

import contextlib
import importlib
import io
import re
import subprocess
import sys
from dataclasses import dataclass

from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.documents.assets.fonts import FACES

PANGO_REMEDY = """\
Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
Fedora Linux:   sudo dnf install pango
macOS:          brew install pango
                If it is still not found: export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
Windows:        Install MSYS2 and run in its UCRT64 shell: pacman -S mingw-w64-ucrt-x86_64-pango
                If it is still not found: set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin"""

FONT_REMEDY = """\
Linux, macOS:   python3 -m pip install --force-reinstall font-source-sans-pro matplotlib
Windows:        py -m pip install --force-reinstall font-source-sans-pro matplotlib"""


@dataclass(frozen=True)
class Finding:
    subject: str
    fine: bool
    detail: str
    remedy: str


def check_pango() -> Finding:
    if fault := _pango_fault():
        return Finding("Pango", False, fault, PANGO_REMEDY)
    return Finding("Pango", True, _pango_details(), PANGO_REMEDY)


def _pango_fault() -> str | None:
    try:
        # WeasyPrint prints its own advice on standard output, where results go.
        with contextlib.redirect_stdout(io.StringIO()):
            importlib.import_module("reportgen.formats.pdf.engine")
    except (OSError, ImportError) as error:
        return str(error).partition(":")[0] or type(error).__name__
    return None


def _pango_details() -> str:
    """WeasyPrint has no public function for them, but its command tells."""
    command = [sys.executable, "-P", "-W", "default", "-m", "weasyprint", "--info"]
    told = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    version = re.search(r"Pango version: (\d+)(\d\d)(\d\d)", told.stdout)
    details = ".".join(str(int(part)) for part in version.groups()) if version else "found"
    if "HarfBuzz-Subset" in told.stderr:
        details += " (without HarfBuzz-Subset, which would make builds faster)"
    return details


def check_fonts() -> Finding:
    missing = [face.path.name for face in FACES if not face.path.is_file()]
    if missing:
        return Finding("Fonts", False, "missing " + ", ".join(missing), FONT_REMEDY)
    return Finding("Fonts", True, ", ".join(face.path.stem for face in FACES), FONT_REMEDY)


def require_readiness() -> None:
    ready = {"Pango": _pango_fault() is None, "Fonts": check_fonts().fine}
    missing = tuple(subject for subject, fine in ready.items() if not fine)
    if missing:
        message = msg(
            "No PDF can be written without: {missing}. `reportgen doctor` says how to mend it.",
            missing=missing,
        )
        raise InputError.at(Place(), message)
