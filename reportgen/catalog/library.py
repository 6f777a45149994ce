"""The catalogues that a project can name, each read when it is first needed."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Protocol

from reportgen import resources
from reportgen.catalog.inec import read_inec
from reportgen.catalog.maker import FILE_NAME, Maker, read_maker
from reportgen.catalog.voith import read_voith
from reportgen.errors import InputError
from reportgen.messages import msg


class Catalog(Protocol):
    @property
    def maker(self) -> Maker: ...


_READERS: dict[str, Callable[[Path, Maker], Catalog]] = {"voith": read_voith, "inec": read_inec}


def read_catalog(folder: Path) -> Catalog:
    maker = read_maker(folder)
    if maker.method not in _READERS:
        message = msg("Use one of: {words}.", words=tuple(_READERS))
        raise InputError(maker.problem("method", message))
    return _READERS[maker.method](folder, maker)


class Library(Mapping[str, Catalog]):
    """Catalogues by the name of their folder."""

    def __init__(self, root: Path) -> None:
        self._folders = {f.parent.name: f.parent for f in sorted(root.glob(f"*/{FILE_NAME}"))}
        self._read = cache(read_catalog)

    def __getitem__(self, name: str) -> Catalog:
        return self._read(self._folders[name])

    def __contains__(self, name: object) -> bool:
        return name in self._folders

    def __iter__(self) -> Iterator[str]:
        return iter(self._folders)

    def __len__(self) -> int:
        return len(self._folders)


@cache
def built_in() -> Library:
    return Library(resources.CATALOGS)
