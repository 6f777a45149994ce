"""What the page is told while the user types."""

import json
import re
from unittest.mock import Mock

import pytest

from reportgen.core.language import ENGLISH, language
from reportgen.core.translations import built_in_catalog
from reportgen.reading.tables import finding
from reportgen.selection.drives import select_drive
from reportgen.selection.library import built_in
from reportgen.web.form.fields import form_data
from reportgen.web.keeping.opening import recognised
from reportgen.web.live import desk
from reportgen.web.live.asking import machine_answered
from reportgen.web.live.results import live_data
from reportgen.web.live.wording import REWORDED
from reportgen.web.lookups import advice_tables, find_tables
from reportgen.web.served import ServedProject
from reportgen.web.submission import Submission
from reportgen.web.texts import TEXTS
from reportgen.web.tree import as_yaml
from tests.support import PUMP, ROOT, drive
from tests.web.browsing import pumps
from tests.web.client import INPUTS, PROJECTS


@pytest.fixture
def live(tmp_path):
    desks = desk.Desks(tmp_path)

    def answer(tree, files=None, code="en"):
        tree = json.loads(json.dumps({"number": "1"} | tree), parse_int=str, parse_float=str)
        with desks.of("project") as own:
            submission = Submission(as_yaml(tree), files or {}, ServedProject())
            return live_data(submission, tree, own, "", language(code))

    return answer


def errors_of(data):
    return [*data["errors"], *(error for row in data["rows"] for error in row["errors"])]


def test_each_error_knows_its_field(live):
    drives = [drive(speed=None), drive(tag="B", bearings={"a": "far"}, duty=[{"time": "x"}])]
    fields = {error["field"] for error in errors_of(live({"number": "", "drives": drives}))}
    assert fields == {
        ("number",),
        ("drives", 0, "speed"),
        ("drives", 1, "bearings", "a"),
        ("drives", 1, "duty", 0, "time"),
    }


def test_the_columns_of_a_list_without_a_known_header_can_still_be_mapped(live):
    data = live({"drives": "l.csv"}, {"l.csv": b"Liste;;\nNr;Leistung;Drehzahl\nA;75;1780\n"})
    assert [column["header"] for column in data["columns"]] == ["Nr", "Leistung", "Drehzahl"]


def test_an_edit_reads_no_list_and_calculates_no_other_drive_again(live, monkeypatch):
    monkeypatch.setattr(desk, "select_drive", selecting := Mock(wraps=select_drive))
    monkeypatch.setattr(finding, "read_sheets", reading := Mock(wraps=finding.read_sheets))
    files = {"l.csv": pumps(5).encode()}
    live({"drives": "l.csv"}, files)
    edit = {"power": "12.5 PS", "speed": 1160, "angle": 3.5, "length": 800, "machine": "mixer"}
    data = live({"drives": "l.csv", "overrides": {"P-2": edit}}, files)
    assert (selecting.call_count, reading.call_count) == (6, 1)
    assert ["075.1" in row["results"][0]["code"] for row in data["rows"]] == [0, 1, 0, 0, 0]
    changed = live({"drives": "l.csv"}, {"l.csv": files["l.csv"].replace(b";75;", b";750;")})
    assert "120.2" not in changed["rows"][0]["results"][0]["code"]


def test_a_note_of_a_drive_that_was_not_calculated_again_moves_with_it(live):
    second = drive(tag="B", clamp_length=50, price="1.00004")
    live({"currency": "EUR", "drives": [PUMP, second]})
    data = live({"currency": "EUR", "drives": [drive(life=9000, reason="x"), second]})
    notes = (*data["rows"][1]["notes"], *data["notes"])
    assert [note["field"] for note in notes] == [
        ("drives", 1, "clamp_length"),
        ("drives", 1, "price"),
    ]


def test_a_slip_in_a_tax_hides_the_total_but_not_the_drives(live):
    data = live(
        {"currency": "EUR", "taxes": [{"name": "VAT", "rate": "x"}], "drives": [drive(price=5)]}
    )
    assert [error["field"] for error in data["errors"]] == [("taxes", 0, "rate")]
    assert (data["details"][0]["size"], data["prices"]["sums"]) == ("S 120.2", [])
    assert data["prices"]["lines"][0]["total"] == "€5.00"


def test_a_slip_in_the_price_list_hides_the_prices_but_not_the_drives(live):
    data = live({"currency": "EUR", "price_list": [{"price": 7}], "drives": [drive(price=5)]})
    assert (data["details"][0]["size"], data["prices"]["lines"][0]["total"]) == ("S 120.2", "")


@pytest.mark.parametrize(
    "changes",
    [
        {"machine": None},
        {"machine": "жжж"},
        {"power": None, "speed": None, "angle": None},
        {"torque": "5 Nm"},
        {"shock": "жжж"},
        {"driver": "dieselll"},
        {"speed": "1.780"},
        {"tag": PUMP["tag"]},
        {"length_min": 5000},
        {"bearings": {"a": 5}},
        {"duty": [{"time": "100 %"}]},
        {"duty": "жжж"},
        {"kind": "Пружинная муфта"},
        {"catalog": "bellows"},
        {"inverter": "жжж"},
        {"part": "S T 120.5 S 120 / S 120 S 1180", "size": "S 150.5"},
    ],
    ids=str,
)
def test_a_russian_message_has_no_key_and_no_line(live, changes):
    errors = errors_of(live({"drives": [PUMP, drive(**{"tag": "Б"} | changes)]}, code="ru"))
    assert errors
    for error in errors:
        assert error["field"][:2] == ("drives", 1)
        assert not re.search(r"[a-z]{2}|`|строк|ключ", error["message"]), error["message"]


def test_a_new_row_and_a_train_are_asked_for_without_a_word_of_keys(live):
    train = {"tag": "Л", "power": "5 kW", "speed": 900, "machine": "fan"}
    parts = [{"tag": "К", "angle": 5, "length": 900, "power": "5 kW", "ratio": 2}]
    errors = errors_of(live({"items": [{}], "trains": [train | {"parts": parts}]}, code="ru"))
    assert {error["field"][-1] for error in errors} == {"description", "power", "ratio"}
    assert not re.search("[a-z]|ключ", " ".join(error["message"] for error in errors))


def test_the_lookups_name_makers_and_no_catalogue_ids():
    tables = [
        *advice_tables({}, ENGLISH),
        *find_tables({"code": "R T 250.8 S 285 / Q 250 R 2560"}, built_in(), ENGLISH),
    ]
    rows = [row for table in tables for row in table["rows"]]
    texts = [own for row in rows for own in (*row["cells"], *(a["text"] for a in row["leads"]))]
    assert {"Voith", "INEC", "DIN 116"} <= set(texts)
    assert not re.search("voith|inec|renold_|din1", " ".join(texts))


def test_each_reworded_message_still_exists():
    texts = [entry.id for entry in built_in_catalog("pt") if isinstance(entry.id, str)]
    assert [start for start in REWORDED if not any(own.startswith(start) for own in texts)] == []


def test_every_field_has_its_help_and_its_group():
    def fields(of):
        for field in of.values():
            yield field
            yield from fields(field.get("fields", {}))

    form = form_data(ServedProject(), ENGLISH)
    every = (
        own for name in ("header", "brand", "drive", "train", "stage") for own in fields(form[name])
    )
    assert [own["name"] for own in every if not own["help"]] == []
    for name, groups in form["groups"].items():
        assert sorted(key for own in groups for key in own["first"] + own["more"]) == sorted(
            form[name]
        )


def test_the_scripts_use_the_texts_that_there_are():
    files = (path for path in (ROOT / "reportgen/web/static").rglob("*") if path.is_file())
    source = "".join(path.read_text("utf-8") for path in files)
    used = re.findall(r'(?:\btext\(|data-(?:text|label)=)"(\w+)"', source)
    assert set(used) <= TEXTS.keys()
    assert [name for name in TEXTS if not re.search(rf'"{name}"|texts\.{name}', source)] == []


@pytest.mark.parametrize(
    ("path", "kind"),
    [
        (PROJECTS / "prices.csv", "prices"),
        (INPUTS / "tender-ru.xlsx", "list"),
        (PROJECTS / "brand/brand.yaml", "brand"),
        (PROJECTS / "tender/palabras.yaml", "words"),
        (PROJECTS / "drive-trains.yaml", "project"),
    ],
)
def test_a_dropped_file_is_known_by_its_content(path, kind):
    assert recognised(f"a{path.suffix}", path.read_bytes())["kind"] == kind


@pytest.mark.parametrize(
    ("head", "kind"),
    [
        ("Size;Torque (Nm);Speed (rpm);Price", "prices"),
        ("Tag;Size;Torque (Nm);Price", "list"),
        ("Size;Power (kW);Speed (rpm);Price", "list"),
    ],
)
def test_a_price_list_may_print_the_ratings_of_its_sizes(head, kind):
    assert recognised("a.csv", f"{head}\n1;2;3;4\n".encode())["kind"] == kind


@pytest.mark.parametrize(
    ("answer", "listed", "machine"),
    [
        ("pesada", "Girafa", "other_heavy"),
        ("равномерная", "", "other_steady"),
        ("bomba centrifuga", "Girafa", "centrifugal_pump"),
        ("centrifugal", "Pump", "centrifugal_pump"),
        ("Zorblax", "Girafa", "Zorblax"),
    ],
)
def test_the_question_of_a_machine_takes_the_answers_that_it_proposes(answer, listed, machine):
    assert machine_answered(answer, listed) == machine


def test_the_currency_is_asked_for_where_the_prices_were_given(live):
    prices = {"price_list": [{"size": "S 120.2", "price": 5}]}
    for tree, field in ((prices, ("currency",)), ({"brand": prices}, ("brand", "currency"))):
        assert [own["field"] for own in live(tree | {"drives": [PUMP]})["errors"]] == [field]
