"""Each field with its label, help, unit and control."""

from collections.abc import Iterator
from typing import Any

from reportgen.core.errors import InputError
from reportgen.core.language import LOCALES, Language
from reportgen.core.language import language as language_of
from reportgen.core.messages import msg
from reportgen.core.units import UNITS
from reportgen.documents.kinds.built_in import BUILT_IN, DOCUMENTS
from reportgen.documents.kinds.kind import Scope
from reportgen.documents.kinds.lookup import own_documents
from reportgen.families.registry import FAMILIES, AnyDrive, family_label, method_of
from reportgen.project.brand import Brand
from reportgen.project.drive import Drive
from reportgen.project.header import Header
from reportgen.project.loading.drive_list import drive_subject
from reportgen.project.loading.outputs import own_files
from reportgen.project.loading.train_parts import OF_ONE_PART, OF_THE_GEARBOXES, OF_THE_MOTOR
from reportgen.project.train import Stage, Train
from reportgen.project.values.duty_steps import DutyKind, TypedStep
from reportgen.project.values.in_languages import InLanguages
from reportgen.project.values.percentages import Percentage
from reportgen.project.values.price_list import ListPrice, PriceList
from reportgen.reading.records import Group, Groups, Key, keys_of
from reportgen.reading.values.choice import ANSWERS, Choice, Name, Series, Several, YesNo
from reportgen.reading.values.dates import Date
from reportgen.reading.values.paths import FileName
from reportgen.reading.values.quantities import Fraction, Number
from reportgen.reading.values.text import Text
from reportgen.reading.words import Vocabulary, plain
from reportgen.selection.library import Library, built_in, library_with
from reportgen.web.form import groups
from reportgen.web.form.help import help_of
from reportgen.web.form.suggestions import by_name, of_catalog, suggested
from reportgen.web.served import FOLDER_KEYS, ServedProject

SECTIONS = {
    "drives": msg("Drives"),
    "trains": msg("Drive trains"),
    "parts": msg("Parts"),
    "defaults": msg("Values for all drives"),
    "overrides": msg("Edits of the list"),
    "columns": msg("Columns"),
    "sheet": msg("Sheets"),
    "words": msg("Remembered names"),
    "answers": msg("The customer's answers"),
    "prefer": msg("Preferred catalogues"),
}
"""The page's names for the keys that no record describes."""
_NOT_SHOWN = {"format", "brand", *FOLDER_KEYS}


def library_of(served: ServedProject) -> Library:
    try:
        return library_with(served.named_folder("catalogs"))
    except InputError:  # loading the project reports it
        return built_in()


def form_data(served: ServedProject, language: Language) -> dict[str, Any]:
    catalogs = list(_catalogs(library_of(served), language))
    of_methods = {name for catalog in catalogs for name in catalog["keys"]}
    outputs = {"languages": _languages(served), "documents": _documents(served, language)}
    header, drive = _fields(Header, language), _fields(AnyDrive, language)
    for name, options in outputs.items():
        header[name] |= {
            "control": "several",
            "options": options,
            "default": getattr(Header(), name),
        }
    for name, field in drive.items():
        field["always"] = name not in of_methods
    drive["catalog"] |= {
        "control": "choice",
        "options": [(c["name"], c["label"]) for c in catalogs],
        "default": "",
    }
    return outputs | {
        "header": header,
        "brand": _fields(Brand, language),
        "drive": drive,
        "train": _fields(Train, language),
        "stage": _fields(Stage, language),
        "notOfTrains": sorted(OF_ONE_PART | OF_THE_GEARBOXES),
        "notOfParts": sorted(OF_THE_MOTOR | {"ratio", "efficiency"}),
        "groups": {
            "header": groups.grouped(groups.HEADER, header, language),
            "brand": groups.grouped(groups.BRAND, keys_of(Brand), language),
            "drive": groups.grouped(groups.DRIVE, drive, language),
        },
        "sections": {name: language.text(label) for name, label in SECTIONS.items()},
        "catalogs": catalogs,
        "defaultCatalog": Drive().catalog,
        "formats": {name: [*kind.formats, *kind.more_formats] for name, kind in BUILT_IN.items()},
        "ofProject": [name for name, kind in BUILT_IN.items() if kind.scope is Scope.PROJECT],
        "columns": by_name(_options(drive_subject(AnyDrive, {}).names, language)),
    }


def _languages(served: ServedProject) -> list[tuple[str, str]]:
    own = own_files(served.named_folder("locales"), ".po")
    names = {code: language_of(code).own_name for code in LOCALES}
    return [*names.items(), *((code, code) for code in own if code not in names)]


def _documents(served: ServedProject, language: Language) -> list[tuple[str, str]]:
    own = own_documents(served.named_folder("templates"))
    hidden = set(map(plain, own))
    ours = [option for option in _options(DOCUMENTS, language) if option[0] not in hidden]
    return ours + [(name, name) for name in own]


def _catalogs(library: Library, language: Language) -> Iterator[dict[str, Any]]:
    found = []
    for name in library:
        try:
            found.append((name, library[name]))
        except InputError:  # a drive that names it reports it
            continue
    order = {method: position for position, method in enumerate(FAMILIES)}
    for name, catalog in sorted(found, key=lambda item: order[item[1].maker.method]):
        family = language.text(family_label(catalog.maker))
        keys = sorted(method_of(catalog).keys)
        yield {
            "name": name,
            "label": f"{family} · {catalog.maker.name}",
            "keys": keys,
            "options": of_catalog(catalog),
        }


def record_of(key: Key) -> type | None:
    """That of a group, or of each of its rows."""
    match key.kind:
        case Group(record) | Groups(Group(record)):
            return record
        case DutyKind():
            return TypedStep
        case PriceList():
            return ListPrice
    return None


def _fields(record: type, language: Language) -> dict[str, dict[str, Any]]:
    return {
        name: {
            "name": name,
            "label": language.text(key.label),
            "help": language.text(help_of(record, name)),
        }
        | _control(key, language)
        | ({"options": options} if (options := suggested(name, language)) else {})
        for name, key in keys_of(record).items()
        if name not in _NOT_SHOWN
    }


def _control(key: Key, language: Language) -> dict[str, Any]:
    if record := record_of(key):
        return {
            "control": "group" if isinstance(key.kind, Group) else "rows",
            "fields": _fields(record, language),
            "file": isinstance(key.kind, DutyKind | PriceList),
        }
    default = language.text(key.default or "")
    match key.kind:
        case FileName():
            return {"control": "file"}
        case YesNo():
            return _choice(ANSWERS, "yes" if key.default else "no", language)
        case Choice(words):
            return _choice(words, key.default, language)
        case Several(Choice(words)):
            return {"control": "several", "options": _options(words, language), "default": []}
        case Name(Vocabulary() as words):
            return {"control": "text", "options": by_name(_options(words, language))}
        case InLanguages(text=text):
            return {"control": "wording", "multiline": text.multiline}
        case Text(multiline=True):
            return {"control": "text", "multiline": True}
        case Number(needs_unit=True) as number:
            units = [name for name, unit in UNITS.items() if unit.dimension == number.dimension]
            symbols = [(name, language.unit(name)) for name in units]
            return {
                "control": "text",
                "units": symbols,
                "default": ", ".join(own for _, own in symbols[:3]),
            }
        case Number(unit=unit) | Series(Number(unit=unit)):
            return {"control": "text", "unit": language.unit(unit), "default": default}
        case Percentage() | Fraction():
            return {"control": "text", "unit": "%", "default": "100" if key.default else ""}
        case Date():
            return {"control": "text", "default": language.text(msg("year-month-day"))}
    return {"control": "text", "default": default}


def _choice(words: Vocabulary, default: object, language: Language) -> dict[str, Any]:
    name = language.text(words.names.get(str(default), ""))
    return {"control": "choice", "options": _options(words, language), "default": name}


def _options(words: Vocabulary, language: Language) -> list[tuple[str, str]]:
    return [(key, language.text(name)) for key, name in words.names.items()]
