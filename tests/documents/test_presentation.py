"""Figures and units get into print through `Language` alone."""

import re

import pytest

import reportgen
from reportgen.core.language import Language, language
from reportgen.core.messages import msg
from reportgen.core.units import Quantity
from reportgen.documents.locales.reading import read_own_locale
from reportgen.documents.locales.writing import updated_locale
from tests.released_support import RELEASED, write_html_for_pdf


def test_another_unit_of_length_is_a_change_in_language_alone(tmp_path, monkeypatch):
    figure, unit = Language.figure, Language.unit

    def in_inches(self, quantity):
        inches = Quantity(quantity.value / 25.4, "in", 3)
        return figure(self, inches if quantity.unit == "mm" else quantity)

    monkeypatch.setattr(Language, "figure", in_inches)
    monkeypatch.setattr(
        Language, "unit", lambda self, own: unit(self, own.replace("mm", "in", own == "mm"))
    )
    write_html_for_pdf(monkeypatch)
    documents = ["flanges", "datasheet", "installation", "checklist"]
    report = reportgen.build(
        RELEASED / "families.yaml", tmp_path, languages="en", documents=documents
    )
    texts = {
        (file.tag, file.document): re.sub(
            r"<[^>]*>", " ", (tmp_path / file.path).read_text("utf-8")
        )
        for file in report.files
    }
    assert [name for name, text in texts.items() if re.search(r"(?<![\d·])\bmm\b", text)] == []
    for document in ("flanges", "datasheet"):  # S 120: 120 mm outside, 101.5 mm bolt circle
        words = texts["voith", document].split()
        assert ("4.72" in words, "101.5" in words) == (True, False)


@pytest.mark.parametrize(
    ("code", "symbol", "old", "in_inches"),
    [
        ("fr", "mm", "Cotes en mm, comme indiqué", "Cotes en in, comme indiqué"),
        ("uk", "мм", "Розміри в мм", "Розміри в in"),
        ("ru", "", "Все размеры в мм", "Все размеры в in"),
        ("fr", "mm", "Cotes en millimètres", "Cotes en millimètres"),
    ],
)
def test_a_translation_that_named_the_unit_still_serves(tmp_path, code, symbol, old, in_inches):
    path = tmp_path / f"{code}.po"
    entries = f'msgid "mm"\nmsgstr "{symbol}"\n\nmsgid "Dimensions in mm"\nmsgstr "{old}"\n'
    header = 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=utf-8\\n"\n\n'
    path.write_text(header + entries, "utf-8")
    for _ in ("as it was", "after `locale update`"):
        own = language(code, read_own_locale(path))
        assert own.text(msg("Dimensions in {unit}", unit=own.unit("mm"))) == old
        assert own.text(msg("Dimensions in {unit}", unit="in")) == in_inches
        path.write_bytes(updated_locale(path, [])[0])
