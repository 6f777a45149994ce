"""Where the built-in templates, translations, catalogues and example projects are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data folders inside the package; a checkout has them beside it.
_DATA = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent

CATALOGS = _DATA / "catalogs"
LOCALES = _DATA / "locales"
PROJECTS = _DATA / "projects"
TEMPLATES = _DATA / "templates"
