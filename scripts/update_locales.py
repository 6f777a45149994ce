"""Bring locales/*.po in line with the texts in the code and the templates.

New texts get an empty translation and unused ones are dropped; the tests then list what is
left to translate. The texts of the released templates stay: users' exported copies print them.
"""

import ast
import csv
import io
from collections.abc import Iterable
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po
from jinja2 import Environment

from reportgen.core.translations import Forms, english_of, forms_of, set_plural_forms
from reportgen.documents.templating.environment import marked_texts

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
"Plural-Forms: {plural_forms}\\n"

"""


def source_texts() -> list[str]:
    return [text for forms in source_entries() for text in forms]


def source_entries() -> dict[Forms, str]:
    """Each translatable text, or singular and plural, with the first file that uses it."""
    texts: dict[Forms, str] = {}
    places = {
        "reportgen/**/*.py": _in_code,
        "templates/**/*.j2": _in_template,
        "reportgen/families/**/*.j2": _in_template,
        "catalogs/advisor/types.csv": _in_advisor,
        "catalogs/machines/machines.csv": _in_machines,
        "tests/released/templates/**/*.j2": _in_template,
    }
    for pattern, extract in places.items():
        for file in sorted(ROOT.glob(pattern)):
            for text in extract(file.read_text(encoding="utf-8")):
                texts.setdefault(text, file.relative_to(ROOT).as_posix())
    # An entry with plural forms also serves where its plural is used as a plain text.
    plurals = {text[1:] for text in texts}
    return {text: file for text, file in texts.items() if text not in plurals}


def _in_code(source: str) -> list[Forms]:
    # Babel's own extractor loses a message that is the parameter of another.
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    texts = (call.args for call in calls if getattr(call.func, "id", "") in ("msg", "plural"))
    return [tuple(map(ast.literal_eval, args)) for args in sorted(texts, key=lambda a: a[0].lineno)]


def _in_template(source: str) -> list[Forms]:
    return marked_texts(Environment().parse(source))


def _in_advisor(source: str) -> list[Forms]:
    return [(row[column],) for row in _rows(source) for column in ("name", "remark")]


def _in_machines(source: str) -> list[Forms]:
    return [(row["name"],) for row in _rows(source)]


def _rows(source: str) -> Iterable[dict[str, str]]:
    return csv.DictReader(line for line in source.splitlines() if not line.startswith("#"))


def read_locale(code: str) -> Catalog:
    with (ROOT / "locales" / f"{code}.po").open("rb") as file:
        return read_po(file)


def update(code: str, texts: dict[Forms, str]) -> int:
    old = {english_of(entry): entry for entry in read_locale(code)}
    new = Catalog()
    set_plural_forms(new, TRANSLATED[code])
    for text, file in texts.items():
        entry = new.add(text if len(text) > 1 else text[0], locations=[(file, None)])
        if text in old:
            entry.string = old[text].string
        entry.flags = {"fuzzy"} if text in old and old[text].fuzzy else set()
    body = io.BytesIO()
    write_po(body, new, width=100, omit_header=True)
    header = _HEADER.format(locale=TRANSLATED[code], plural_forms=new.plural_forms).encode()
    (ROOT / "locales" / f"{code}.po").write_bytes(header + body.getvalue().rstrip() + b"\n")
    return sum(1 for entry in new if entry.id and not forms_of(entry))


if __name__ == "__main__":
    texts = source_entries()
    for code in TRANSLATED:
        print(f"{code}: {update(code, texts)} of {len(texts)} texts are not translated")
