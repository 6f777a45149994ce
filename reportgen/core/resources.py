"""Where the built-in templates, translations, catalogues and example projects are."""

import csv
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data folders inside the package; a checkout has them beside it.
_DATA = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent

CATALOGS = _DATA / "catalogs"
LOCALES = _DATA / "locales"
PROJECTS = _DATA / "projects"
TEMPLATES = _DATA / "templates"
FAMILIES = PACKAGE / "families"


def template_files() -> dict[str, Path]:
    """By the name that a template is asked for. A family keeps its own in its folder."""
    return {
        path.relative_to(root).as_posix(): path
        for root, pattern in ((TEMPLATES, "**/[!.]*"), (FAMILIES, "**/*.j2"))
        for path in sorted(root.glob(pattern))
        if path.is_file()
    }


def own_table(path: Path) -> list[dict[str, str]]:
    """A CSV file of ours, which needs no checking. A line that starts with `#` is a comment."""
    lines = path.read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
