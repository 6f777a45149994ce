"""Bring locales/*.po in line with the texts in the code and the templates.

New texts get an empty translation and unused ones are dropped; the tests then list what is
left to translate.
"""

import ast
import csv
import io
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po
from jinja2 import Environment

from reportgen.documents.environment import marked_texts

ROOT = Path(__file__).resolve().parent.parent
TRANSLATED = {"pt": "pt_BR", "es": "es", "ru": "ru"}

_HEADER = """\
# Model-written, in the terms of glossary.csv. No native speaker has reviewed it.
msgid ""
msgstr ""
"Language: {locale}\\n"
"MIME-Version: 1.0\\n"
"Content-Type: text/plain; charset=utf-8\\n"
"Content-Transfer-Encoding: 8bit\\n"

"""


def source_texts() -> dict[str, str]:
    """Each translatable text, with the first file that uses it."""
    texts: dict[str, str] = {}
    places = {
        "reportgen/**/*.py": _in_code,
        "templates/**/*.j2": _in_template,
        "catalogs/advisor/types.csv": _in_advisor,
    }
    for pattern, extract in places.items():
        for file in sorted(ROOT.glob(pattern)):
            for text in extract(file.read_text(encoding="utf-8")):
                texts.setdefault(text, file.relative_to(ROOT).as_posix())
    return texts


def _in_code(source: str) -> list[str]:
    # Babel's own extractor loses a message that is the parameter of another.
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    texts = (call.args[0] for call in calls if getattr(call.func, "id", "") == "msg")
    return [ast.literal_eval(text) for text in sorted(texts, key=lambda text: text.lineno)]


def _in_template(source: str) -> list[str]:
    return marked_texts(Environment().parse(source))


def _in_advisor(source: str) -> list[str]:
    rows = csv.DictReader(line for line in source.splitlines() if not line.startswith("#"))
    return [row[column] for row in rows for column in ("name", "remark")]


def read_locale(code: str) -> Catalog:
    with (ROOT / "locales" / f"{code}.po").open("rb") as file:
        return read_po(file)


def update(code: str, texts: dict[str, str]) -> int:
    old, new = read_locale(code), Catalog()
    for text, file in texts.items():
        entry = new.add(text, old[text].string if text in old else "", [(file, None)])
        entry.flags = {"fuzzy"} if text in old and old[text].fuzzy else set()
    body = io.BytesIO()
    write_po(body, new, width=100, omit_header=True)
    header = _HEADER.format(locale=TRANSLATED[code]).encode()
    (ROOT / "locales" / f"{code}.po").write_bytes(header + body.getvalue().rstrip() + b"\n")
    return sum(1 for entry in new if entry.id and not entry.string)


if __name__ == "__main__":
    texts = source_texts()
    for code in TRANSLATED:
        print(f"{code}: {update(code, texts)} of {len(texts)} texts are not translated")
