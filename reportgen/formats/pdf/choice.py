"""Which engine lays out a project's PDFs."""

from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.formats.pdf.readiness import engine_fault, engine_version
from reportgen.project.header import Header
from reportgen.project.loading.outputs import read_word
from reportgen.project.values.choices import ENGINES, PLUTOPRINT, WEASYPRINT

_TAKES_OVER = msg(
    "Pango is missing, so PlutoPrint lays out the PDFs. Choose it with `engine: plutoprint` or "
    "`--engine plutoprint`, and this note goes."
)
_NO_PDFA = msg("PlutoPrint writes no PDF/A. Leave out `--pdfa` or `--engine`.")
_PDFA_WINS = msg("PlutoPrint writes no PDF/A, so WeasyPrint lays out these files.")


def read_engine(typed: str, pdfa: bool = False) -> str:
    """The value of `--engine`, which may be empty."""
    engine = typed and read_word(ENGINES, typed, Place(key="--engine"))
    if pdfa and engine == PLUTOPRINT:
        raise InputError.at(Place(key="--engine", value=typed), _NO_PDFA)
    return engine


def chosen_engine(
    typed: str, header: Header, pdfa: bool = False, without_pango: bool = False
) -> tuple[str, list[Problem]]:
    """The option's, else the project's, else the default. The notes tell of an exception."""
    if asked := read_engine(typed, pdfa):
        return asked, []
    if pdfa:
        overruled = header.engine == PLUTOPRINT
        return WEASYPRINT, [header.problem("engine", _PDFA_WINS)] if overruled else []
    if without_pango and not header.engine:
        return PLUTOPRINT, [Problem(Place(), _TAKES_OVER)]
    return header.engine or WEASYPRINT, []


def needs_stand_in(engine: str) -> bool:
    """Whether it is WeasyPrint, and only PlutoPrint runs here. Slow: ask when a PDF is due."""
    return engine == WEASYPRINT and bool(engine_fault(WEASYPRINT)) and not engine_fault(PLUTOPRINT)


def engine_here(typed: str, header: Header) -> tuple[str, list[Problem]]:
    """As `chosen_engine`, for a caller that is about to write a PDF on this machine."""
    wanted, _ = chosen_engine(typed, header)
    return chosen_engine(typed, header, without_pango=needs_stand_in(wanted))


def could_be_faster(typed: str, header: Header, pdfa: bool) -> bool:
    """Whether WeasyPrint does work that PlutoPrint could do. A project may have settled on it."""
    slow = chosen_engine(typed, header)[0] == WEASYPRINT and not (pdfa or header.engine)
    return slow and bool(engine_version(PLUTOPRINT)) and not needs_stand_in(WEASYPRINT)
