"""A machine's name as a plant writes it. The expected readings are model-labelled."""

import pytest

from reportgen.core.language import language
from reportgen.project.machines.lexicon import lexicon
from reportgen.project.machines.library import LIBRARY, MACHINES
from reportgen.project.machines.names import machines_in
from reportgen.project.machines.patterns import patterns
from reportgen.selection.library import built_in
from tests.support import LANGUAGES, run

CLASSES = ["steady", "medium", "heavy"]
PISTON_PUMPS = ("multi_cylinder_piston_pump", "single_cylinder_piston_pump")
ONE_READING = {
    "centrifugal_pump": "Bomba centrífuga de água bruta|BOMBAS CENTRIFUGAS|Насос центробежный дробилки|bonba centrifuga|Bba. centrif.|Centrifugal pmup|centrifugal_pmp|Нacoc цeнтpoбeжный",
    "water_pump": "Cooling water pump A|Насосы сетевые СЭ-1250|Motobomba de incêndio|Cooling tower pump",
    "conveyor_uniform_load": "Correia transportadora TC-02|Конвейер ленточный КЛ-2|Faja transportadora|Conveyor belt|Transp. correia|Conveyer, belt|Belt conveyor to vibrating screen|Tambor do transportador de correia|Correia transportadora não reversível",
    "heavy_belt_conveyor": "Correia transportadora reversível|Heavy-duty belt conveyor 7",
    "screw_conveyor": "Rosca transportadora|Шнек|Transportador sinfín",
    "induced_draught_fan": "Дымосос котла №3|Печной дымосос|ID fan, boiler 2|Ventilador de tiro inducido caldera 2",
    "fan": "Ventilador do britador|Crusher fan|Fan, crusher 2|Fan of the jaw crusher|Вентилятор щековой дробилки|Forno 2 - ventilador|Ventilaodr|Ventilador do compressor de pistão",
    "multi_cylinder_piston_pump": "Triplex mud pump|Bomba de pistão de 3 cilindros",
    "lobe_blower": "Газодувка ротационная",
    "vacuum_pump": "Вакуумнасос водокольцевой",
    "screw_pump": "Pump (screw)",
    "screw_compressor": "Винтовой компрессор|Compressor, screw",
    "vibrating_screen": "Виброгрохот|Banana screen exciter|Zaranda vibratoria 2",
    "roughing_stand": "Laminador - gaiola de desbaste|Roughing mill stand",
    "reversing_main_roller_table": "Mesa de rolos reversível|Рольганг реверсивный",
    "suction_roll": "Máquina de papel - rolo de sucção",
    "crane_travel": "Ponte rolante - translação|Механизм передвижения крана №2",
    "ball_mill": "Acionamento do moinho de bolas|Мельница шаровая МШЦ-3600|Ball mill #2",
    "rubber_mixer": "Banbury mixer|Misturador Banbury",
    "saw": "Ленточная пила",
}


@pytest.mark.parametrize(("key", "names"), ONE_READING.items())
def test_a_name_with_one_reading(key, names):
    assert {name: machines_in(name) for name in names.split("|")} == dict.fromkeys(
        names.split("|"), (key,)
    )


@pytest.mark.parametrize(
    "name", ["Bomba de pistão", "Bomba de água de pistão", "Pump, reciprocating", "Насос поршневой"]
)
def test_a_word_that_changes_the_class_is_not_passed_over(name):
    assert machines_in(name) == PISTON_PUMPS


def test_such_a_word_adds_a_heavier_reading_where_it_names_no_kind():
    assert machines_in("Bomba centrífuga reversível") == ("centrifugal_pump", "other_medium")
    assert machines_in("Vibrating dryer") == ("rotary_dryer", "other_heavy")


@pytest.mark.parametrize(
    "name",
    [
        *("Bomba", "Bomba da centrífuga", "Pump for centrifugal compressor"),
        *("Centrifugal compressor lube oil pump", "Bomba de água de aríete"),
    ],
)
def test_no_other_machines_word_makes_a_pump_centrifugal(name):
    assert {"centrifugal_pump", "multi_cylinder_piston_pump"} <= set(machines_in(name))


@pytest.mark.parametrize(
    "name",
    ["Miner", "Compactor", "Descargador", "Descarregador", "Teleporter", "Brita", "Compactador, britador 2", "Caldeira", "P-101", "Pump wobbler", "Uplotnitel do ventilador", "", "№ 3"],
)  # fmt: skip
def test_what_is_not_understood_has_no_reading(name):
    assert machines_in(name) == ()


@pytest.mark.parametrize("code", LANGUAGES)
def test_each_printed_name_is_one_machine(code):
    assert 195 <= len(LIBRARY) <= 230
    named = {key: machines_in(language(code).text(name)) for key, name in MACHINES.names.items()}
    assert named == {key: (key,) for key in LIBRARY}


def test_the_tables_agree_with_one_another():
    rules = [rule for own in patterns().values() for rule in own]
    meanings = {own for terms in lexicon().spelt.values() for t in terms for own in t.meanings}
    assert {key for rule in rules for key in rule.machines} <= LIBRARY.keys()
    assert {own.lstrip("@") for rule in rules for one in rule.needs for own in one} <= meanings
    assert patterns().keys() <= meanings
    others = {key for own in LIBRARY.values() for key in (*own.counts_as, own.if_reversing)}
    assert others - {""} <= LIBRARY.keys()
    assert [words for words in lexicon().spelt if not lexicon().at_start(words)] == []


def test_no_class_is_lighter_than_renolds():
    for row in built_in()["renold_jaw"].machines.rows:
        for key in row.keys:
            if (ours := LIBRARY[key].load_class) and "load_class" in row.values:
                assert CLASSES.index(ours) >= CLASSES.index(row.values["load_class"]), key


def test_the_command_shows_the_readings_in_the_users_language():
    done = run("machines", "ID fan, boiler 2", "Teleporter", "--lang", "ru")
    assert done.returncode == 1
    assert "induced_draught_fan  Дымосос" in done.stdout
    assert len(run("machines").stdout.splitlines()) == len(LIBRARY) + 1


def test_a_word_that_is_only_like_ours_can_only_make_it_heavier():
    assert machines_in("Slurty pump") == machines_in("Qwerty pump")
    assert "single_cylinder_piston_pump" in machines_in("Bomba de pistam")
    assert "slurry_pump" not in machines_in("Пусковой маслонасос турбины")


def test_a_russian_term_in_either_order():
    assert machines_in("Станок шлифовальный") == ("machine_tool",)
    assert machines_in("Машина листогибочная №2") == ("bending_machine",)
