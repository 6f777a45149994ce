"""Where the built-in templates, translations, catalogues and example projects are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data folders inside the package; a checkout has them beside it.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

CATALOGS = _DATA / "catalogs"
LOCALES = _DATA / "locales"
PROJECTS = _DATA / "projects"
TEMPLATES = _DATA / "templates"
