"""Every machine with every family: by its table, by a borrowed class, or as a question."""

import shutil

import pytest

from reportgen.project.machines.library import LIBRARY
from tests.support import ROOT, drive, errors, select, select_all, words
from tests.tenders.support import COUPLING, SHAFT, asked, one, open_ids, tender

# Teteflex has Ts = 1 up to 8 hours a day, so that F is R.
ELASTIC = {"power": "3 kW", "speed": 1470, "hours_per_day": 8, "shaft_in": 28}


@pytest.mark.parametrize(
    ("machine", "voith", "teteflex", "uniflex"),
    [
        ("gear_pump", 1.8, 1.4, 1.4),
        ("screw_conveyor", 3, 1.8, 1.8),
        ("jaw_crusher", 5, 3.0, None),
        ("bucket_elevator", 3, 1.4, 1.4),
        ("induced_draught_fan", 3, 1.4, 1.4),
        ("boiler_feed_pump", 1.3, 1.2, 1.2),
        ("light_section_rolling_mill", 1.8, 1.8, 1.8),
        ("single_cylinder_piston_pump", 3, 3.0, None),
        ("roughing_stand", 5, None, None),
        ("crane_travel", None, 1.8, 1.8),
    ],
)
def test_the_own_table_wins_and_any_other_machine_borrows_a_class(
    machine, voith, teteflex, uniflex
):
    results = select_all(
        drive(machine=machine),
        *(ELASTIC | {"machine": machine, "catalog": name} for name in ("teteflex", "uniflex")),
    )
    factors = [result.values.get("factor") for result in results]
    assert factors == pytest.approx([voith, teteflex, uniflex])


def test_a_borrowed_class_is_printed_as_our_assumption():
    result = select(drive(machine="Rosca transportadora 2"))
    assert (result.status, result.machine) == ("ok", "screw_conveyor")
    assert "“Rosca transportadora 2” was read as: Screw conveyor." in words(result.assumptions)
    assert "not in the maker's table; we assume severe shocks." in words(result.assumptions)


@pytest.mark.parametrize("catalog", ["teteflex", "renold_disc", "inec"])
def test_every_machine_is_sized_or_asked_about(catalog):
    keys = drive(power="3 kW") if catalog == "inec" else ELASTIC
    results = select_all(*(keys | {"tag": k, "machine": k, "catalog": catalog} for k in LIBRARY))
    for result in results:
        is_asked = [point.key for point in result.points if point.stops_sizing] == [
            "service_factor"
        ]
        assert result.orderable != is_asked, result.tag


def test_several_readings_are_sized_for_the_heaviest_and_for_review(tmp_path):
    result = one(tmp_path, SHAFT | {"Equipment": "Compressor de ar"})
    assert (result.machine, result.values["factor"]) == ("single_cylinder_compressor", 3)
    assert (result.status, open_ids(result)) == ("review", ["machine"])


def test_a_reading_that_the_maker_wants_referred_counts_by_its_class(tmp_path):
    result = one(tmp_path, COUPLING | {"Equipment": "Piston pump", "Type": "Jaw coupling"})
    assert (result.values["factor"], result.status) == (2, "review")


@pytest.mark.parametrize("name", ["Pump", "Teleporter"])
def test_beside_a_factor_the_name_need_not_be_clear(tmp_path, name):
    result = one(tmp_path, SHAFT | {"Equipment": name, "Service factor": 2})
    assert (result.status, result.values["factor"], result.machine) == ("ok", 2, None)


def test_an_unknown_name_is_one_question_and_gets_no_proposal(tmp_path):
    names = {"A": "Compactor 1", "B": "COMPACTOR CP-02"}
    selection = tender(tmp_path, *(SHAFT | {"Tag": t, "Equipment": n} for t, n in names.items()))
    assert asked(selection) == [("machine", ("A", "B"))]
    assert "compressor" not in errors(selection.drives[0]).lower()


def test_the_description_stands_in_for_a_lacking_machine(tmp_path):
    result = one(tmp_path, SHAFT | {"Equipment": None, "Наименование": "Дымосос котла №3"})
    assert (result.machine, result.values["factor"]) == ("induced_draught_fan", 3)


def test_a_type_that_names_no_part_is_read_with_the_machine(tmp_path):
    result = one(tmp_path, SHAFT | {"Equipment": "Water pump 2", "Type": "Triplex"})
    assert (result.catalog, result.machine) == ("voith", "multi_cylinder_piston_pump")


def test_a_name_in_an_own_table_wins_over_ours(tmp_path):
    table = shutil.copytree(ROOT / "catalogs/uniflex", tmp_path / "mine") / "factor_r.csv"
    table.write_text(
        table.read_text("utf-8") + "britador,2.4,,,table\nbomba,1.3,,,table\n", "utf-8"
    )
    drives = (ELASTIC | {"tag": n, "catalog": "mine", "machine": n} for n in ("Britador", "Bomba"))
    results = select_all(*drives, catalogs=str(tmp_path))
    assert [(own.values["factor"], own.status) for own in results] == [(2.4, "ok"), (1.3, "ok")]


def test_another_make_borrows_no_less_than_it_gives_a_like_machine(tmp_path):
    folder = shutil.copytree(ROOT / "catalogs/uniflex", tmp_path / "mine")
    for name, old, new in (
        ("catalog.yaml", "name: Uniflex", "name: Mine"),
        ("factor_r.csv", "mixer,1.6", "mixer,2.5"),
    ):
        (folder / name).write_text((folder / name).read_text("utf-8").replace(old, new), "utf-8")
    keys = ELASTIC | {"catalog": "mine", "machine": "agitator"}
    assert select_all(keys, catalogs=str(tmp_path))[0].values["factor"] == 2.5


def test_the_default_machine_stands_in_for_an_unknown_name_under_review(tmp_path):
    """Such a list was sized before its column `Equipment` was understood."""
    row, defaults = SHAFT | {"Equipment": "Line 3 north"}, {"machine": "centrifugal_pump"}
    result = one(tmp_path, row, defaults=defaults)
    assert (result.status, result.machine) == ("review", "centrifugal_pump")
    assert [(point.id, point.key) for point in result.points] == [("machine", "machine")]
    assert one(tmp_path, row, defaults=defaults | {"accepted": "machine"}).status == "ok"
    assert one(tmp_path, row | {"Service factor": 2}, defaults=defaults).status == "ok"


@pytest.mark.parametrize(("hours", "factor"), [(2, 2.5), (8, 2.5), (24, 2.8)])
def test_a_makers_allowance_stops_at_the_least_factor(tmp_path, hours, factor):
    """Teteflex multiplies by 0.9, 1 and 1.12 for these hours."""
    result = one(tmp_path, COUPLING, defaults={"min_service_factor": 2.5, "hours_per_day": hours})
    assert result.values["factor"] == pytest.approx(factor)
