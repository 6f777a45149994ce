"""All that a page can load: a project's files from memory, and `data:` addresses."""

import base64
from urllib.parse import unquote, unquote_to_bytes

from reportgen.documents.print_setup import PrintSetup
from reportgen.formats.pdf.engine import LayoutError

FOLDER = "file:///own-templates/"
"""The address of every page. There is no such folder: no file and no network is ever read."""
STYLE = "style.css"

_TYPES = {"css": "text/css", "svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}


def own_files(setup: PrintSetup) -> dict[str, bytes]:
    return dict((*setup.templates, *filter(None, [setup.logo])))


def content_at(url: str, files: dict[str, bytes]) -> tuple[bytes, str]:
    """The data and its media type."""
    if url[:5].lower() == "data:":
        header, _, text = url[5:].partition(",")
        data = unquote_to_bytes(text)
        if header.lower().endswith(";base64"):
            data = base64.b64decode(data + b"==")
        return data, header.partition(";")[0].strip().lower()
    name = unquote(url.removeprefix(FOLDER))
    if name not in files:
        raise LayoutError(f"{name[:200]} is not among the project's templates")
    return files[name], _TYPES.get(name.rpartition(".")[2].lower(), "")
