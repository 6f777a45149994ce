"""How long 200 rows of a plant's own list take, beside the same command for one clean drive."""

import statistics
import tempfile
from pathlib import Path

import openpyxl
from measuring import ROOT, drives, heading, row, run, verdict, write_project

ROWS = 200
FIRST_ROW = 5
MOST_SECONDS = 3


def long_tender(path: Path) -> Path:
    """The steelworks tender, repeated. No two names are alike, so that no reading is reused."""
    book = openpyxl.load_workbook(ROOT / "tests" / "inputs" / "steelworks-tender.xlsx")
    sheet = book.worksheets[0]
    rows = list(sheet.iter_rows(min_row=FIRST_ROW, values_only=True))
    sheet.delete_rows(FIRST_ROW, len(rows))
    for number in range(ROWS):
        _, tag, machine, kind, *rest = rows[number % len(rows)]
        kind = kind.replace("de grade", "de engrenagens")  # every row is to be sized
        sheet.append([number, f"{tag}-{number}", f"{machine} {number}", kind, *rest])
    book.save(path)
    return path


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        paths = (
            long_tender(Path(name, "tender.xlsx")),
            write_project(Path(name, "p.json"), drives(1)),
        )
        runs = [[run("select", path, "--json").seconds for path in paths] for _ in range(7)]
    tender, single = map(statistics.median, zip(*runs, strict=True))
    heading()
    row(
        f"{ROWS} rows of a tender against one clean drive",
        f"{tender / single:.1f} × the time",
        f"under {MOST_SECONDS} s",
        verdict(tender < MOST_SECONDS),
        f"{tender:.2f} s against {single:.2f} s",
    )
