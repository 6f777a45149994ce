"""A stray quotation mark swallows no row and no cell, and a cell may still hold several lines."""

import csv
import io
import random

import pytest

import reportgen
from reportgen.reading.files.csv_rows import CsvFile
from tests.support import ROOT, write_project

HEADER = "Tag,Description,Power (kW),Speed,Length,Notes\n"


def rows_of(tmp_path, text):
    (tmp_path / "a.csv").write_bytes(text.encode())
    return [cells for _, cells in CsvFile.open(tmp_path / "a.csv", 10, []).rows()]


def test_a_list_with_an_open_quote_is_refused_at_its_row():
    with pytest.raises(reportgen.InputError, match=r"row 2: .* not closed"):
        reportgen.load(ROOT / "tests/inputs/logs/open-quote.csv")


def test_so_is_a_price_list(tmp_path):
    (tmp_path / "prices.csv").write_text('size,price\n"S 120.2,1480\nS 150.5",2000\n')
    with pytest.raises(reportgen.InputError, match=r"prices.csv, row 2: .* not closed"):
        reportgen.load(write_project(tmp_path, price_list="prices.csv", currency="EUR"))


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("separator", [",", ";", "\t", ", "])
@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ('A,fan,75,1780,1200,"spare', "not closed"),
        ('A,fan,75,1780,1200,"spare\nB,fan,75,1780,1200,shaft 2"\n', "not closed"),
        ('A,fan,75,1780,1200,"spare\nB,pipe 2",75,1780,1200,\n', "not closed"),
        ('A,fan,75,1780,1200,"spare\n"B",fan,75,1780,1200,\n', "not closed"),
        ('A,"fan,75,1780,1200,\nB,"big fan",75,1780,1200,\n', "not closed"),
        ('"Area 1\nB,fan,75,1780,50",\n', "not closed"),
        ('A,",75,1780,1200,\nB,",75,1780,1200,\n', "stands alone"),
        ('A,fan,75,1780,1200,"\nB,fan,75,1780,1200,"\n', "stands alone"),
        ('A,",75,1780,1200,\nB,fan,75,1780,1200,\n', "stands alone"),
        ('A,",",1780,1200,\n', "stands alone"),
        ('A,",75,1780,50",\n', "stands alone"),
    ],
)
def test_a_stray_mark_is_refused_at_its_row(tmp_path, rows, message, separator, line_end):
    text = (HEADER + "Z,fan,75,1780,1200,\n" + rows).replace(",", separator)
    with pytest.raises(reportgen.InputError, match=f"row 3: .*{message}"):
        rows_of(tmp_path, text.replace("\n", line_end))


def test_inch_marks_are_text(tmp_path):
    rows = rows_of(tmp_path, HEADER + 'A,2" pump,75,1780,50",\nB,3" pump,75,1780,60",\n')
    assert [(row[1], row[4]) for row in rows[1:]] == [('2" pump', '50"'), ('3" pump', '60"')]


@pytest.mark.parametrize("separator", ",;\t")
def test_what_a_spreadsheet_writes_is_read_as_it_was(tmp_path, separator):
    cells = [
        "",
        "75",
        "1,5",
        '50"',
        '"',
        "a, b; c",
        "one\ntwo",
        "red, hot, wet,\nold, big, 1,5 m\n",
    ]
    pick = random.Random(1).choice
    rows = [["Tag", "Power,\nkW", *"cdef"], *([pick(cells) for _ in range(6)] for _ in range(300))]
    file = io.StringIO()
    csv.writer(file, delimiter=separator).writerows(rows)
    assert rows_of(tmp_path, f"sep={separator}\n" + file.getvalue())[1:] == rows


def test_a_header_in_two_languages_does_not_hide_the_separator(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text('Tag;"Power, kW\nМощность, кВт";"Length\nДлина, м"\nA;75;2\n', "utf-8")
    assert CsvFile.open(path, 1, []).separator == ";"
