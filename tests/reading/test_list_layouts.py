"""Lists whose layout or formatting says something: it is read, or named in a message."""

import json
import shutil
import zipfile
from decimal import Decimal

import openpyxl
import pytest
import yaml
from openpyxl.styles import Font

import reportgen
from reportgen.project.drive import InvalidDrive
from reportgen.reading.files.yaml_nodes import read_yaml
from reportgen.web.live.listing import listing_of
from tests.project.test_drive_lists import HEADER, ROW, as_csv, as_xlsx
from tests.project.test_project_files import INPUTS, is_clean, notes, results
from tests.support import errors

LISTS = INPUTS / "lists"
CV = 0.73549875


def drives(path):
    return reportgen.load(path).drives


def tags(path):
    return [result.tag for result in results(path)]


def faults(drive):
    assert isinstance(drive, InvalidDrive)
    return errors(drive)


def around(folder, name, more=""):
    """A project for one of the sample lists, or for a list that is in the folder."""
    if (LISTS / name).exists():
        shutil.copy(LISTS / name, folder)
    (folder / "project.yaml").write_text(f"number: T\ndrives: {name}\n{more}\n", "utf-8")
    return folder / "project.yaml"


@pytest.fixture
def csv(tmp_path):
    def save(*lines, name="list.csv"):
        (tmp_path / name).write_text("\n".join(lines) + "\n", "utf-8")
        return tmp_path / name

    return save


@pytest.fixture
def xlsx(tmp_path):
    return lambda *arguments: as_xlsx(tmp_path / "list.xlsx", *arguments)


def formatted(cell, code):
    return lambda sheet: setattr(sheet[cell], "number_format", code)


def struck(*cells):
    def change(sheet):
        for cell in cells:
            sheet[cell].font = Font(strike=True)

    return change


def test_a_header_of_two_rows():
    (result,) = results(LISTS / "two-row-header.xlsx")
    # 75 kW at 1480 / 20 rpm
    assert (result.tag, result.size, round(result.values["torque_nm"])) == ("CV-1", "R 198.8", 9678)
    assert result.drive.quantity == 4


@pytest.mark.parametrize(
    "head",
    [
        ["Tag;Motor;;Length;;Qty", ";Power (kW);Speed;min;max;"],
        ["Tag;Motor;;Length;;Qty", ";Power;Speed;min;max;", ";kW;rpm;mm;mm;pcs"],
        ["Tender 7", "Tag;Potência;Rotação;Comprimento (mm);;Quant.", ";(kW);;mín.;máx.;"],
        [
            "Поз.;Двигатель;;Длина, мм;;Кол-во, шт.",
            ";Мощность, кВт;n, об/мин;мин.;макс.;",
            "1;2;3;4;5;6",
        ],
        ["Tag;Motor;;Min. length;Length (mm, max);Qty (pcs)", ";kW;rpm;;;"],
    ],
    ids=range(5),
)
def test_stacked_headers_without_their_merges(csv, head):
    (drive,) = drives(csv(*head, "A;75;1480;1200;1250;4"))
    assert (drive.tag, drive.power, drive.speed, drive.quantity) == ("A", 75, 1480, 4)
    assert (drive.length_min, drive.length_max) == (1200, 1250)


def test_the_speed_of_the_output_is_not_the_motor_s(csv):
    path = csv("Tag;Motor;;Output;", ";Power (kW);Speed;Speed;Angle", "A;75;1480;74;5")
    assert drives(path)[0].speed == 1480
    assert "ignored: Output Speed" in notes(path)


def test_two_units_for_one_column_are_refused(csv):
    with pytest.raises(reportgen.InputError, match=r"cell B2.*another unit, `cv`"):
        drives(csv("Tag;Power (kW);Speed", ";cv;rpm", "A;75;1480"))


def test_a_second_table_has_its_own_columns(csv):
    path = csv(
        "Tag;Power (kW);Speed", "P-1;75;1480", "Fans", "Tag;Speed;Power (cv);Qty", "V-1;990;100;2"
    )
    assert [(d.power, d.speed) for d in drives(path)] == [
        (75, 1480),
        (pytest.approx(100 * CV), 990),
    ]


def test_a_header_repeated_without_its_units_keeps_them(csv):
    path = csv("Tag;Power;Length", ";kW;m", "A;75;1,5", "Tag;Power;Length", "B;30;2")
    assert [(drive.power, drive.length) for drive in drives(path)] == [(75, 1500), (30, 2000)]


def test_a_unit_in_a_format():
    assert [result.size for result in results(LISTS / "unit-in-format.xlsx")] == [
        "S 120.2",
        "S 150.5",
    ]


@pytest.mark.parametrize(
    ("value", "code", "kilowatts"),
    [
        (100, "0\\ \\c\\v", 100 * CV),
        (100, 'General" л.с."', 100 * CV),
        (2, '"MW "0', 2000),
        (75000, '#,##0," kW"', 75),
        (75, '[Blue]#,##0.00_);[Red]\\(#,##0.00\\);"-"', 75),
        (75, "[$R$-416] #,##0.00", 75),
    ],
)
def test_formats_of_a_power(xlsx, value, code, kilowatts):
    (drive,) = drives(xlsx([HEADER, ["P", value, *ROW[2:]]], formatted("B2", code)))
    assert drive.power == pytest.approx(kilowatts)


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ('0" kVA"', "`kVA` is not a unit"),
        ("0.0,", "shows another number"),
        ('0"x"0', "another number"),
    ],
)
def test_a_format_that_is_not_understood_is_refused(xlsx, code, message):
    assert message in faults(*drives(xlsx([HEADER, ROW], formatted("B2", code))))


def test_a_currency_in_a_format(tmp_path):
    with pytest.raises(reportgen.InputError, match=r"cell G2.*currency is BRL"):
        drives(around(tmp_path, "currency-in-format.xlsx", "currency: BRL"))
    (drive,) = drives(around(tmp_path, "currency-in-format.xlsx", "currency: USD"))
    assert drive.price.amount == 1000


@pytest.mark.parametrize(
    ("code", "currency"),
    [
        ('_-"R$"\\ * #,##0.00_-;\\-"R$"\\ * #,##0.00_-;_-"R$"\\ * "-"??_-;_-@_-', "BRL"),
        ("#,##0.00\\ [$€-407]", "EUR"),
        ('#,##0.00"р."', "RUB"),
        ("[$$-409]#,##0.00", "$"),
        ("[$-409]#,##0.00", ""),
    ],
)
def test_formats_of_a_price(xlsx, code, currency):
    (drive,) = drives(xlsx([[*HEADER, "price"], [*ROW, 1480.5]], formatted("G2", code)))
    assert (drive.price.amount, drive.price.currency) == (Decimal("1480.5"), currency)


def test_formulas_that_were_never_calculated():
    (result,) = results(LISTS / "uncalculated.xlsx")
    assert result.status == "invalid"
    assert all(f"cell {cell}: " in errors(result) for cell in ("E2", "G2"))


def test_struck_rows_and_figures():
    path = LISTS / "struck-out.xlsx"
    assert [(drive.tag, drive.power) for drive in drives(path)] == [("P-1", 75), ("P-3", 75)]
    assert "row 3: P-2: The row is struck out" in notes(path)
    assert "cell B4: power = 75: `55` is struck out" in notes(path)


def test_a_struck_cell_column_and_cancelled_row(xlsx):
    rows = [
        ["tag", "power (kW)", "ratio", "qty", "notes"],
        ["A", 1, 20],
        ["B", 1, 1, 1, "cancelled"],
        ["C", 1, 2, 9],
    ]
    path = xlsx(rows, struck("D1", "C2", "A3", "B3", "C3", "D3"))
    first, last = drives(path)
    assert "cell C2: ratio: The value is struck out" in faults(first)
    assert (last.tag, last.quantity) == ("C", 1)
    assert "ignored: qty" in notes(path)


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_each_format_shows_the_same(suffix):
    """One workbook, as LibreOffice saves it."""
    path = LISTS / f"libreoffice.{suffix}"
    plain, in_format, partly, formula, error, time, padded, footnote, *others = drives(path)
    assert (plain.ratio, plain.efficiency, plain.notes) == (2, 0.95, "north\nhall")
    assert (in_format.power, in_format.quantity, in_format.price.currency) == (250, 2, "USD")
    assert (partly.power, formula.power, padded.tag) == (75, 75, "P-007")
    assert "cell B9: power = #DIV/0!" in faults(error)
    assert "made a date or a time" in faults(time)
    assert "75¹" in faults(footnote)
    assert [drive.power for drive in others] == [1500, 750, pytest.approx(100 * CV)]
    said = notes(path)
    for note in (
        "row 5: struck: The row is struck",
        "row 7: The row is hidden",
        "same: Ratio",
        "`Old`: It is hidden",
    ):
        assert note in said


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_workbook_is_known_by_its_content_and_refused_if_cut_short(tmp_path, suffix):
    data = (LISTS / f"libreoffice.{suffix}").read_bytes()
    (tmp_path / "renamed.xls").write_bytes(data)
    assert len(drives(tmp_path / "renamed.xls")) == 11
    (tmp_path / "cut.xls").write_bytes(data[:3000])
    with pytest.raises(reportgen.InputError, match="no readable workbook"):
        drives(tmp_path / "cut.xls")


def test_an_ods_row_repeated_a_billion_times_is_refused(tmp_path):
    def row(repeats, *texts):
        cells = "".join(f"<table-cell><p>{text}</p></table-cell>" for text in texts)
        return f'<table-row number-rows-repeated="{repeats}">{cells}</table-row>'

    rows = row(1, "power", "speed") + row(10**9) + row(10**9, 1, 1)
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("content.xml", f'<table name="A">{rows}</table>')
    with pytest.raises(reportgen.InputError, match="limit of 5"):
        drives(tmp_path / "a.ods")


@pytest.mark.parametrize("name", ["strict.xlsx", "empty-fill.xlsx"])
def test_workbooks_in_strict_xml_or_with_odd_styles(name):
    assert [is_clean(result) for result in results(LISTS / name)] == [True, True]


def test_all_sheets_with_a_list_are_read():
    assert tags(LISTS / "two-sheets.xlsx") == tags(LISTS / "cover-sheet.xlsx") == ["P-1", "P-2"]
    assert "sheet `Cover`: No list was found" in notes(LISTS / "cover-sheet.xlsx")


def test_a_project_picks_sheets(tmp_path):
    path = around(tmp_path, "two-sheets.xlsx", "sheet: area 2")
    assert tags(path) == ["P-2"]
    assert "sheet `Drives`: `sheet:` does not name it" in notes(path)
    assert tags(around(tmp_path, "libreoffice.ods", "sheet: [Area 2, Old]")) == ["Area 2", "Old"]
    with pytest.raises(reportgen.InputError, match=r"line 3: sheet = Drivs.*mean `Drives`"):
        drives(around(tmp_path, "two-sheets.xlsx", "sheet: Drivs"))


def more_sheets(*sheets):
    def change(first):
        for number, rows in enumerate(sheets):
            sheet = first.parent.create_sheet(f"More {number}")
            for row in rows:
                sheet.append(row)

    return change


def test_a_tag_on_two_sheets_names_both(xlsx):
    _, second = drives(xlsx([HEADER, ROW], more_sheets([HEADER, ROW])))
    assert "sheet `More 0`, row 2, cell A2: tag = P-101: Row 2 of the sheet `List`" in faults(
        second
    )


def test_other_sheets_may_be_summaries_or_past_the_limits(xlsx):
    others = more_sheets([["tag", "qty", "price"], ["P-101", 1, 9]], [list(range(200))])
    assert tags(xlsx([HEADER, ROW], others)) == ["P-101"]


def test_the_limit_of_rows_holds_across_sheets(xlsx):
    rows = [["power (kW)", "speed"], *[[1, 1]] * 2501]
    with pytest.raises(reportgen.InputError, match="limit of 5"):
        drives(xlsx(rows, more_sheets(rows)))


@pytest.mark.parametrize(
    "text",
    [
        "drives: [" + "{}," * 100_000 + "]",
        "drives: [&a {}," + "*a," * 5000 + "]",
        "drives: [{}]\nprice_list: [" + "{}," * 5001 + "]",
    ],
    ids=range(3),
)
def test_yaml_has_the_same_limit(csv, text):
    with pytest.raises(reportgen.InputError, match="limit of 5") as refusal:
        drives(csv("number: T", text, name="a.yaml"))
    assert len(refusal.value.problems) == 1


def test_a_merged_quantity_counts_for_each_row_and_a_note_asks():
    path = LISTS / "merged-quantity.xlsx"
    assert [drive.quantity for drive in drives(path)] == [2, 2]
    assert "cell G2: quantity = 2: The cell is merged down to row 3" in notes(path)


def test_carriage_returns(xlsx):
    assert drives(LISTS / "carriage-return.xlsx")[0].description == "Feed pump north hall"
    assert is_clean(*results(xlsx([["tag", "Power_x000D_\n(kW)", *HEADER[2:]], ROW])))


def test_numbers_on_two_lines_of_a_cell_are_not_joined(xlsx):
    assert "several numbers" in faults(*drives(xlsx([HEADER, ["P", "75\n110", *ROW[2:]]])))


def test_short_headers():
    path = LISTS / "short-headers.xlsx"
    (drive,) = drives(path)
    assert (drive.power, drive.speed, drive.machine) == (pytest.approx(10 * CV), 1750, "fan")
    assert (drive.quantity, drive.service_factor, drive.shaft_in, drive.notes) == (3, 1.5, 38, "x")
    assert (drive.item, drive.poles) == ("1", 4)


@pytest.mark.parametrize(
    "header",
    [
        "Pos.;kW;RPM;S.F.;Motor shaft dia. (mm);Q'ty",
        "TAG;Pot. (kW);Rot. nominal (rpm);F.S.;Diâm. eixo do motor;Qtde.",
        "Tag;Potencia nominal [kW];Vel. (r/min);F. serv.;Ø eje motor, mm;Cant.",
        "№ поз.;N, кВт;n, мин-1;Сервис-фактор;Диаметр вала двигателя, мм;Кол., шт",
    ],
    ids=["en", "pt", "es", "ru"],
)
def test_abbreviations(csv, header):
    (drive,) = drives(csv(header, "A;75;1480;2;60;3"))
    figures = (drive.power, drive.speed, drive.service_factor, drive.shaft_in, drive.quantity)
    assert (drive.tag, *figures) == ("A", 75, 1480, 2, 60, 3)


def test_a_loose_header_gives_way_to_a_full_one(csv):
    path = csv("Pos.;Tag;HP;Power (kW)", "1;A;100;75")
    assert [(drive.tag, drive.power) for drive in drives(path)] == [("A", 75)]
    assert "ignored: Pos., HP" in notes(path)


def test_pieces(csv):
    assert [(r.status, r.drive.quantity) for r in results(LISTS / "pieces.xlsx")] == [("ok", 2)]
    counts = ("2 pç", "2 шт.", "2pcs", "2 unidades", "2 pzas")
    assert [d.quantity for d in drives(csv("speed;qty", *(f"1;{c}" for c in counts)))] == [2] * 5
    assert "plain number" in faults(*drives(csv("speed;qty", "1;2 pairs")))


def test_a_range_of_lengths():
    (result,) = results(LISTS / "length-min-max.xlsx")
    assert (result.status, result.drive.length_min, result.drive.length_max) == ("ok", 1200, 1250)


def test_headings_footers_and_column_numbers_are_no_drives():
    assert tags(LISTS / "section-headings.xlsx") == ["P-1", "P-2"]
    said = notes(LISTS / "section-headings.xlsx")
    assert all(f"{text}: The row is no entry" in said for text in ("Area 100", "Area 200", "IE3"))
    assert tags(LISTS / "column-numbers.xlsx") == ["Н-1"]
    assert "row 2" in notes(LISTS / "column-numbers.xlsx")


def test_a_lone_tag_is_still_a_drive(csv):
    rest = ["PUMPS", "P-102", "Итого по участку,75", "Prepared by:,J. Silva"]
    found = results(csv(as_csv([HEADER, ROW]), *rest))
    assert [(result.tag, result.status) for result in found] == [
        ("P-101", "ok"),
        ("P-102", "invalid"),
    ]


@pytest.mark.parametrize("mark", ['"', "〃", "-//-", "—»—", "Idem", "ídem", "то же", "ditto"])
def test_a_ditto_mark_gives_the_value_above(xlsx, mark):
    rows = [[*HEADER, "description"], [*ROW, "Pump"], *([tag, *[mark] * 6] for tag in "BC")]
    path = xlsx(rows)
    assert [(is_clean(r), r.drive.description) for r in results(path)] == [(True, "Pump")] * 3
    assert "cell B4: power = 75: The ditto mark was read" in notes(path)


def test_a_ditto_mark_below_nothing_or_below_a_skipped_row_is_refused(xlsx):
    rows = [["tag", "speed"], ["A", "idem"], ["B", 10], ["C", 20], ["D", "idem"]]
    first, _, last = drives(xlsx(rows, struck("A4", "B4")))
    assert all("no value above" in faults(drive) for drive in (first, last))


def test_what_stands_outside_the_table_is_named(xlsx):
    path = xlsx([["Tender 7"], [], [None, *HEADER], ["old", *ROW, None, "urgent"]])
    assert is_clean(*results(path))
    assert "above the header and were not read as entries: 1." in notes(path)
    assert "no header and were ignored: A, I." in notes(path)


def test_a_hidden_column_gives_way_to_a_visible_one(xlsx):
    def hide(sheet):
        sheet.column_dimensions["A"].hidden = True

    path = xlsx([["Potência (cv)", *HEADER], [5, *ROW]], hide)
    assert is_clean(*results(path))
    assert "ignored: Potência (cv)" in notes(path)


def priced(folder, name, currency="EUR"):
    (folder / "list.csv").write_text(as_csv([HEADER, ROW]))
    return around(folder, "list.csv", f"currency: {currency}\nprice_list: {name}")


def test_a_currency_in_the_header_of_a_price_list(tmp_path):
    name = "prices-with-currency.csv"
    shutil.copy(LISTS / name, tmp_path)
    (row,) = reportgen.load(priced(tmp_path, name)).header.price_list
    assert (row.size, row.price.amount) == ("S 120.2", 1480)
    with pytest.raises(reportgen.InputError, match=f"{name}, row 2, cell C2.*currency is BRL"):
        reportgen.load(priced(tmp_path, name, "BRL"))


@pytest.mark.parametrize(
    ("head", "currency"),
    [
        ("Tamanho;Preço unit. R$", "BRL"),
        ("Типоразмер;Цена за шт., руб.", "RUB"),
        ("Tamaño;Precio (US$)", "USD"),
        ("size;price_eur", "EUR"),
        ("Size;Price\n;€", "EUR"),
    ],
)
def test_headers_of_prices(tmp_path, csv, head, currency):
    csv(head, "S 120.2;1480", name="prices.csv")
    (row,) = reportgen.load(priced(tmp_path, "prices.csv", currency)).header.price_list
    assert (row.price.amount, row.price.currency) == (1480, currency)


def test_a_price_list_without_prices_is_refused(tmp_path, csv):
    csv("catalog;size;Цена, тыс. руб.", "voith;S 120.2;148", name="prices.csv")
    with pytest.raises(reportgen.InputError, match=r"prices\.csv: No header row"):
        reportgen.load(priced(tmp_path, "prices.csv"))


def test_json_names_each_file_but_the_project_and_no_folder(tmp_path, csv):
    csv("size,price,stock", "S 120.2,1480,3", name="prices.csv")
    csv("name: Works #3", name="brand.yaml")
    path = priced(tmp_path, "prices.csv\nbrand: brand.yaml\ntitle: Line #2")
    messages = json.loads(reportgen.to_json(reportgen.select(reportgen.load(path))))["messages"]
    places = [message.partition(":")[0] for message in messages]
    assert places == ["prices.csv, row 1", "brand.yaml, line 1", "line 6"]


def test_a_workbook_that_has_only_its_list_needs_no_other_note(tmp_path):
    book = openpyxl.Workbook()
    book.create_sheet("Empty")
    for row in (HEADER, ROW):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    assert notes(tmp_path / "a.xlsx").endswith("a.xlsx: The sheet `Sheet` was read.")


@pytest.mark.parametrize(
    "head",
    [
        "Tag;Power (kW);Length (m)\nTag;Potência;Comprimento",
        "Tag;Power;Length\nTag;Potência (kW);Comprimento (m)",
        "Tag;Power / Potência (kW);Length (m) / Comprimento",
        'Tag;"Power (kW)\nМощность (кВт)";"Length\nДлина (м)"',
        "Tag;Power（kW）;Length（m）",
    ],
    ids=range(5),
)
def test_headers_in_two_languages_and_with_wide_brackets(csv, head):
    assert [(d.power, d.length) for d in drives(csv(head, "A;75;2"))] == [(75, 2000)]


def test_the_page_lists_the_columns_of_the_picked_sheets(tmp_path):
    path = around(tmp_path, "libreoffice.xls", "sheet: Area 2")
    listing = listing_of(yaml.safe_load(path.read_text("utf-8")), read_yaml(path, []), path)
    shown = [(column.header, column.key, column.unit) for column in listing.columns]
    assert shown == [("Tag", "tag", ""), ("Potência (cv)", "power", "cv"), ("Rotação", "speed", "")]
