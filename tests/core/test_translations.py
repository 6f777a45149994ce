import csv
import re
from collections import Counter

import pytest

from reportgen.core import resources
from reportgen.core.language import PLACEHOLDER, language
from reportgen.core.translations import english_of, forms_of
from reportgen.documents.assets.fonts import missing_characters
from scripts.update_locales import TRANSLATED, read_locale, source_entries
from tests.support import vocabularies

pytestmark = pytest.mark.parametrize("code", TRANSLATED)

SOURCE = source_entries()


def entries(code):
    return {english_of(entry): forms_of(entry) for entry in read_locale(code) if entry.id}


def translations(code):
    return {english[-1]: forms[-1] for english, forms in entries(code).items() if forms}


def differing(code, parts):
    """Each form has the parts of the English text, or those of its singular."""
    return {
        english: form
        for english, forms in entries(code).items()
        for form in forms
        if Counter(parts(form)) not in [Counter(parts(text)) for text in english]
    }


def test_no_message_is_missing(code):
    translated = entries(code)
    assert [text for text in SOURCE if not translated.get(text)] == []


def test_no_message_is_stale(code):
    assert [text for text in entries(code) if text not in SOURCE] == []
    assert not read_locale(code).obsolete


def test_no_message_is_fuzzy(code):
    assert [entry.id for entry in read_locale(code) if entry.id and entry.fuzzy] == []


def test_placeholders_are_the_same(code):
    assert differing(code, PLACEHOLDER.findall) == {}


def test_figures_are_the_same(code):
    assert differing(code, re.compile(r"\d+").findall) == {}


def test_symbols_and_quoted_keys_are_the_same(code):
    assert differing(code, re.compile(r"\b\w_\w+|`[^`]+`").findall) == {}


def test_every_letter_has_a_glyph(code):
    texts = (text for forms in (*SOURCE, *entries(code).values()) for text in forms)
    assert missing_characters("".join(texts)) == []


def test_a_message_that_is_a_glossary_term_has_its_translation(code):
    with (resources.LOCALES / "glossary.csv").open(encoding="utf-8") as file:
        terms = {row["en"].lower(): row[code].lower() for row in csv.DictReader(file)}
    found = {s: text for s, text in translations(code).items() if s.lower() in terms}
    assert len(found) > 30
    assert {s: text for s, text in found.items() if text.lower() != terms[s.lower()]} == {}


def test_every_choice_can_be_typed_by_its_name(code):
    for words in vocabularies().values():
        typed = [words.find(language(code).text(name)) for name in words.names.values()]
        assert typed == list(words.names)


def test_no_term_that_misleads_a_fitter_is_used(code):
    misleading = {
        "pt": r"proteç\w+ fixa",  # one kind of guard only
        "es": r"cualificad|[Tt]rabaje en él solo",
        "ru": r"маркировк\w+ источников",  # labels, where a tag is meant
    }
    assert [text for text in translations(code).values() if re.search(misleading[code], text)] == []
