"""A user's gettext file outlives new and reworded texts."""

import io
import shutil

import pytest
from babel.messages.pofile import read_po

import reportgen
from reportgen.core import resources, text_history, translations
from reportgen.core.language import PLACEHOLDER, language, noting_untranslated
from reportgen.core.messages import plural
from reportgen.core.units import UNITS
from reportgen.documents.locales.reading import read_own_locale
from scripts.update_locales import source_texts
from tests.released_support import RELEASED, command, copy_of, write_html_for_pdf

OLD, REWORDED, NEW = "Companion flange", "Mating flange", "A text of a later release"


@pytest.fixture
def own(tmp_path, monkeypatch):
    """The released user's folder, after a release that has reworded one text and added another."""
    locales = shutil.copytree(resources.LOCALES, tmp_path / "later")
    with (locales / "pt.po").open("a", encoding="utf-8") as file:
        file.write(f'\nmsgid "{REWORDED}"\nmsgstr "Outro"\n\nmsgid "{NEW}"\nmsgstr "Novo"\n')
    with (locales / "reworded.csv").open("a", encoding="utf-8") as file:
        file.write(f"{OLD},Counter flange\nCounter flange,{REWORDED}\n")
    language("pt").translate(OLD)  # loaded now, so that it stays without the texts above
    monkeypatch.setattr(resources, "LOCALES", locales)
    forget_locales()
    write_html_for_pdf(monkeypatch)
    yield copy_of("own", tmp_path)
    forget_locales()


def forget_locales():
    text_history._rows.cache_clear()
    translations.built_in_catalog.cache_clear()


def printed(own, text, code="fr"):
    """The command's outcome, and what a document prints for the text."""
    (own / "templates" / "label.html.j2").write_text(f'{{{{ _("{text}") }}}}', "utf-8")
    options = ("--doc", "label", "--lang", code, "-j", 1, "--force")
    done = command("build", own / "project.yaml", "-o", own / "out", *options)
    file = own / "out" / "R-3" / f"R-3_P-101_label_{code}.pdf"
    return done, file.read_text("utf-8") if done.exit_code == 0 else None


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def test_a_newer_text_prints_in_english_with_one_warning(own):
    done, text = printed(own, NEW)
    assert (text, done.stderr.count("fr.po: fr: Texts that are newer than this file")) == (NEW, 1)
    done, text = printed(own, "Tightening torque")
    assert (text, "are newer" in done.stderr) == ("Couple de serrage", False)


@pytest.mark.parametrize(("code", "text"), [("fr", f"«{OLD}»"), ("pt", "Flange da máquina")])
def test_a_text_that_was_reworded_twice_keeps_its_translation(own, code, text):
    done, found = printed(own, REWORDED, code)
    assert (found, "locale update" in done.stderr) == (text, False)


@pytest.mark.parametrize("text", [OLD, REWORDED])
@pytest.mark.parametrize(
    "entry", ["", f'msgid "{OLD}"\nmsgstr ""', f'#, fuzzy\nmsgid "{OLD}"\nmsgstr "Bride"']
)
def test_a_text_that_the_user_had_and_left_out_is_an_error(own, text, entry):
    edit(own / "locales" / "fr.po", f'msgid "{OLD}"\nmsgstr "«{OLD}»"', entry)
    done, _ = printed(own, text)
    assert (done.exit_code, f"this text is missing: {text}" in done.stderr) == (2, True)


def test_the_untranslated_text_of_an_own_template_is_an_error(own):
    assert "this text is missing: My own words" in printed(own, "My own words")[0].stderr


def test_an_empty_entry_of_a_newly_made_file_is_an_error(own):
    assert command("locale", "new", "de", own / "locales").exit_code == 0
    assert f"this text is missing: {NEW}" in printed(own, NEW, "de")[0].stderr


def test_update_adds_the_new_texts_and_loses_nothing(own):
    path = own / "locales" / "fr.po"
    before = path.read_text("utf-8")
    (own / "templates" / "card.html.j2").write_text('{{ _("My own words") }}')
    arguments = ("locale", "update", "fr", path.parent, "--templates", own / "templates")
    assert command(*arguments).exit_code == 0
    after = path.read_text("utf-8")
    assert before.partition("\n\n")[2] in after
    entries = read_po(io.StringIO(after), abort_invalid=True)
    assert [entries[text].string for text in (NEW, REWORDED, "My own words", "every day")] == [
        "",
        f"«{OLD}»",
        "",
        ("tous les {days} jours",) * 2,
    ]
    assert "0 texts were added" in command(*arguments).stdout
    assert path.read_text("utf-8") == after

    done, text = printed(own, NEW)
    assert (text, "are newer" in done.stderr) == (NEW, True)
    edit(path, f'msgid "{NEW}"\nmsgstr ""', f'msgid "{NEW}"\nmsgstr "Nouveau"')
    done, text = printed(own, NEW)
    assert (text, "are newer" in done.stderr) == ("Nouveau", False)


def test_update_takes_a_folder_and_a_windows_file(tmp_path):
    header = 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=windows-1251\\n"\n\n'
    text = header + 'msgid "Date"\nmsgstr "Дата видання"\n'
    (tmp_path / "uk.po").write_text(text, "cp1251", newline="\r\n")
    assert command("locale", "update", tmp_path).exit_code == 0
    data = (tmp_path / "uk.po").read_bytes()
    entries = read_po(io.BytesIO(data))
    assert (entries["Date"].string, entries["every day"].string) == ("Дата видання", ("",) * 3)
    assert data.count(b"\n") == data.count(b"\r\n")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (None, "no such file"),
        ("rubbish", "not valid"),
        ('msgid "{sheet} of {sheets}"\nmsgstr "x"', "same placeholders"),
        (
            'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=n%0;\\n"\n\n'
            'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\nmsgstr[1] "d"',
            "not valid",
        ),
    ],
)
def test_update_leaves_a_faulty_file_alone(tmp_path, text, message):
    path = tmp_path / "fr.po"
    if text:
        path.write_text(text)
    done = command("locale", "update", "fr", tmp_path)
    assert (done.exit_code, message in done.stderr) == (2, True)
    assert (path.read_text() if path.exists() else None) == text


def test_an_own_language_has_its_plural_forms(tmp_path):
    assert command("locale", "new", "pl", tmp_path).exit_code == 0
    entry = 'msgid_plural "every {days} days"\nmsgstr[0] "%s"\nmsgstr[1] "%s"\nmsgstr[2] "%s"'
    forms = ("codziennie", "co {days} doby", "co {days} dób")
    edit(tmp_path / "pl.po", entry % ("", "", ""), entry % forms)
    polish = language("pl", read_own_locale(tmp_path / "pl.po"))
    texts = [polish.text(plural("every day", "every {days} days", days=n)) for n in (1, 22, 25)]
    assert texts == ["codziennie", "co 22 doby", "co 25 dób"]


def test_a_plural_entry_written_without_a_header_overrides_ours(tmp_path):
    english = 'msgid "every day"\nmsgid_plural "every {days} days"\n'
    (tmp_path / "es.po").write_text(english + 'msgstr[0] "a diario"\nmsgstr[1] "{days} d"\n')
    spanish = language("es", read_own_locale(tmp_path / "es.po"))
    texts = [spanish.text(plural("every day", "every {days} days", days=n)) for n in (1, 2)]
    assert texts == ["a diario", "2 d"]


def test_the_released_file_serves_every_document_of_every_family(tmp_path, monkeypatch):
    write_html_for_pdf(monkeypatch)
    shutil.copytree(RELEASED / "own" / "locales", tmp_path / "locales")
    project = tmp_path / "project.yaml"
    project.write_bytes((RELEASED / "families.yaml").read_bytes() + b"locales: locales\n")
    report = reportgen.build(project, tmp_path, languages="fr")
    assert (report.problems, len(report.files) > 100) == ([], True)


def test_what_one_page_lacks_is_not_held_against_the_next():
    with noting_untranslated() as first:
        language("pt").translate("Unknown words")
    with noting_untranslated() as second:
        language("pt").translate("Date")
    assert (list(first), list(second)) == ([("pt", "Unknown words")], [])


def test_a_rewording_keeps_its_placeholders():
    changed = [
        (old, text)
        for text in source_texts()
        for old in text_history.earlier_wordings(text)
        if set(PLACEHOLDER.findall(old)) != set(PLACEHOLDER.findall(text))
        and text_history.unit_written_out(old, text) not in UNITS
    ]
    assert changed == []
