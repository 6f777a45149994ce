"""Whether this machine can write PDFs, and how to mend it if not."""

import re
import subprocess
import sys
from dataclasses import dataclass
from functools import cache

from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.documents.assets.fonts import FACES
from reportgen.formats.pdf.engine import load_engine
from reportgen.project.values.choices import PLUTOPRINT, WEASYPRINT

_NEEDS = {WEASYPRINT: "Pango", PLUTOPRINT: "PlutoPrint"}

PANGO_REMEDY = """\
Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
Fedora Linux:   sudo dnf install pango
macOS:          brew install pango
                If it is still not found: export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
Windows:        Install MSYS2 and run in its UCRT64 shell: pacman -S mingw-w64-ucrt-x86_64-pango
                If it is still not found: set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin"""

PLUTOPRINT_REMEDY = """\
Linux, macOS:   python3 -m pip install --force-reinstall --only-binary :all: plutoprint
Windows:        py -m pip install --force-reinstall --only-binary :all: plutoprint
It is built for Linux and Windows on x86-64, and for Apple silicon. Elsewhere, install Pango."""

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
    if fault := engine_fault(WEASYPRINT):
        return Finding("Pango", False, fault, PANGO_REMEDY)
    return Finding("Pango", True, _pango_details(), PANGO_REMEDY)


@cache
def engine_fault(engine: str) -> str | None:
    """Why this machine cannot run it. Asking loads the engine."""
    try:
        load_engine(engine)
    except (OSError, ImportError) as error:
        return str(error).partition(":")[0] or type(error).__name__
    return None


@cache
def engine_version(engine: str) -> str:
    """Empty if it is not installed. Asking does not load it."""
    from importlib.metadata import PackageNotFoundError, version

    try:
        return version(engine)
    except PackageNotFoundError:
        return ""


def check_plutoprint() -> Finding:
    if fault := engine_fault(PLUTOPRINT):
        return Finding("PlutoPrint", False, fault, PLUTOPRINT_REMEDY)
    return Finding("PlutoPrint", True, engine_version(PLUTOPRINT), PLUTOPRINT_REMEDY)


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


def require_readiness(engine: str) -> None:
    ready = {_NEEDS[engine]: engine_fault(engine) is None, "Fonts": check_fonts().fine}
    missing = tuple(subject for subject, fine in ready.items() if not fine)
    if missing == ("Pango",) and engine_fault(PLUTOPRINT) is None:
        message = msg(
            "`--pdfa` and the engine `weasyprint` need Pango, which is missing. Build without "
            "them, or install it as `reportgen doctor` says."
        )
        raise InputError.at(Place(), message)
    if missing:
        message = msg(
            "No PDF can be written without: {missing}. `reportgen doctor` says how to mend it.",
            missing=missing,
        )
        raise InputError.at(Place(), message)
