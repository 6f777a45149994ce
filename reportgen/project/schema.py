"""The JSON Schema of a project file, derived from the descriptions of its keys.

It lets an editor complete and check the keys. Values stay loose, because people may type them
with units and in four languages; reportgen itself checks those.
"""

from typing import Any

from reportgen.core.language import ENGLISH
from reportgen.project.drive import Drive
from reportgen.project.header import Header
from reportgen.project.train import Stage, Train
from reportgen.project.values.duty_steps import DutyKind, TypedStep
from reportgen.project.values.in_languages import InLanguages
from reportgen.project.values.own_inputs import Inputs
from reportgen.project.values.price_list import ListPrice, PriceList
from reportgen.reading.records import Group, GroupOrFile, Groups, keys_of
from reportgen.reading.values.choice import Choice, Name, Series, Several, YesNo
from reportgen.reading.values.kind import ValueKind
from reportgen.reading.values.quantities import Numeric

Schema = dict[str, Any]

_SINGLE: Schema = {"type": ["string", "number", "boolean", "null"]}
_PATH: Schema = {"type": "string"}
_DRIVE: Schema = {"$ref": "#/definitions/drive"}


def project_schema(drive_type: type[Drive]) -> Schema:
    schema = _of_record(Header)
    schema["properties"] |= {
        "defaults": {
            "description": "Keys for every drive that omits them.",
            "anyOf": [_DRIVE, {"type": "null"}],
        },
        "columns": {"description": "Headers of a drive list, each with its key.", "type": "object"},
        "sheet": {
            "description": "The sheets of a drive list to read; else all that hold a list.",
            "anyOf": [{"type": "array", "items": _SINGLE}, _SINGLE],
        },
        "drives": {
            "description": "The drives, or the path of an XLSX, XLS, ODS or CSV list of them.",
            "anyOf": [{"type": "array", "items": _DRIVE}, _PATH],
        },
        "words": {
            "description": "The customer's names and headers, each with ours; or files of them.",
            "type": ["object", "string", "array", "null"],
        },
        "prefer": {
            "description": "For a kind of part, its catalogue; or catalogues alone.",
            "type": ["object", "string", "array", "null"],
        },
        "overrides": {
            "description": "By tag, the keys that correct or complete a row, or `skip`.",
            "type": ["object", "null"],
            "additionalProperties": {"anyOf": [_override(drive_type), _SINGLE]},
        },
        "answers": {
            "description": "The workbooks of questions that the customer has filled in.",
            "anyOf": [{"type": "array", "items": _PATH}, _SINGLE],
        },
        "trains": {
            "description": "Drive trains: one prime mover each, and its parts in order.",
            "type": "array",
            "items": _train(drive_type),
        },
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "reportgen project",
        **schema,
        "required": ["number"],
        "anyOf": [{"required": ["drives"]}, {"required": ["trains"]}],
        "definitions": {"drive": _of_record(drive_type)},
    }


def _drive_keys(drive_type: type[Drive]) -> Schema:
    return {name: {"$ref": f"{_DRIVE['$ref']}/properties/{name}"} for name in keys_of(drive_type)}


def _override(drive_type: type[Drive]) -> Schema:
    properties = _drive_keys(drive_type) | {"skip": _of_kind(YesNo())}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _train(drive_type: type[Drive]) -> Schema:
    train, stage, shared = _of_record(Train), _of_record(Stage), _drive_keys(drive_type)
    stage["properties"] = shared | stage["properties"]
    train["properties"] = (
        shared | train["properties"] | {"parts": {"type": "array", "items": stage}}
    )
    return train


def _of_record(record: type) -> Schema:
    properties = {
        name: {"title": ENGLISH.text(key.label), "description": key.help, **_of_kind(key.kind)}
        for name, key in keys_of(record).items()
    }
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _of_kind(kind: ValueKind) -> Schema:
    match kind:
        case GroupOrFile():
            return {"anyOf": [_of_record(kind.record), _PATH]}
        case Group():
            return _of_record(kind.record)
        case Groups():
            return {"type": "array", "items": _of_kind(kind.item)}
        case DutyKind() | PriceList():
            row = TypedStep if isinstance(kind, DutyKind) else ListPrice
            return {"anyOf": [{"type": "array", "items": _of_record(row)}, _PATH]}
        case Several():
            return {"anyOf": [{"type": "array", "items": _of_kind(kind.item)}, _of_kind(kind.item)]}
        case Series():
            return {"anyOf": [{"type": "array", "items": _of_kind(kind.item)}, _SINGLE]}
        case InLanguages() | Inputs():
            return {"anyOf": [{"type": "object", "additionalProperties": _SINGLE}, _SINGLE]}
        case Choice() | Name() if kind.words:
            return {"anyOf": [{"enum": list(kind.words.names)}, _SINGLE]}
        case YesNo():
            return {"type": ["boolean", "string"]}
        case Numeric():
            return {"type": ["number", "string", "null"]}
    return _SINGLE
