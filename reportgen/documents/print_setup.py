"""All that a project's documents share. It holds its files' contents, so a worker needs no disk."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.language import Language, language
from reportgen.core.messages import msg
from reportgen.core.translations import Translations
from reportgen.documents.assets.glyphs import unprintable
from reportgen.documents.assets.logo import read_logo
from reportgen.documents.content.changes import Changes
from reportgen.documents.locales.reading import read_own_locale
from reportgen.documents.templating.outdated import refuse_bare_millimetres
from reportgen.project.header import Header
from reportgen.project.values.choices import WEASYPRINT
from reportgen.reading.files.text_file import MEGABYTE, unreadable

_MAX_TEMPLATE_MEGABYTES = 10
_TEMPLATE_FILES = (".j2", ".css", ".svg", ".png", ".jpg", ".jpeg")
_FONT_FILES = (".ttf", ".otf", ".woff")

Files = tuple[tuple[str, bytes], ...]


@dataclass(frozen=True)
class PrintSetup:
    header: Header
    draft: bool = False
    pdfa: bool = False
    logo: tuple[str, bytes] | None = None
    templates: Files = field(default=(), repr=False)
    translations: tuple[tuple[str, Translations], ...] = field(default=(), repr=False)
    engine: str = WEASYPRINT
    """The one that lays out the PDFs; `header.engine` is only what the project asked for."""
    changes: Changes | None = None
    """Since the previous revision. Only a commercial document gets them."""

    @property
    def paper(self) -> str:
        return self.header.paper or self.header.brand.paper

    def language(self, code: str) -> Language:
        own = dict(self.translations).get(code)
        return (language(code, own) if own else language(code)).by(self.header.conventions)


def print_setup_of(
    header: Header,
    codes: Iterable[str],
    draft: bool = False,
    pdfa: bool = False,
    engine: str = WEASYPRINT,
) -> PrintSetup:
    """Reads the logo, the own templates and the own translations into `codes`."""
    if problems := unprintable(header):
        raise InputError(*problems)
    try:
        logo = read_logo(header.brand.logo) if header.brand.logo else None
    except BadValueError as error:
        raise InputError(header.brand.problem("logo", error.message)) from None
    files = (
        {code: header.locales / f"{code}.po" for code in sorted(codes)} if header.locales else {}
    )
    translations = tuple(
        (code, read_own_locale(file)) for code, file in files.items() if file.is_file()
    )
    templates = read_templates(header.templates) if header.templates else ()
    if header.templates and header.conventions.imperial:
        refuse_bare_millimetres(templates, header.templates)
    return PrintSetup(header, draft, pdfa, logo, templates, translations, engine)


def read_templates(folder: Path) -> Files:
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    files = _read([p for p in paths if p.suffix.lower() in _TEMPLATE_FILES], folder)
    # A whole family of fonts may lie in the folder, and would exceed the limit.
    fonts = [p for p in paths if p.suffix.lower() in _FONT_FILES and _is_named(p, files)]
    return _read([*(folder / name for name, _ in files), *fonts], folder) if fonts else files


def _is_named(font: Path, files: Files) -> bool:
    return any(name.encode() in data for name in (font.name, quote(font.name)) for _, data in files)


def _read(paths: list[Path], folder: Path) -> Files:
    try:
        if sum(path.stat().st_size for path in paths) > _MAX_TEMPLATE_MEGABYTES * MEGABYTE:
            message = msg(
                "The templates and their images are larger than the limit of {limit} MB.",
                limit=_MAX_TEMPLATE_MEGABYTES,
            )
            raise InputError.at(Place(folder), message)
        return tuple((path.relative_to(folder).as_posix(), path.read_bytes()) for path in paths)
    except OSError as error:
        raise unreadable(folder, error) from error
