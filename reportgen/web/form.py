"""The form, derived from the descriptions of the keys."""

from collections.abc import Iterator
from typing import Any

from reportgen.core.errors import InputError
from reportgen.core.language import LOCALES, Language
from reportgen.core.language import language as language_of
from reportgen.core.messages import msg
from reportgen.documents.kinds.built_in import DOCUMENTS
from reportgen.documents.kinds.lookup import own_documents
from reportgen.families.registry import FAMILIES, AnyDrive, family_label, method_of
from reportgen.project.drive import Drive
from reportgen.project.header import Header
from reportgen.project.loading.drive_list import drive_subject
from reportgen.project.loading.outputs import own_files
from reportgen.project.values.duty_steps import DutyKind, TypedStep
from reportgen.project.values.price_list import ListPrice, PriceList
from reportgen.reading.records import Group, Groups, Key, keys_of
from reportgen.reading.values.choice import ANSWERS, Choice, Name, YesNo
from reportgen.reading.values.dates import Date
from reportgen.reading.values.numbers import units_of
from reportgen.reading.values.paths import FileName
from reportgen.reading.values.quantities import Number
from reportgen.reading.values.text import Text
from reportgen.reading.words import Vocabulary, plain
from reportgen.selection.library import Library, built_in, library_with
from reportgen.web.served import ServedProject

# Folders cannot be uploaded, and the catalogue has a control of its own.
_NOT_SHOWN = {"format", "catalogs", "templates", "locales", "catalog"}


def library_of(served: ServedProject) -> Library:
    try:
        return library_with(served.named_folder("catalogs"))
    except InputError:  # loading the project reports it
        return built_in()


def form_data(served: ServedProject, language: Language) -> dict[str, Any]:
    catalogs = list(_catalogs(library_of(served), language))
    of_methods = {name for catalog in catalogs for name in catalog["keys"]}
    outputs = {"languages": _languages(served), "documents": _documents(served, language)}
    header = _fields(Header, language)
    for field in header:
        if field["name"] in outputs:
            default = keys_of(Header)[field["name"]].default
            field |= {"control": "several", "options": outputs[field["name"]], "default": default}
    return outputs | {
        "header": header,
        "drive": [f | {"always": f["name"] not in of_methods} for f in _fields(AnyDrive, language)],
        "catalogs": catalogs,
        "defaultCatalog": Drive().catalog,
        "columns": sorted(
            _options(drive_subject(AnyDrive, {}).names, language), key=lambda option: option[1]
        ),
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
        yield {"name": name, "label": f"{family} · {catalog.maker.name}", "keys": keys}


def _fields(record: type, language: Language) -> list[dict[str, Any]]:
    return [
        {"name": name, "label": language.text(key.label), "common": key.prominent}
        | _control(key, language)
        for name, key in keys_of(record).items()
        if record is ListPrice or name not in _NOT_SHOWN
    ]


def _control(key: Key, language: Language) -> dict[str, Any]:
    match key.kind:
        case Group(record):
            return {"control": "group", "fields": _fields(record, language)}
        case Groups(item):
            return {"control": "rows", "fields": _fields(item.record, language)}
        case DutyKind():
            return {"control": "rows", "fields": _fields(TypedStep, language), "file": True}
        case PriceList():
            return {"control": "rows", "fields": _fields(ListPrice, language), "file": True}
        case FileName():
            return {"control": "file"}
        case YesNo():
            return _choice(ANSWERS, "yes" if key.default else "no", language)
        case Choice(words):
            return _choice(words, key.default, language)
        case Name(Vocabulary() as words):
            choice = _choice(words, key.default, language)
            return choice | {"options": sorted(choice["options"], key=lambda option: option[1])}
        case Text(multiline=True):
            return {"control": "lines"}
        case Number() as number if number.needs_unit and number.dimension:
            units = language.text(units_of(number.dimension))
            return {"control": "text", "default": units, "needsUnit": True}
        case Number() as number:
            default = language.text(key.default or "")
            return {"control": "text", "unit": language.unit(number.unit), "default": default}
        case Date():
            return {"control": "text", "default": language.text(msg("year-month-day"))}
    return {"control": "text", "default": language.text(key.default or "")}


def _choice(words: Vocabulary, default: object, language: Language) -> dict[str, Any]:
    name = language.text(words.names.get(str(default), ""))
    return {"control": "choice", "options": _options(words, language), "default": name}


def _options(words: Vocabulary, language: Language) -> list[tuple[str, str]]:
    return [(key, language.text(name)) for key, name in words.names.items()]
