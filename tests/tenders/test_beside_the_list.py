"""`overrides`, `words` and `init --from`."""

import json
import re
import shutil

import jsonschema
import pytest
import yaml

import reportgen
from reportgen.core.errors import InputError
from tests.support import ROOT, errors, run
from tests.tenders.support import (
    COUPLING,
    SHAFT,
    asked,
    notes,
    one,
    open_ids,
    selected,
    tender,
    write_tender,
)


def test_an_override_corrects_completes_or_skips_a_row(tmp_path):
    rows = [
        SHAFT | {"Tag": tag, "Item": item}
        for tag, item in zip("ABCD", (10, 20, 30, 40), strict=True)
    ]
    rows[0] |= {"Angle": "vide desenho", "Length": "1500 a 1580"}
    overrides = {
        "A": {"angle": 6, "length": 1700},
        20: {"torque": "900 Nm"},
        "C": "skip",
        "B, D": {"machine": "Ventilador"},
        "row 5": {"length": "-"},
    }
    selection = tender(tmp_path, *rows, overrides=overrides)
    a, b, d = (result.drive for result in selection.drives)
    assert (a.angle, a.length, a.length_max) == (6, 1700, None)
    assert (b.power, b.torque, b.machine, d.machine, d.length) == (None, 900, "fan", "fan", None)
    assert "row 4: C: The drive was skipped" in notes(selection)


def test_a_row_without_a_tag_keeps_its_position_when_another_is_skipped(tmp_path):
    row = SHAFT | {"Tag": None}
    assert [
        own.tag for own in tender(tmp_path, row, row, overrides={1: {"skip": True}}).drives
    ] == ["2"]


def test_two_rows_with_one_tag_are_told_apart_by_their_items(tmp_path):
    rows = SHAFT | {"Item": 1}, SHAFT | {"Item": 2}
    results = tender(tmp_path, *rows, overrides={"item 2": {"tag": "S-1B"}}).drives
    assert [(own.tag, own.status) for own in results] == [("S-1", "ok"), ("S-1B", "ok")]


def test_an_override_that_would_be_lost_is_an_error(tmp_path):
    with pytest.raises(InputError, match=r"line 4: S-2: No drive has .* S-1"):
        one(tmp_path, SHAFT, overrides={"S-2": {"angle": 3}})
    with pytest.raises(InputError, match="also on line"):
        one(tmp_path, SHAFT, overrides={"S-1": {"angle": 3}, "row 2": {"angle": 5}})
    assert "project.yaml, line 5: angel" in errors(
        one(tmp_path, SHAFT, overrides={"S-1": {"angel": 3}})
    )


def test_words_map_machines_kinds_and_headers_from_a_shared_file(tmp_path):
    (tmp_path / "words.yaml").write_text(
        "Estiradora: wire_drawing_machine\nLuva Falk: gear\nVolta: speed\nPeso: ignore\n", "utf-8"
    )
    row = COUPLING | {"Equipment": "ESTIRADORA ES-02", "Type": "luva falk", "Speed": None}
    result = one(tmp_path, row | {"Volta": 980, "Peso": "3 kNm"}, words="words.yaml")
    assert (result.machine, result.catalog) == ("wire_drawing_machine", "renold_gear")
    assert (result.values["speed_rpm"], result.status) == (980, "ok")
    assert reportgen.build(tmp_path, tmp_path / "out", documents="summary").problems == []


def test_a_later_source_of_words_wins_and_a_section_takes_a_makers_name(tmp_path):
    words = [{"Moedor X": "fan"}, {"machines": {"Moedor X": "Crushers: Ore"}}]
    result = one(tmp_path, COUPLING | {"Equipment": "Moedor X", "Type": "Jaw"}, words=words)
    assert result.values["factor"] == 2


def test_a_word_that_means_nothing_is_an_error_with_its_file(tmp_path):
    (tmp_path / "words.yaml").write_text("# ours\nEstiradora: teleporter\n", "utf-8")
    with pytest.raises(
        InputError, match=r"words.yaml, line 2: Estiradora = teleporter: This is no"
    ):
        one(tmp_path, SHAFT, words="words.yaml")


def test_a_shared_unit_never_carries_over_in_silence(tmp_path):
    (tmp_path / "words.yaml").write_text("Força: power (cv)\n", "utf-8")
    row = COUPLING | {"Power (kW)": None, "Força": 30}
    bare = tender(tmp_path, row, words="words.yaml")
    assert (bare.drives[0].drive.power, open_ids(bare.drives[0])) == (
        pytest.approx(22.065, abs=1e-3),
        ["column_unit"],
    )
    assert "`Força` has no unit. It was read in `cv`" in notes(bare)
    assert one(tmp_path, row, words="words.yaml", columns={"Força": "power (cv)"}).status == "ok"
    in_kw = tender(tmp_path, {"Força": "kW", "Speed": "rpm"}, row, words="words.yaml")
    assert (in_kw.drives[0].drive.power, in_kw.drives[0].status) == (30, "ok")
    assert "was read in `kW`, as the list says, and not in `cv`" in notes(in_kw)


def test_a_projects_unit_that_the_list_contradicts_is_refused(tmp_path):
    rows = {"Força": "kW", "Speed": "rpm"}, COUPLING | {"Power (kW)": None, "Força": 30}
    with pytest.raises(InputError, match="The list gives `kW`, but"):
        tender(tmp_path, *rows, columns={"Força": "power (cv)"})


def test_init_writes_each_open_point_once_as_a_line_to_fill_in(tmp_path):
    common = {"Power (kW)": None, "Power": 30, "Speed": None, "Poles": 4, "Cor": "azul"}
    write_tender(
        tmp_path,
        SHAFT | common | {"Tag": "A: 1", "Equipment": "Estiradora 1", "Angle": ""},
        SHAFT | common | {"Tag": "B", "Equipment": "Estiradora 2"},
        COUPLING | common | {"Type": "Acoplamento de grade", "Equipment": "Ventilador do britador"},
    )
    run("init", "offer", "--from", "list.csv", cwd=tmp_path)
    path = tmp_path / "offer" / "project.yaml"
    text = path.read_text("utf-8")
    assert "languages: [pt]" in text
    assert {result.status for result in selected(path).drives} == {"invalid"}
    answers = {
        "Power: power ()": "Power: power (kW)",
        "Cor:": "Cor: ignore",
        "frequency:": "frequency: 50",
        "Estiradora:": "Estiradora: wire_drawing_machine",
        '"A: 1": {angle: }': '"A: 1": {angle: 3}',
        "K-1: {accepted: kind}": "K-1: {accepted: kind}",
    }
    assert sorted(re.findall(r"^  # (.*)", text, re.MULTILINE)) == sorted(answers)
    path.write_text(re.sub(r"(?m)^  # (.*)", lambda line: f"  {answers[line[1]]}", text), "utf-8")
    selection = selected(path)
    assert [result.orderable for result in selection.drives] == [True] * 3
    assert [id for id, _ in asked(selection)] == ["estimated_speed"]
    schema = json.loads((path.parent / "reportgen.schema.json").read_text("utf-8"))
    jsonschema.validate(yaml.safe_load(path.read_text("utf-8")), schema)


def test_init_overwrites_nothing_and_takes_only_a_list(tmp_path):
    shutil.copy(ROOT / "projects/tender/lista.csv", tmp_path)
    assert run("init", "--from", "lista.csv", cwd=tmp_path).returncode == 0
    assert "exists" in run("init", "--from", "lista.csv", cwd=tmp_path).stderr
    assert "no list of drives" in run("init", "new", "--from", "project.yaml", cwd=tmp_path).stderr


def test_a_word_for_a_header_holds_whatever_unit_stands_with_it(tmp_path):
    row = COUPLING | {"Power (kW)": None, "Força, kW": 30}
    assert one(tmp_path, row, words={"Força": "power (cv)"}).drive.power == 30


def test_a_word_for_a_machine_does_not_reach_its_type_codes(tmp_path):
    row = SHAFT | {"Equipment": "Компрессор 4ВМ10-120/9"}
    assert open_ids(one(tmp_path, row, words={"Компрессор": "turbo_compressor"})) == ["machine"]


def test_a_bare_override_beside_a_column_in_inches_is_refused(tmp_path):
    row = SHAFT | {"Length": None, "DBSE (in)": "TBD"}
    assert "has this in `in`" in errors(one(tmp_path, row, overrides={"S-1": {"length": 60}}))
    assert one(tmp_path, row, overrides={"S-1": {"length": "60 in"}}).drive.length == 1524


def test_a_mistyped_skip_is_an_error(tmp_path):
    with pytest.raises(InputError, match="Write `skip`, or the keys"):
        one(tmp_path, SHAFT, overrides={"S-1": "skipp"})


def test_a_word_that_serves_no_row_gets_a_note(tmp_path):
    own = {"Centrifugal": "slurry_pump", "Flexible coupling": "gear"}
    said = notes(tender(tmp_path, COUPLING, words=own))
    assert "Centrifugal = slurry_pump: No row has this name" in said
    assert "Flexible" not in said
