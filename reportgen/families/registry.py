"""The one list of the families."""

from importlib import import_module

from reportgen.catalog.maker import Maker
from reportgen.families.family import Catalog, Family, Method

# The folders beside this file, in the order in which the web page offers them.
_FOLDERS = (
    "voith",
    "inec",
    "teteflex",
    "uniflex",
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


def family_of(maker: Maker) -> Family:
    return FAMILIES[maker.method]


def method_of(catalog: Catalog) -> Method:
    return family_of(catalog.maker).method(catalog)
