"""Figures and units get into print through `Language` alone."""

import pytest

from reportgen.core.language import language
from reportgen.core.messages import msg
from reportgen.documents.locales.reading import read_own_locale
from reportgen.documents.locales.writing import updated_locale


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
