"""The catalogues that a project can name, each read when it is first needed."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Protocol

from reportgen.catalog import elastic, rigid
from reportgen.catalog.checking import slips_in
from reportgen.catalog.copies import overtightened
from reportgen.catalog.inec import read_inec
from reportgen.catalog.maker import FILE_NAME, Maker, read_maker
from reportgen.catalog.voith import read_voith
from reportgen.core import resources
from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.reading.words import plain


class Catalog(Protocol):
    @property
    def maker(self) -> Maker: ...


READERS: dict[str, Callable[[Path, Maker], Catalog]] = {
    "voith": read_voith,
    "inec": read_inec,
    "teteflex": elastic.read_teteflex,
    "uniflex": elastic.read_uniflex,
    "din115": rigid.read_mounted_couplings,
    "din116": rigid.read_mounted_couplings,
    "din760": rigid.read_forged_flanges,
    "hirth": rigid.constants_reader("constants.csv", "flank_angle_deg"),
    "stieber": rigid.constants_reader("constants.csv", "torque_constant_mpa"),
    "bellows": rigid.constants_reader("range.csv", "torque_min_nm", "torque_max_nm"),
    "elements": rigid.read_pairings,
}


def read_catalog(folder: Path) -> Catalog:
    """Raises `InputError` with all the slips that one pass can find."""
    # The tests vouch for the built-in tables; a check on every start would only cost time.
    is_own = folder.parent != resources.CATALOGS
    problems = slips_in(folder) if is_own else []
    try:
        maker = read_maker(folder)
        if maker.method not in READERS:
            raise InputError(
                maker.problem("method", msg("Use one of: {words}.", words=tuple(READERS)))
            )
        problems += overtightened(folder, maker) if is_own else ()
        catalog = READERS[maker.method](folder, maker)
        if not getattr(catalog, "sizes", True):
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
