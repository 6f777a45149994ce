"""The built-in documents. A new one is an entry in `_ON_OFFER` and `templates/NAME.html.j2`."""

from reportgen.core.messages import Message, msg
from reportgen.documents.content.maintenance import maintenance_data
from reportgen.documents.content.questions import question_data
from reportgen.documents.content.spares import spares_data
from reportgen.documents.content.train_sheet import train_data
from reportgen.documents.kinds.kind import DocumentKind, Languages, Scope
from reportgen.reading.words import Vocabulary

_PAIRED = Languages.SIDE_BY_SIDE

SELECTION = DocumentKind(
    "selection", msg("Selection sheet"), 1, needs_orderable_part=False, slow=True
)
FLANGES = DocumentKind("flanges", msg("Flanges and tightening torques"), 2, languages=_PAIRED)
INSTALLATION = DocumentKind("installation", msg("Installation instructions"), 3, languages=_PAIRED)
LUBRICATION = DocumentKind("lubrication", msg("Lubrication instructions"), 4, languages=_PAIRED)
DATASHEET = DocumentKind("datasheet", msg("Datasheet"), 6, one_page=True)
QUOTATION = DocumentKind(
    "quotation",
    msg("Quotation"),
    9,
    Scope.PROJECT,
    more_formats=("docx", "xlsx"),
    chapters=(DATASHEET,),
    commercial=True,
)
TRAIN = DocumentKind("train", msg("Drive train"), 17, Scope.TRAIN, implied=True, data=train_data)
SUMMARY = DocumentKind(
    "summary", msg("Summary"), 11, Scope.PROJECT, formats=("xlsx",), commercial=True
)
QUESTIONS = DocumentKind(
    "questions",
    msg("Questions and deviations"),
    13,
    Scope.PROJECT,
    formats=("pdf", "xlsx"),
    data=question_data,
)
MAINTENANCE = DocumentKind(
    "maintenance",
    msg("Maintenance plan"),
    14,
    Scope.PROJECT,
    formats=("pdf", "xlsx"),
    data=maintenance_data,
)
SPARES = DocumentKind(
    "spares", msg("Spare parts list"), 15, Scope.PROJECT, formats=("pdf", "xlsx"), data=spares_data
)

_ON_OFFER = (
    SELECTION,
    FLANGES,
    INSTALLATION,
    LUBRICATION,
    DocumentKind(
        "comparison", msg("Comparison of catalogues"), 5, Scope.COMPARED_DRIVE, implied=True
    ),
    DATASHEET,
    DocumentKind("checklist", msg("Commissioning and inspection record"), 7, languages=_PAIRED),
    DocumentKind(
        "guide",
        msg("Site guide"),
        8,
        languages=Languages.ALL_IN_ONE,
        chapters=(INSTALLATION, FLANGES, LUBRICATION),
    ),
    QUOTATION,
    DocumentKind(
        "book",
        msg("Project book"),
        10,
        Scope.PROJECT,
        chapters=(TRAIN, SELECTION, FLANGES, INSTALLATION, LUBRICATION),
    ),
    SUMMARY,
    QUESTIONS,
    MAINTENANCE,
    SPARES,
    DocumentKind("outline", msg("Outline drawing"), 16, formats=("dxf",)),
    TRAIN,
)
BUILT_IN = {kind.name: kind for kind in _ON_OFFER}
"""Those that a project can ask for."""

DOCUMENTS = Vocabulary(
    {kind.name: kind.label for kind in _ON_OFFER if isinstance(kind.label, Message)}
)

TABLES = DocumentKind("tables", msg("Workshop tables"), 12, Scope.PROJECT)
"""Of a catalogue, so no project asks for it."""
BOLT_CHART = DocumentKind("bolt_chart", msg("Bolt tightening chart"), 18, Scope.PROJECT)
SURVEY_FORM = DocumentKind("survey_form", msg("Survey of a cardan shaft"), 19, Scope.PROJECT)

STAND_IN = SELECTION
"""What a result gets in place of the documents that do not cover it. It says why."""

_LAST_OF_FIRST_RELEASE = 12


def came_later(kind: DocumentKind) -> bool:
    """Whether users may have had a document of their own by this name before it was built in."""
    return (kind.number or 0) > _LAST_OF_FIRST_RELEASE
