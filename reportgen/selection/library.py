"""The catalogues that a project can name, each read when it is first needed."""

from collections.abc import Collection, Iterator, Mapping
from functools import cache
from pathlib import Path

from reportgen.catalog.maker import FILE_NAME, read_maker
from reportgen.catalog.slips import slips_in
from reportgen.core import resources
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg
from reportgen.families.family import Catalog, WithSizes
from reportgen.families.overtightened import overtightened
from reportgen.families.registry import FAMILIES
from reportgen.reading.words import plain, suggestion


def read_catalog(folder: Path) -> Catalog:
    """Raises `InputError` with all the slips that one pass can find."""
    maker = read_maker(folder, {method: family.maker for method, family in FAMILIES.items()})
    family = FAMILIES[maker.method]
    problems: list[Problem] = []
    # The tests vouch for the built-in tables; a check on every start would only cost time.
    if folder.parent != resources.CATALOGS:
        problems += slips_in(folder, family.unnamed_tables)
        problems += overtightened(folder, maker, family.torque_columns)
    try:
        catalog = family.read(folder, maker)
        if isinstance(catalog, WithSizes) and not catalog.sizes:
            raise InputError.at(Place(folder), msg("The catalogue has no sizes. Add their tables."))
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return catalog


def folders_in(root: Path) -> dict[str, Path]:
    """`root` is a catalogue, or holds catalogues. Each is named by its folder."""
    files = [root / FILE_NAME] if (root / FILE_NAME).is_file() else root.glob(f"*/{FILE_NAME}")
    folders = {plain(file.parent.resolve().name): file.parent for file in sorted(files)}
    if not folders:
        message = msg("The folder holds no catalogue. `reportgen catalog copy` starts one.")
        raise InputError.at(Place(root), message)
    return folders


class Library(Mapping[str, Catalog]):
    def __init__(self, folders: Mapping[str, Path]) -> None:
        self.folders = folders
        self._read: dict[str, Catalog | InputError] = {}

    def __getitem__(self, name: str) -> Catalog:
        if name not in self._read:
            folder = self.folders[name]
            try:
                read = _read_built_in if folder.parent == resources.CATALOGS else read_catalog
                self._read[name] = read(folder)
            except InputError as error:
                self._read[name] = error
        if isinstance(catalog := self._read[name], InputError):
            raise InputError(*catalog.problems)
        return catalog

    def __contains__(self, name: object) -> bool:
        return name in self.folders

    def __iter__(self) -> Iterator[str]:
        return iter(self.folders)

    def __len__(self) -> int:
        return len(self.folders)


_read_built_in = cache(read_catalog)


@cache
def built_in() -> Library:
    return Library(folders_in(resources.CATALOGS))


def library_with(own: Path | None) -> Library:
    """The built-in catalogues, with a user's own laid over them."""
    return Library({**built_in().folders, **folders_in(own)}) if own else built_in()


def named_catalog(typed: str, catalogs: Collection[str], place: Place) -> str:
    """The library's name for a catalogue; `DIN 116` finds `din116`."""
    for name in (plain(typed), catalog_key(plain(typed))):
        if name in catalogs:
            return name
    message = msg("There is no such catalogue. {remedy}", remedy=suggestion(typed, catalogs))
    raise InputError.at(place, message)


def catalog_key(name: str) -> str:
    """`DIN 115` is read as `din_115`, and means `din115`."""
    return name.replace("_", "")
