"""The one list of the families."""

from dataclasses import dataclass
from importlib import import_module

from reportgen.catalog.maker import Maker
from reportgen.core.messages import Message
from reportgen.families.family import Catalog, Family, Method
from reportgen.project.drive import Drive

# The folders beside this file, in the order in which the web page offers them.
_FOLDERS = (
    "voith",
    "inec",
    "teteflex",
    "uniflex",
    "formulas",
    "din115",
    "din116",
    "din760",
    "hirth",
    "stieber",
    "bellows",
    "elements",
)

FAMILIES: dict[str, Family] = {
    name: import_module(f"reportgen.families.{name}.family").FAMILY for name in _FOLDERS
}


def _with_every_key() -> type[Drive]:
    own = dict.fromkeys(family.drive for family in FAMILIES.values())
    leaves = [kind for kind in own if not any(kind in other.__mro__[1:] for other in own)]
    # The last base's keys are listed first, and workers find the class by its module.
    joined = type("AnyDrive", tuple(reversed(leaves)), {"__module__": __name__})
    return dataclass(frozen=True, kw_only=True)(joined)


AnyDrive = _with_every_key()
"""A project's drives have the keys of all families, since each may be compared across them."""


def family_of(maker: Maker) -> Family:
    return FAMILIES[maker.method]


def method_of(catalog: Catalog) -> Method:
    return family_of(catalog.maker).method(catalog)


def family_label(maker: Maker) -> Message:
    family = family_of(maker)
    return family.label_of(maker) if family.label_of else family.label
