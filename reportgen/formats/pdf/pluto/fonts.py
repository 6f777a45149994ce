"""Give PlutoPrint our fonts in place of the machine's, in pages and in their SVG images alike."""

import shutil
import tempfile
from functools import cache
from pathlib import Path
from xml.sax.saxutils import escape

import plutoprint

from reportgen.documents.assets.fonts import FACES
from reportgen.formats.pdf.font_rules import OURS_AS_FALLBACK, without_fontconfig_variables

# Fontconfig scans whole folders, so it gets copies, and is told to open the originals.
_FACE = """<match target="scan">
<test name="postscriptname"><string>{name}</string></test>
<edit name="family" mode="assign_replace"><string>{family}</string></edit>
<edit name="file" mode="assign_replace"><string>{file}</string></edit>
</match>"""
_CONFIGURATION = """<fontconfig>
<dir>{folder}/fonts</dir><cachedir>{folder}/cache</cachedir>
<config><rescan><int>0</int></rescan></config>
{faces}
{fallback}
<!-- A ligature would lose its letters when text is searched or copied. -->
<match target="font"><edit name="fontfeatures"><string>liga off</string></edit></match>
</fontconfig>"""


@cache
def install_fonts() -> None:
    """PlutoPrint reads its configuration once in a process, when it first meets a text."""
    with tempfile.TemporaryDirectory(prefix="reportgen-", ignore_cleanup_errors=True) as folder:
        _write_configuration(Path(folder))
        with without_fontconfig_variables():
            plutoprint.plutobook_set_fontconfig_path(folder)
            book = plutoprint.Book()
            book.load_html("x")
            book.get_page_count()


def _write_configuration(folder: Path) -> None:
    (folder / "fonts").mkdir()
    for face in FACES:
        shutil.copyfile(face.path, folder / "fonts" / face.path.name)
    faces = (
        _FACE.format(name=face.path.stem, family=face.family, file=escape(face.path.as_posix()))
        for face in FACES
    )
    text = _CONFIGURATION.format(
        folder=escape(folder.as_posix()),
        faces="".join(faces),
        fallback=OURS_AS_FALLBACK,
    )
    (folder / "fonts.conf").write_text(text, "utf-8")
