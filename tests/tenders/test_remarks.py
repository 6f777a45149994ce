"""Remarks are requirements. The expected topics are model-labelled."""

import pytest

from reportgen.project.completing.remark_words import demands_in
from tests.html_pages import built, text_of
from tests.support import drive
from tests.tenders.support import COUPLING, SHAFT, one, open_ids, tender

TOPICS = {
    "spacer": "Com espaçador|con espaciador|Back pull-out|с проставкой|Sem graxa com espaçador",
    "hazardous_area": "Área classificada zona 2|Área clasificada|ATEX II 2G|Ex d IIB T4|Class I Div 2|Clase I Div. 2|Зона В-1б|взрывоопасная зона В-1а|Взрывобезопасное исполнение",
    "vertical": "Montagem vertical|instalado no eixo vertical|vertically mounted|вертикальный вал",
    "inverter": "Inversor de frequência|con variador|VFD|с ЧРП|частотное регулирование",
    "reversing": "Reversível|reversible|runs in both directions|реверсивный режим",
    "companion_flanges": "fornecer contraflanges|con contrabridas|with companion flanges|с ответными фланцами",
    "low_speed_side": "после редуктора i=25|after gearbox|LS cplg|Lado baja velocidad",
    "high_speed_side": "Lado de alta|High speed shaft|entre motor y reductor|на быстроходном валу",
    "cancelled": "cancelado|DELETED|не требуется, исключить",
    "share": "2 cardans por gaiola|2 ejes por caja|two spindles per stand|два шпинделя на клеть",
    None: "Sem espaçador|s/ espaçador|s/espaçador|w/o spacer|sin espaciador|No spacer|spacer not required|Без проставки|Área não classificada|Área no clasificada|non-hazardous area|невзрывоопасная зона|взрывобезопасная зона|ATEX: não|Ex-works|Zona 2 da planta|без ЧРП|não reversível|нереверсивный|ângulo 5°|tempo 60|ver desenho G 1234|Ambiente úmido|Bomba reserva, 2 unidades|Motor WEG W22 IP55|bomba de diesel|motor-redutor|lado de alta pressão",
}


@pytest.mark.parametrize(("topic", "remarks"), TOPICS.items())
def test_topics(topic, remarks):
    found = {own: {f.topic for f in demands_in(own)} for own in remarks.split("|")}
    assert found == {own: {topic} - {None} for own in found}


@pytest.mark.parametrize(
    ("remark", "read"),
    [
        ("Inversor; ambiente 70 °C", {"temperature": 70}),
        ("ambient 122°F", {"temperature": 50}),
        ("от -25 до +35°С", {"temperature": -25}),
        ("Água a 90 °C", {"temperature": None}),
        ("10 partidas/h", {"starts_per_hour": 10}),
        ("до 30 пусков в час", {"starts_per_hour": 30}),
        ("2 arranques por minuto", {"starts_per_hour": 120}),
        ("Balanceado G6.3", {"balance_grade": 6.3}),
        ("VFD up to 2100 rpm", {"max_speed": 2100, "inverter": True}),
        ("140F ambient", {"temperature": 60}),
        ("Кз=2,5; ресурс 100 тыс. ч", {"min_service_factor": 2.5, "life": 100_000}),
        ("Motor diesel", {"driver": "diesel"}),
    ],
)
def test_a_remark_sets_its_input(tmp_path, remark, read):
    drive = one(tmp_path, COUPLING | {"Type": "Jaw", "Remarks": remark}).readable
    assert {key: getattr(drive, key) for key in read} == read


def test_a_catalogue_that_can_check_it_stays_ok(tmp_path):
    result = one(tmp_path, COUPLING | {"Type": "Jaw", "Remarks": "45 starts per hour, 60 °C"})
    # Steady for 24 h is 1.25, and 31 to 60 starts are 1.3.
    assert (result.status, result.values["factor"]) == ("ok", pytest.approx(1.625))


def test_an_inverters_top_frequency_sets_the_highest_speed(tmp_path):
    motor = {"Speed": None, "Poles": 4, "Hz": 50, "Remarks": "Inversor, 20 a 70 Hz"}
    result = one(tmp_path, COUPLING | motor)
    assert (result.values["max_speed_rpm"], open_ids(result)) == (2100, [])


@pytest.mark.parametrize(
    ("row", "remark", "ids"),
    [
        (COUPLING, "Zona 1, montagem vertical", ["hazardous_area", "vertical"]),
        (COUPLING, "VFD", ["inverter"]),
        (COUPLING, "120 partidas/h", ["starts_per_hour"]),
        (COUPLING, "Lado de baixa", ["low_speed_side"]),
        (COUPLING, "Partida com carga", ["shocks"]),
        (COUPLING, "Torque de pico 2 kNm", ["unused_figure"]),
        (COUPLING | {"Peak torque (N·m)": 500}, "Torque de pico 2 kNm", ["unused_figure"]),
        (COUPLING | {"Peak torque (N·m)": 500}, "pico de 1 200 N.m", ["unused_figure"]),
        (COUPLING | {"Peak torque (N·m)": 500}, "peak 400 lb-ft", ["unused_figure"]),
        (COUPLING | {"Peak torque (N·m)": 500}, "peak 350 lb-ft; пик 0,5 кН·м; 50 kgf.m", []),
        (COUPLING | {"Peak torque (N·m)": 500}, "overload 300 %", ["unused_figure"]),
        (COUPLING | {"Peak torque (N·m)": 500}, "starting torque 2.5 x", []),
        (COUPLING, "repotenciado p/ 150 cv", ["unused_figure"]),
        (COUPLING, "absorbed power 24 kW", []),
        (COUPLING, "Gases a 350 °C", ["climate"]),
        (COUPLING | {"Type": "Gear"}, "with spacer", ["spacer"]),
        (COUPLING | {"Type": "Jaw"}, "ambient -40 to +50 °C", ["unused_figure"]),
        (COUPLING | {"Equipment": "Bomba centrífuga vertical"}, "", ["vertical"]),
        (COUPLING | {"ATEX": "Sim", "Inversor?": "Não"}, "", ["hazardous_area"]),
        (COUPLING, "Ambiente úmido; 1470 rpm", []),
        (COUPLING, "Axial float 10 mm reqd", ["unused_figure"]),
        (COUPLING, "Ambiente corrosivo", ["special_design"]),
        (COUPLING, "Partida con carga", ["shocks"]),
        (COUPLING, "Reversible", ["reversing"]),
        (COUPLING | {"Equipment": "Belt conveyor"}, "Reversible", []),
        (COUPLING | {"Service factor": 2}, "Reversible", []),
        (COUPLING, "Lado de alta", []),
        (COUPLING, "Возможно заклинивание", ["shocks"]),
        (COUPLING, "Montado entre redutor e tambor", ["low_speed_side"]),
        (COUPLING, "Исполнение ХЛ1", ["climate"]),
        (SHAFT | {"Ratio": 2, "Where": "High speed shaft"}, "", ["high_speed_side"]),
        (SHAFT | {"Ratio": 2, "Where": "Low speed shaft"}, "", []),
        (COUPLING | {"Прочее": "Перегрузка до 250%"}, "", ["unused_figure"]),
        (COUPLING, "Max. 0.5 mm parallel misalignment", ["unused_figure"]),
        (SHAFT, "Min. 4 in slip", ["unused_figure"]),
        (SHAFT, "fornecer contraflanges", ["companion_flanges"]),
        (SHAFT, "Com espaçador, balanceado", []),
    ],
)
def test_what_cannot_be_met_or_checked_is_for_review(tmp_path, row, remark, ids):
    result = one(tmp_path, row | {"Remarks": remark})
    assert (open_ids(result), result.status) == (ids, "review" if ids else "ok")
    assert set(ids) <= {point.id for point in result.points}


def test_two_shafts_to_a_stand_is_a_question_and_not_half_the_torque(tmp_path):
    row = SHAFT | {"Remarks": "2 cardans por gaiola"}
    result = one(tmp_path, row)
    assert (result.values["torque_nm"], open_ids(result)) == (
        pytest.approx(1432.39, abs=0.01),
        ["share"],
    )
    shared = one(tmp_path, row, overrides={"S-1": {"share": "60 %"}})
    assert (shared.values["torque_nm"], shared.status) == (pytest.approx(859.44, abs=0.01), "ok")


@pytest.mark.parametrize(
    ("cells", "key", "value"),
    [
        ({"Remarks": "8 h/dia"}, "hours_per_day", 24),
        ({"Remarks": "L10 5000 h"}, "life", 20_000),
        ({"Remarks": "L10 50.000 h"}, "life", 50_000),
        ({"Remarks": "5 starts/h", "Starts/h": 20}, "starts_per_hour", 20),
        ({"Remarks": "50 starts/h", "Starts/h": 20}, "starts_per_hour", 50),
        ({"Remarks": "reversing", "Type of load": "pulsating"}, "load", "reversing"),
    ],
)
def test_a_remark_never_lowers_a_load(tmp_path, cells, key, value):
    assert getattr(one(tmp_path, SHAFT | cells).drive, key) == value


@pytest.mark.parametrize(
    ("remark", "factor"), [("SF 1.15", 3), ("FS mín. 4,0", 4), ("Reversível", 5)]
)
def test_a_remark_only_raises_the_factor(tmp_path, remark, factor):
    assert one(tmp_path, SHAFT | {"Remarks": remark}).values["factor"] == pytest.approx(factor)


def test_an_override_wins_over_a_remark(tmp_path):
    row = COUPLING | {"Type": "Jaw", "Remarks": "ambiente 120 °C"}
    assert one(tmp_path, row).status == "no_fit"
    assert one(tmp_path, row, overrides={"K-1": {"temperature": 60}}).status == "ok"


def test_every_remark_is_printed_with_its_drive(tmp_path):
    documents = ("selection", "datasheet", "quotation", "questions")
    pages = built(tmp_path, drive(notes="Pintar de azul <RAL 5010>"), documents=documents)
    assert [
        name for (_, name), page in pages.items() if "azul <RAL 5010>" not in text_of(page)
    ] == []


def test_a_footer_counts_for_all_rows_and_a_heading_for_its_section(tmp_path):
    rows = (
        COUPLING,
        {"Tag": "Solvent plant, zone 1"},
        COUPLING | {"Tag": "K-2"},
        {"Tag": "Water plant"},
        COUPLING | {"Tag": "K-3", "Speed": "", "Poles": 4},
        {"Tag": "Note: all motors 50 Hz, minimum service factor 2.5"},
    )
    results = tender(tmp_path, *rows).drives
    assert [open_ids(own) for own in results] == [[], ["hazardous_area"], []]
    assert [own.values["factor"] for own in results] == pytest.approx([2.5 * 1.12] * 3)
    assert results[2].values["speed_rpm"] == 1455


def test_two_columns_of_remarks_are_joined(tmp_path):
    result = one(tmp_path, COUPLING | {"Remarks": "azul", "Observações": "zona 2"})
    assert (result.drive.notes, open_ids(result)) == ("azul; zona 2", ["hazardous_area"])
