"""YAML as people save it, and what is said about a bad file."""

import datetime

import pytest

import reportgen
from tests.support import ROOT, drive, errors, select, select_all

INPUTS = ROOT / "tests" / "inputs"
CLEAN = (INPUTS / "clean.yaml").read_text()


def results(path):
    return reportgen.select(reportgen.load(path)).drives


def is_clean(result):
    figures = (round(result.values["torque_nm"], 2), result.values["speed_rpm"])
    return (result.size, *figures) == ("S 120.2", 402.36, 1780)


def notes(path):
    return " ".join(note.describe() for note in reportgen.load(path).notes)


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "project.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(" ", "\u00a0"),
        CLEAN.replace("power", "Power").replace("angle", "ANGLE"),
        f"---\n{CLEAN}---\n",
        CLEAN.replace("speed: 1780", "speed: 1780 #rpm"),
        CLEAN.replace("power: 75 kW", "<<: {power: 75,0 kW, speed: 900}"),
    ],
)
def test_ordinary_variants_give_the_clean_result(saved, content):
    assert is_clean(*results(saved(content)))


def test_text_that_looks_like_numbers_stays_as_typed():
    project = reportgen.load(INPUTS / "text-like-numbers.yaml")
    assert (project.number, project.header.revision) == ("0100", "1.10")
    found = reportgen.select(project).drives
    assert [result.tag for result in found] == ["010", "NO", "12:30"]
    assert all(map(is_clean, found))


def test_a_ratio_with_a_colon():
    (result,) = results(INPUTS / "ratio-with-colon.yaml")
    assert (result.size, round(result.values["speed_rpm"], 2)) == ("S 090.2", 148.33)


def test_decimal_commas_settle_a_thousands_point():
    assert is_clean(*results(INPUTS / "decimal-comma.yaml"))
    assert "speed = 1.780 rpm: Read as 1780" in notes(INPUTS / "decimal-comma.yaml")


def test_decimal_points_settle_nothing(saved):
    (result,) = results(saved(CLEAN.replace("1780", "1.780").replace("angle: 5", "angle: 2.5")))
    assert "line 5: speed = 1.780: This can mean 1780 or 1.78" in errors(result)


def test_windows_encodings(saved):
    path = INPUTS / "windows-1251.yaml"
    assert is_clean(*results(path))
    assert reportgen.load(path).header.customer.endswith("комбинат")
    assert "Windows-1251" in notes(path)
    latin = saved(f"customer: Usina São João\n{CLEAN}".encode("cp1252"))
    assert reportgen.load(latin).header.customer == "Usina São João"


def test_a_hash_in_text_is_not_lost():
    header = reportgen.load(INPUTS / "hash-in-text.yaml").header
    assert (header.title, header.brand.color) == ("Conveyor #3", "#003366")


def test_a_duplicate_key_names_both_lines():
    (result,) = results(INPUTS / "duplicate-key.yaml")
    assert "line 9: power: This key is also on line 4" in errors(result)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "line 1: The file has no `key: value` lines"),
        (CLEAN.replace("number: T-1\n", ""), "number: The project has no number"),
        (
            CLEAN.replace("drives", "drive"),
            "line 2: drive: This key is not known. Did you mean `drives`?",
        ),
        (CLEAN.replace("    speed", "\tspeed"), "line 5: The line is indented with a tab"),
        (CLEAN.replace("P-101", "'P-101"), "line 3: This is not valid YAML"),
        (CLEAN.replace("P-101", "*pump"), "line 3: There is no anchor `&pump`"),
        (CLEAN.replace("P-101", "!pump 3"), "line 3: YAML takes a leading `!`"),
        (CLEAN + "---\n" + CLEAN, "line 10: A second YAML document"),
        (CLEAN + "languages: [pt, fr]", "line 9: languages = fr: This is not one of the choices"),
        (CLEAN + "format: 2", "line 9: format = 2"),
        (CLEAN + "brand: {nam: A}", "line 9: nam: This key is not known. Did you mean `name`?"),
        (CLEAN + "title: " + "[" * 30, "deeper than the limit of 20"),
        (CLEAN + "#" * 2**21, "larger than the limit of 2 MB"),
        (
            "a0: &a0 [x, x]\n"
            + "".join(f"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n" for i in range(1, 40)),
            "limit of 200\u00a0000 values",
        ),
        (b"PK\x03\x04\x14\x00\x81\x8d", "Save it as UTF-8"),
    ],
    ids=range(15),
)
def test_a_bad_project_is_refused_with_its_place(saved, content, message):
    with pytest.raises(reportgen.InputError) as refusal:
        reportgen.load(saved(content))
    assert "project.yaml" in str(refusal.value)
    assert message in str(refusal.value)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"torque": "400 Nm"}, "not both"),
        ({"power": None}, "has no load"),
        ({"speed": None}, "has no speed"),
        ({"machine": None}, "how severe"),
        ({"angle": None}, "needs its deflection angle"),
        ({"length_min": 1300}, "length_min = 1300: This is longer than `length`"),
        ({"length_max": 1100}, "length_max = 1100: This is shorter than `length`"),
        ({"length": None, "length_max": 1100}, "needs the operating length"),
        ({"lenght": 1200}, "Did you mean `length`?"),
        ({"speed": [1, 2]}, "Expected a single value"),
    ],
)
def test_a_bad_drive_is_invalid(keys, message):
    result = select(drive(**keys))
    assert (result.status, len(result.problems)) == ("invalid", 1)
    assert message in errors(result)


def test_all_errors_are_reported_and_the_other_drives_go_on():
    found = select_all(drive(power="x", angle=100), drive(tag=None), drive(), "text")
    assert [(result.tag, result.status) for result in found] == [
        ("P-101", "invalid"),
        ("2", "ok"),
        ("P-101", "invalid"),
        ("4", "invalid"),
    ]
    assert len(found[0].problems) == 2
    assert "has the same tag" in errors(found[2])


def test_a_drive_overrides_the_defaults_also_with_the_other_form_of_its_load():
    own = {"tag": "B", "torque": "100 Nm", "life": 5}
    first, second = select_all({"tag": "A"}, own, defaults=drive(tag=None))
    assert is_clean(first)
    assert (second.values["torque_nm"], second.check("life").demand) == (100, 5)


def test_a_bad_default_spoils_only_the_drives_that_use_it():
    found = select_all(drive(), drive(tag="B", life=100), defaults={"life": "long"})
    assert [result.status for result in found] == ["invalid", "ok"]


def test_the_date_never_comes_from_the_clock(monkeypatch):
    assert reportgen.load(INPUTS / "clean.yaml").header.date is None
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    assert reportgen.load(INPUTS / "clean.yaml").header.date == datetime.date(1970, 1, 2)


def test_languages_can_be_typed_as_people_do(saved):
    project = reportgen.load(saved(f"languages: pt-BR, RU, Español + en\n{CLEAN}"))
    assert project.header.languages == ("pt", "ru", "es+en")
