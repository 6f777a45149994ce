"""Make pypdf's objects from plain values."""

from typing import Any

from pypdf import PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    PdfObject,
    TextStringObject,
)


def pdf_object(value: Any) -> Any:
    """A text that starts with a slash is a name."""
    match value:
        case PdfObject():
            return value
        case dict():
            return DictionaryObject({NameObject(k): pdf_object(own) for k, own in value.items()})
        case list():
            return ArrayObject(map(pdf_object, value))
        case str():
            return NameObject(value) if value.startswith("/") else TextStringObject(value)
        case int():
            return NumberObject(value)
    return FloatObject(value)


def stream(data: bytes, entries: dict[str, Any] | None = None) -> Any:
    plain = DecodedStreamObject()
    plain.update(pdf_object(entries or {}))
    plain.set_data(data)
    return plain.flate_encode()


def added(writer: PdfWriter, value: Any) -> Any:
    """A reference to the value, as a new object of the file."""
    new = pdf_object(value)
    new.indirect_reference = None  # only what has this attribute is cloned as an object of its own
    return new.clone(writer).indirect_reference


def resources_of(resources: Any, group: str) -> Any:
    return resources.get(group, DictionaryObject()).get_object()


def add_resource(page: Any, group: str, name: str, reference: Any) -> None:
    resources = page.setdefault(NameObject("/Resources"), DictionaryObject()).get_object()
    members = resources.setdefault(NameObject(group), DictionaryObject()).get_object()
    members[NameObject(name)] = reference
