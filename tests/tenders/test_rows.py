"""Motors, kinds and cells as a list has them."""

import shutil
import unicodedata

import pytest

from reportgen.core.errors import InputError
from reportgen.core.language import language
from reportgen.families.registry import AnyDrive
from reportgen.project.loading.drive_list import drive_subject
from reportgen.project.values.part_kinds import kind_in
from tests.support import ROOT, errors, words
from tests.tenders.support import (
    COUPLING,
    SHAFT,
    asked,
    notes,
    one,
    open_ids,
    selected,
    tender,
    write_beside,
)

BY_POLES = COUPLING | {"Speed": None, "Poles": 4, "Hz": 50}


@pytest.mark.parametrize(
    ("cells", "speed", "highest"),
    [
        ({}, 1455, 1500),
        ({"Poles": "6P", "Hz": "60 Hz"}, 1164, 1200),
        ({"Hz": "460 V / 3ph / 60Hz"}, 1746, 1800),
        ({"Poles": "II", "Power (kW)": 7.5}, 2910, 3000),
        ({"Power (kW)": 7.4}, 1410, 1500),
        ({"Poles": None, "Speed": "4 polos"}, 1455, 1500),
        ({"Hz": None, "Remarks": "Planta do Paraguai, 50 Hz"}, 1455, 1500),
    ],
)
def test_the_speed_from_the_poles(tmp_path, cells, speed, highest):
    result = one(tmp_path, BY_POLES | cells)
    assert (result.values["speed_rpm"], result.values["max_speed_rpm"]) == (speed, highest)
    assert "is our estimate" in words(result.assumptions)


def test_the_frequency_is_asked_for_once_and_never_guessed(tmp_path):
    rows = [BY_POLES | {"Tag": tag, "Hz": None} for tag in "AB"]
    assert asked(tender(tmp_path, *rows)) == [("frequency", ("A", "B"))]
    sized = tender(tmp_path, *rows, defaults={"frequency": 60}).drives
    assert [result.values["speed_rpm"] for result in sized] == [1746, 1746]


@pytest.mark.parametrize("cells", [{"Poles": 3}, {"Poles": "4/8"}, {"Hz": "50/60"}])
def test_a_motor_that_gives_no_one_speed_is_asked_about_unless_the_speed_is_there(tmp_path, cells):
    assert one(tmp_path, BY_POLES | cells).status == "invalid"
    assert one(tmp_path, BY_POLES | cells | {"Speed": 1470}).status == "ok"


def test_a_speed_that_the_poles_cannot_give_is_for_review(tmp_path):
    assert open_ids(one(tmp_path, BY_POLES | {"Speed": 2950})) == ["poles"]


@pytest.mark.parametrize(
    ("cells", "shaft", "still_open"),
    [
        ({"Frame": "200M"}, 55, []),
        ({"Frame": "225 S/M", "Poles": 2}, 55, []),
        ({"Frame": "IEC 225M"}, 60, []),
        ({"Frame": "326T"}, 53.975, []),
        ({"Frame": "250S/M"}, 65, ["frame"]),
        ({"Frame": "АИР200М4"}, None, []),
        ({"Frame": "56"}, None, []),
        ({"Frame": "200L", "Ratio": 2, "Driven shaft": 70}, None, []),
    ],
)
def test_the_shaft_from_the_frame(tmp_path, cells, shaft, still_open):
    result = one(tmp_path, BY_POLES | {"Motor shaft": None} | cells)
    assert (result.drive.shaft_in, open_ids(result)) == (shaft, still_open)
    assert ("shaft_in" in [point.id for point in result.points]) == (shaft is None)


@pytest.mark.parametrize(
    ("kind", "texts"),
    [
        ("cardan", "Eixo cardan|Вал карданный|Flecha cardán|Drive shaft|Universal joint"),
        ("elastic", "Acoplamento elástico|муфта упругая|Flexible coupling|Acopl. elást."),
        ("gear", "Acoplamento de engrenagens|Муфта зубчатая МЗ-5|Gear"),
        ("jaw", "Муфта упругая со звёздочкой|Acoplamiento de garras"),
        ("disc", "Acoplamento de lâminas c/ espaçador|Acoplamiento flexible de discos"),
        ("other_coupling", "Acoplamento magnético"),
        (None, "Gear pump|Centrífuga|Horizontal split case|W22|Hidráulico"),
    ],
)
def test_the_names_of_kinds(kind, texts):
    assert {kind_in(text) for text in texts.split("|")} == {kind}


@pytest.mark.parametrize(
    ("cells", "project", "catalog"),
    [
        ({}, {}, "teteflex"),
        ({"DBSE": 7}, {}, "teteflex"),
        ({"DBSE": 140}, {}, "renold_disc"),
        ({"Remarks": "Com espaçador"}, {}, "renold_disc"),
        ({"Type": "Flexible, with spacer"}, {}, "renold_disc"),
        ({"Remarks": "Sem espaçador"}, {}, "teteflex"),
        ({"Type": "Tyre coupling"}, {}, "renold_tyre"),
        ({"Type": "Coupling"}, {}, "teteflex"),
        ({}, {"prefer": {"Acoplamento elástico": "renold_jaw"}}, "renold_jaw"),
        ({}, {"prefer": ["inec", "renold_gear", "uniflex"]}, "uniflex"),
        ({"Catalogue": "uniflex"}, {"prefer": {"elastic": "renold_jaw"}}, "uniflex"),
        ({}, {"defaults": {"catalog": "uniflex"}}, "uniflex"),
    ],
)
def test_the_kind_picks_the_catalogue(tmp_path, cells, project, catalog):
    small = {"Power (kW)": 4, "Motor shaft": 28, "Driven shaft": 24}
    result = one(tmp_path, COUPLING | small | cells, **project)
    assert (result.catalog, result.orderable, result.deviations) == (catalog, True, ())


def test_a_gap_too_short_for_a_spacer_keeps_the_elastic_coupling(tmp_path):
    result = one(tmp_path, COUPLING | {"DBSE": 20})
    assert (result.catalog, open_ids(result)) == ("teteflex", ["spacing"])


def test_a_kind_that_no_catalogue_has_is_a_question_with_its_substitute(tmp_path):
    grid = COUPLING | {"Type": "Acoplamento de grade"}
    assert "The nearest is: Gear coupling." in errors(one(tmp_path, grid))
    preferred = one(tmp_path, grid, prefer={"grid": "renold_gear"})
    assert (preferred.status, open_ids(preferred)) == ("review", ["kind"])
    accepted = one(tmp_path, grid, overrides={"K-1": {"accepted": "kind"}})
    assert (accepted.catalog, accepted.status) == ("renold_gear", "ok")
    assert "we offer: Gear coupling. This was accepted." in words(accepted.assumptions)


def test_an_own_make_serves_a_kind_that_we_lack(tmp_path):
    maker = shutil.copytree(ROOT / "catalogs/renold_jaw", tmp_path / "own/grids") / "catalog.yaml"
    maker.write_text(maker.read_text("utf-8").replace("kind: jaw", "kind: grid"), "utf-8")
    assert one(tmp_path, COUPLING | {"Type": "Grid"}, catalogs="own").catalog == "grids"


def test_a_type_that_names_no_part_only_gets_a_note(tmp_path):
    selection = tender(tmp_path, SHAFT | {"Type": "W22"})
    assert selection.drives[0].status == "ok"
    assert "W22: This names no shaft or coupling" in notes(selection)


def test_a_bad_preference_is_named(tmp_path):
    with pytest.raises(InputError, match="not one of the choices"):
        one(tmp_path, COUPLING, prefer={"bicycle": "voith"})
    assert "no such catalogue" in errors(one(tmp_path, COUPLING, prefer={"elastic": "acme"}))


@pytest.mark.parametrize(
    ("cells", "read"),
    [
        ({"Length": "1500 a 1580"}, {"length": 1500, "length_min": 1500, "length_max": 1580}),
        ({"Length": "от 1,5 до 1,58 м"}, {"length_min": 1500, "length_max": 1580}),
        ({"Length": None, "DBSE (in)": "59-62"}, {"length_min": 1498.6, "length_max": 1574.8}),
        ({"Length": "1540 ± 40"}, {"length": 1500, "length_max": 1580}),
        ({"Length": '59-1/2"'}, {"length": 1511.3, "length_max": None}),
        ({"Length": None, "Length (cm)": "~150"}, {"length": 1500}),
        ({"Length": "a definir"}, {"length": None}),
        ({"Angle": "máx. 8"}, {"angle": 8}),
        ({"Angle": "8° max"}, {"angle": 8}),
        ({"Angle": "3 a 5°"}, {"angle": 5}),
        ({"Speed": "150–200"}, {"speed": 150, "max_speed": 200}),
        ({"Ratio": "i = 2"}, {"ratio": 2}),
        ({"Ratio": "direto"}, {"ratio": 1}),
        ({"Motor shaft": "Ø65 m6", "Driven shaft": "48 x 110"}, {"shaft_in": 65, "shaft_out": 48}),
        ({"Ratio": "2/1", "Angle": "±5"}, {"ratio": 2, "angle": 5}),
        ({"Power (kW)": "45 (60 HP)", "Speed": "230/175"}, {"power": 45, "speed": 175}),
        ({"Item": "010"}, {"item": "010"}),
    ],
)
def test_cells_as_written(tmp_path, cells, read):
    drive = one(tmp_path, SHAFT | cells).drive
    assert {key: getattr(drive, key) for key in read} == pytest.approx(read)


@pytest.mark.parametrize(
    ("cells", "key"),
    [
        ({"Angle": ""}, "angle"),
        ({"Angle": "mín. 3"}, "angle"),
        ({"Ratio": "TBD"}, "ratio"),
        ({"Ratio": "10 a 12"}, "ratio"),
        ({"Speed": "máx. 200"}, "speed"),
        ({"Length": "1580 a 1500"}, "length"),
        ({"Power (kW)": "2 x 30"}, "power"),
    ],
)
def test_what_gives_no_one_value_is_a_question_and_never_a_guess(tmp_path, cells, key):
    selection = tender(tmp_path, SHAFT | cells)
    assert (selection.drives[0].status, asked(selection)) == ("invalid", [(key, ("S-1",))])


def test_a_numbered_heading_or_an_empty_numbered_row_is_no_drive(tmp_path):
    rows = ({"Item": 1, "Tag": "Hot rolling"}, {"Item": 2} | SHAFT, {"Item": 3})
    assert [result.tag for result in tender(tmp_path, *rows).drives] == ["S-1"]


def test_messages_on_a_list_name_fields_and_machines_in_the_users_language(tmp_path):
    rows = (SHAFT | {"Angle": ""}, COUPLING | {"Equipment": "Tesoura de chapas"})
    problems = [own for result in tender(tmp_path, *rows).drives for own in result.problems]
    first, second = (own.describe(language("ru"), with_file=False) for own in problems)
    assert "«Угол излома: 5»" in first
    assert "Листовые ножницы" in second
    assert "«Коэффициент режима работы»" in second
    assert not {"_", "`"} & set(first + second)


def test_a_vague_header_gives_way_to_a_plain_one(tmp_path):
    row = SHAFT | {"Equipment": "Unit 4", "Driven equipment": "Fan", "Service": "a", "Desc": "b"}
    drive = one(tmp_path, row).drive
    assert (drive.machine, drive.description) == ("fan", "b")


def test_what_is_accepted_for_all_adds_to_a_drives_own(tmp_path):
    row, own = COUPLING | {"Remarks": "ATEX, stainless"}, {"K-1": {"accepted": "special_design"}}
    assert one(tmp_path, row, defaults={"accepted": "hazardous_area"}, overrides=own).status == "ok"


@pytest.mark.parametrize(
    ("header", "key"),
    [
        ("FL RPM", "speed"),
        ("Long. entre bridas (mm)", "length"),
        ("Передат. число редуктора", "ratio"),
        ("Red. Ratio", "ratio"),
        ("Min S.F.", "min_service_factor"),
        ("Tipo acopl.", "kind"),
        ("Equip. #", "tag"),
        ("Asset No.", "tag"),
        ("Velocidad en el acople (rpm)", "speed"),
        ("Shaft Length F/F (mm)", "length"),
        ("Длина карданного вала, мм", "length"),
        *((own, "kind") for own in ("Part Required", "Item required", "Что требуется")),
        *((own, "power") for own in ("Mtr HP", "Pot. inst. (kW)", "Мощн. дв.")),
        *((own, "ratio") for own in ("Rel. transm.", "G/box ratio", "u ред.", "Uред", "i red.")),
        *((own, "frame") for own in ("NEMA Fr.", "Tam. IEC")),
        ("Ø lado máquina", "shaft_out"),
        *((own, "shaft_in") for own in ("d1, мм", "Bore 1 (driver)", "Ø de ejes conductor [mm]")),
        ("Shaft Gap (DBSE)", "dbse"),
        ("Размеры Длина карданного вала, мм", "length"),
        ("Qty Req'd", "quantity"),
        ("Cardan Lgth (in)", "length"),
        *((own, None) for own in ("Part No.", "Motor shaft length", "Driven speed")),
        *((own, None) for own in ("Pump speed", "Belt speed", "Output speed")),
        *(
            (own, None)
            for own in ("Absorbed power", "Gearbox type", "Motor power (V)", "Shaft (mm)")
        ),
    ],
)
def test_a_header_read_word_by_word(header, key):
    found = drive_subject(AnyDrive, {}).last_guess(header)
    assert (found and found[0]) == key


def test_the_kind_and_the_machine_in_one_description(tmp_path):
    row = COUPLING | {"Type": None, "Equipment": None}
    names = ("Acoplamento de engrenagens da bomba de polpa", "Муфта упругая дымососа котла")
    results = tender(tmp_path, *(row | {"Tag": n, "Description": n} for n in names)).drives
    assert [(own.catalog, own.machine) for own in results] == [
        ("renold_gear", "slurry_pump"),
        ("teteflex", "induced_draught_fan"),
    ]


def test_among_couplings_a_bare_word_is_a_kind_and_not_the_machine(tmp_path):
    chain = COUPLING | {"Tag": "C", "Equipment": "Belt conveyor", "Type": "Cadena"}
    selection = tender(tmp_path, COUPLING, chain)
    assert asked(selection) == [("kind", ("C",))]
    assert selection.drives[1].machine == "conveyor_uniform_load"


def test_a_shaft_that_is_still_open_costs_the_ok(tmp_path):
    selection = tender(tmp_path, COUPLING | {"Driven shaft": "уточн."})
    assert (selection.drives[0].status, asked(selection)) == ("review", [("open_shaft", ("K-1",))])


def test_decomposed_accents_read_alike(tmp_path):
    cells = {"Equipment": "Máquina de papel - rolo de sucção", "Angle": "máx. 4"}
    drive = one(
        tmp_path, SHAFT | {k: unicodedata.normalize("NFD", v) for k, v in cells.items()}
    ).drive
    assert (drive.machine, drive.angle) == ("suction_roll", 4)


def test_the_speed_at_the_part_is_not_the_motors_beside_a_ratio(tmp_path):
    row = COUPLING | {"Speed": None, "Coupling speed (rpm)": 147}
    assert one(tmp_path, row).values["torque_nm"] == pytest.approx(1948.8, abs=0.1)
    selection = tender(tmp_path, row | {"Ratio": 10})
    assert "“Coupling speed (rpm)” was not read" in errors(selection.drives[0])
    (question,) = selection.questions
    assert words([question.drives[0].detail]) == "Coupling speed (rpm): 147"


def test_columns_that_only_their_cells_explain(tmp_path):
    bare = COUPLING | {"Type": None, "Equipment": None}
    cells = (("Gear coupling", "Slurry pump"), ("Jaw", "Дымосос"), ("Tyre", "Belt conveyor 2"))
    rows = (bare | {"Tag": k, "Wanted": k, "Where": m, "Area": "North"} for k, m in cells)
    selection = tender(tmp_path, *rows)
    assert "These columns were ignored: Area. " in notes(selection)
    assert [(own.catalog, own.machine) for own in selection.drives] == [
        ("renold_gear", "slurry_pump"),
        ("renold_jaw", "induced_draught_fan"),
        ("renold_tyre", "conveyor_uniform_load"),
    ]


def test_a_row_that_lacks_a_figure_is_asked_about_its_machine_at_once(tmp_path):
    selection = tender(tmp_path, COUPLING | {"Equipment": "Compressor", "Power (kW)": "TBC"})
    assert asked(selection) == [("power", ("K-1",)), ("machine", ("K-1",))]
    assert words([selection.questions[0].point.question]).startswith("What is the power")


def test_a_shafts_length_is_the_parts_only_beside_an_angle(tmp_path):
    assert one(tmp_path, SHAFT | {"Length": None, "Shaft length": 1400}).drive.length == 1400
    assert one(tmp_path, COUPLING | {"Shaft length": 110}).drive.length is None


@pytest.mark.parametrize("cells", [{"Prime mover capacity (kW)": 30}, {"Leistung": "30 kW"}])
def test_a_power_that_only_its_unit_tells_is_for_review(tmp_path, cells):
    row = COUPLING | {"Power (kW)": None} | cells
    result = one(tmp_path, row)
    assert (result.values["torque_nm"], open_ids(result)) == (
        pytest.approx(194.9, abs=0.1),
        ["column"],
    )
    assert one(tmp_path, row, defaults={"accepted": "column"}).status == "ok"


@pytest.mark.parametrize(
    "cells",
    [
        {"Power (kW)": None, "Absorbed (kW)": 24},
        {"Power (kW)": None, "First (kW)": 24, "Second (kW)": 30},
        {"Speed": None, "Drum (rpm)": 45},
        {"Speed": None, "Output (rpm)": 45},
    ],
)
def test_a_figure_of_something_else_is_not_taken_for_the_motors(tmp_path, cells):
    assert one(tmp_path, COUPLING | cells).status == "invalid"


@pytest.mark.parametrize(
    "cells", [{"Speed": "4 pole 50Hz"}, {"Speed": None, "Poles": "4P / 50 Hz"}]
)
def test_poles_and_frequency_in_one_cell(tmp_path, cells):
    assert one(tmp_path, COUPLING | cells).values["speed_rpm"] == pytest.approx(1455)


def test_of_two_kinds_the_one_that_we_have_counts(tmp_path):
    assert one(tmp_path, COUPLING | {"Type": "Grilla o engranaje"}).catalog == "renold_gear"


def test_an_unread_column_that_may_hold_ratios_costs_the_ok(tmp_path):
    cells = {"A": "12,5", "B": 40, "C": "-"}
    for header, statuses in (("Übers.", ["review", "review", "ok"]), ("Corrente", ["ok"] * 3)):
        rows = (SHAFT | {"Tag": tag, header: cell} for tag, cell in cells.items())
        assert [own.status for own in tender(tmp_path, *rows).drives] == statuses


def test_an_unread_shaft_costs_the_ok(tmp_path):
    assert open_ids(one(tmp_path, COUPLING | {"Zweite shaft (mm)": 90})) == ["unread_column_1"]


def test_a_header_with_one_unknown_word_counts_under_review(tmp_path):
    result = one(tmp_path, SHAFT | {"Angle": None, "Anticipated angle (°)": 6})
    assert (result.values["angle_deg"], open_ids(result)) == (6, ["column"])
    assert one(tmp_path, SHAFT | {"Angle": None, "Conveyor angle (°)": 6}).status == "invalid"


def test_a_signature_is_no_drive(tmp_path):
    signed = {"Tag": "Главный механик", "Power (kW)": "Сорокин А.В."}
    assert [own.tag for own in tender(tmp_path, COUPLING, signed).drives] == ["K-1"]


def test_duty_above_machines_is_no_duty_cycle(tmp_path):
    result = one(tmp_path, COUPLING | {"Equipment": None, "Duty": "Slurry pump"})
    assert (result.status, result.machine) == ("ok", "slurry_pump")


def test_a_group_gives_a_word_another_meaning(tmp_path):
    (tmp_path / "list.csv").write_text(
        "Tag;Machine;Type;Motor;;;Shaft dia.;\n"
        ";;;Power (kW);Speed;Size;Driver (mm);Driven (mm)\n"
        "A;Fan;Gear coupling;30;1470;200L;55;48\n"
    )
    drive = selected(write_beside(tmp_path)).drives[0].drive
    assert (drive.frame, drive.size, drive.shaft_in, drive.shaft_out) == ("200L", None, 55, 48)
