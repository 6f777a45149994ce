"""The choices that a project file offers, with the names that documents print for them."""

from reportgen.core.messages import msg
from reportgen.reading.words import Vocabulary

LANGUAGES = Vocabulary(
    {"en": msg("English"), "pt": msg("Portuguese"), "es": msg("Spanish"), "ru": msg("Russian")},
    {
        "en-GB": "en",
        "en-US": "en",
        "pt-BR": "pt",
        "es-ES": "es",
        "es-MX": "es",
        "es-419": "es",
        "ru-RU": "ru",
    },
)

PAPERS = Vocabulary({"A4": msg("A4"), "Letter": msg("Letter")})

WEASYPRINT, PLUTOPRINT = "weasyprint", "plutoprint"
ENGINES = Vocabulary({WEASYPRINT: msg("WeasyPrint"), PLUTOPRINT: msg("PlutoPrint")})

UNIT_SYSTEMS = Vocabulary(
    {"metric": msg("metric"), "imperial": msg("imperial")},
    {"SI": "metric", "US": "imperial", "inch": "imperial"},
)

DECIMAL_MARKS = Vocabulary(
    {"comma": msg("comma"), "point": msg("point")}, {",": "comma", ".": "point", "dot": "point"}
)


DRIVERS = Vocabulary(
    {
        "electric": msg("Electric motor"),
        "turbine": msg("Turbine"),
        "diesel": msg("Diesel engine"),
        "petrol": msg("Petrol engine"),
    },
    {
        "elétrico": "electric",
        "eléctrico": "electric",
        "электрический": "electric",
        "дизель": "diesel",
        "gasoline": "petrol",
        "gasolina": "petrol",
        "бензиновый": "petrol",
    },
)

SHOCKS = Vocabulary(
    {
        "minimal": msg("minimal shocks"),
        "moderate": msg("moderate shocks"),
        "severe": msg("severe shocks"),
        "very_severe": msg("very severe shocks"),
        "extremely_severe": msg("extremely severe shocks"),
    }
)

LOADS = Vocabulary(
    {"reversing": msg("reversing"), "pulsating": msg("pulsating, one direction")},
    {"alternante": "reversing", "pulsante": "pulsating", "пульсирующая": "pulsating"},
)

_OTHER_CLASS_NAMES = {
    "steady": "S uniform light uniforme leve ligera constante равномерная спокойная лёгкая",
    "medium": "M moderate média médio medio moderada moderado средняя умеренная",
    "heavy": "H pesada pesado тяжёлая",
}
LOAD_CLASSES = Vocabulary(
    {"steady": msg("steady load"), "medium": msg("medium load"), "heavy": msg("heavy load")},
    {word: name for name, words in _OTHER_CLASS_NAMES.items() for word in words.split()},
)

FORMATS = Vocabulary(
    {"pdf": msg("PDF"), "docx": msg("DOCX"), "xlsx": msg("XLSX"), "dxf": msg("DXF")},
    {"word": "docx", "excel": "xlsx"},
)
