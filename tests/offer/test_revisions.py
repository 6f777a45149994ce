"""`revise`, the page of changes, `diff`, and the files of earlier revisions."""

import json
import re
import shutil
from pathlib import Path

import openpyxl
import pytest

import reportgen
from reportgen.batch.revising.next_revision import after
from reportgen.core.language import language
from reportgen.documents.content.inputs import value_of
from tests.html_pages import text_of
from tests.offer.support import page_of, rows_of, selection
from tests.released_support import command, copy_of, write_html_for_pdf
from tests.support import ROOT, drive, write_project

PRICES = [{"size": "120.2", "price": 1000}, {"size": "120.5", "price": 1500}]
QUOTATION = "T-1/T-1_quotation_en.pdf"


@pytest.fixture(autouse=True)
def as_html(monkeypatch):
    write_html_for_pdf(monkeypatch)


def build(path, out, **options):
    report = reportgen.build(path, out, **{"documents": "quotation"} | options)
    assert [problem.describe() for problem in report.problems] == []
    return report


def revise(path, *options):
    done = command("revise", path, "--date", "2027-01-15", *options)
    assert done.exit_code == 0, done.output
    return reportgen.load(path)


def test_the_quotation_marks_its_changes_and_lists_them():
    common = {"price_list": PRICES, "items": [{"description": "Guard", "price": 50}]}
    old = selection(drive(), drive(tag="Gone"), drive(tag="Same"), revision="A", **common)
    new = selection(
        drive(speed=900),
        drive(tag="Same", power="75000 W", reason="Ours"),
        drive(tag="New", quantity=2),
        revision="B",
        discount=10,
        terms={"payment": "net"},
        **common,
    )
    rows = rows_of(page_of(new, previous=old))
    marked = [row.split("|")[1] for row in rows[: rows.index("Terms")] if row.count("|") == 4]
    assert marked == ["Description", "P-101 changed", "Same", "New added", "Guard"]
    assert rows[rows.index("Changes since revision A") + 1 :] == [
        "No.||Revision A|Revision B",
        "1|P-101 changed",
        "Speed of the prime mover|1 780 rpm|900 rpm",
        "Part|S T 120.2 S 120 / S 120 S 1180|S T 120.5 S 120 / S 120 S 1180",
        "Unit price|€1,000.00|€1,500.00",
        "Amount|€1,000.00|€1,500.00",
        "3|New added",
        "Part|–|S T 120.2 S 120 / S 120 S 1180",
        "Quantity|–|2",
        "Amount|–|€2,000.00",
        "–|Gone removed",
        "Part|S T 120.2 S 120 / S 120 S 1180|–",
        "Quantity|1|–",
        "Amount|€1,000.00|–",
        "Terms",
        "Payment|–|net",
        "Totals",
        "Subtotal|€3,050.00|€4,550.00",
        "Discount|–|−€455.00 (10 %)",
        "Total|€3,050.00|€4,095.00",
    ]


def changes_of(old, new):
    rows = rows_of(page_of(new, previous=old))
    return rows[rows.index("No.||Before|Now") + 1 : rows.index("Totals")]


def test_the_changes_include_the_customer_the_bank_and_the_notes():
    old = selection(customer="Mill", brand={"bank": "IBAN 1"}, notes="Painted.\nPacked.")
    new = selection(customer="Mill Ltd", brand={"bank": "IBAN 2"}, notes="Painted.\nUnpacked.")
    assert changes_of(old, new) == [
        "Customer",
        "Customer|Mill|Mill Ltd",
        "Terms",
        "Bank details|IBAN 1|IBAN 2",
        "Notes|Packed.|Unpacked.",
    ]


def test_a_line_whose_tag_was_corrected_is_known_by_the_customers_item():
    old = selection(drive(tag="P-1", item=10))
    assert changes_of(old, selection(drive(tag="P-1A", item=10, quantity=2))) == [
        "1|P-1A changed",
        "Tag|P-1|P-1A",
        "Quantity|1|2",
    ]
    renumbered = selection(drive(tag="New", item=10), drive(tag="P-1", item=20))
    assert {"1|New added", "Your item|10|20"} < set(changes_of(old, renumbered))


def test_diff_tells_a_lead_time_of_the_price_list_and_the_notes(tmp_path):
    old, new = (
        write_project(
            tmp_path,
            name=f"{weeks}.yaml",
            currency="EUR",
            notes=f"Week {weeks}",
            price_list=[PRICES[0] | {"lead_time": f"{weeks} weeks"}],
        )
        for weeks in (4, 6)
    )
    text = command("diff", old, new).stdout
    assert text.startswith("P-101: changed\n  Delivery\n    Lead time: 4 weeks → 6 weeks\n")
    assert "Notes: Week 4 → Week 6" in text


@pytest.mark.parametrize("path", sorted((ROOT / "projects").glob("*.yaml")), ids=lambda p: p.stem)
def test_every_key_of_the_examples_can_be_printed(path):
    for result in reportgen.select(reportgen.load(path)).drives:
        for name in result.readable.declared.keys() - {"price"}:
            text = language("ru").text(value_of(result.readable, name) or "")
            assert not re.search(r"\w\(\w+=|None", text), name


@pytest.fixture
def spread(tmp_path):
    """A project whose list, log, brand and prices lie in several folders."""
    for folder in ("job/logs", "company"):
        (tmp_path / folder).mkdir(parents=True)
    shutil.copy(ROOT / "projects/logs/roller-table.csv", tmp_path / "job/logs/log.csv")
    shutil.copytree(ROOT / "projects/catalogs", tmp_path / "company/catalogs")
    files = {
        "company/brand.yaml": "name: Ours\ncurrency: EUR\nprice_list: prices.csv\n",
        "company/prices.csv": "size,price\n120.2,1000\n",
        "job/list.csv": "tag,power,speed,shock,angle,length,duty\n"
        "P-1,75 kW,1780,minimal,5,1200,\nP-2,,,minimal,5,2000,logs/log.csv\n",
        "job/p.yaml": "# Keep me\nnumber: T-1  # and me\nrevision: A\ndate: 2026-12-01\n"
        f"brand: ../company/brand.yaml\ncatalogs: {tmp_path / 'company/catalogs'}\ndrives: list.csv\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    return tmp_path / "job/p.yaml"


def test_revise_freezes_all_that_the_project_names(spread, tmp_path):
    project = revise(spread, "--change", "Price: new # list")
    assert spread.read_text().startswith(
        "# Keep me\nnumber: T-1  # and me\nrevision: B\nprevious: "
    )
    history = [(row.revision, str(row.date), row.change) for row in project.header.revisions]
    assert history == [("A", "2026-12-01", None), ("B", "2027-01-15", "Price: new # list")]
    assert command("diff", spread).stdout.startswith("P-1: unchanged\nP-2: unchanged\n")

    (tmp_path / "company/prices.csv").write_text("size,price\n120.2,1100\n")
    assert "Цена за единицу: 1 000,00 € → 1 100,00 €" in (
        command("diff", spread, "--lang", "ru").stdout.replace("\u00a0", " ")
    )
    prices = json.loads(command("diff", spread, "--json").stdout)["prices"]
    assert [prices[side]["total"] for side in ("old", "new")] == ["1000.00", "1100.00"]

    frozen = project.header.previous.relative_to(spread.parent)
    shutil.move(spread.parent / "revisions", tmp_path / "alone/revisions")
    for folder in ("job", "company"):
        shutil.rmtree(tmp_path / folder)
    build(tmp_path / "alone" / frozen, tmp_path / "out")
    assert "€1,000.00" in text_of(tmp_path / "out" / QUOTATION)


def test_a_third_revision_is_compared_with_the_second(spread, tmp_path):
    revise(spread)
    project = revise(spread)
    assert (project.header.revision, project.previous.header.revision) == ("C", "B")
    assert reportgen.load(project.header.previous).previous.header.revision == "A"
    report = build(spread.parent, tmp_path / "out")  # passes over the frozen ones
    assert [file.revision for file in report.files] == ["C"]
    shutil.rmtree(spread.parent / "revisions/T-1_A")
    build(spread, tmp_path / "out")
    assert "Changes since revision B No line has changed." in text_of(tmp_path / "out" / QUOTATION)


DRIVES = "drives: [{tag: Насос, power: 75 kW, speed: 1780, shock: minimal, angle: 5}]\n"


@pytest.mark.parametrize(
    "text",
    [
        f"number: T-1\nrevision: '01'\n{DRIVES}".encode("cp1251"),
        f"---\nnumber: T-1\r\nRevision: 01 # first\r\ndate:\r\nrevisions:\r\n{DRIVES}".encode(
            "utf-16"
        ),
        f"{DRIVES}revisions:\n- revision: 01\n  change: |\n    First\n\n# End\nrevision: 01\nnumber: T-1".encode(),
        f"number: T-1\nrevisions: [{{revision: &r 01}}]\nrevision: *r\n{DRIVES}".encode(
            "utf-8-sig"
        ),
        json.dumps({"number": "T-1", "revision": "01", "drives": [drive()]}, indent="\t").encode(),
    ],
)
def test_revise_edits_a_file_however_it_is_written(tmp_path, text):
    (path := tmp_path / "p.yaml").write_bytes(text)
    before = reportgen.load(path)
    project = revise(path)
    assert [row.revision for row in project.header.revisions] == ["01", "02"]
    assert (project.header.revision, str(project.header.date)) == ("02", "2027-01-15")
    assert project.drives == project.previous.drives == before.drives
    assert project.header.previous.read_bytes() == text
    if text.startswith(b"{"):
        assert json.loads(path.read_text())["revision"] == "02"


def test_the_next_revision():
    known = {"": "A", "A": "B", "b": "c", "09": "10", "Rev. 1": "Rev. 2", "0A": "0B", "Б": "В"}
    assert {own: after(own) for own in known} == known
    assert [after(own) for own in ("Z", "final", "–")] == [None] * 3


def test_a_revise_that_is_refused_changes_nothing(spread):
    def refusal(path, *options):
        before = {file: file.read_bytes() for file in spread.parent.rglob("*") if file.is_file()}
        done = command("revise", path, *options)
        assert done.exit_code == 2
        assert {f: f.read_bytes() for f in spread.parent.rglob("*") if f.is_file()} == before
        return done.stderr

    assert "Name the next revision" in refusal(spread, "--revision", "A")
    assert "--date" in refusal(spread, "--date", "soon")
    assert "longer than the limit" in refusal(spread, "--revision", "x" * 70)
    assert "bare list" in refusal(spread.with_name("list.csv"))
    first = spread.read_text()
    assert "is a frozen revision" in refusal(revise(spread).header.previous)
    spread.write_text(first)
    assert "frozen already" in refusal(spread)
    spread.write_text(first + "revisions: [{revision: B}]\n")
    assert "Write the change there" in refusal(spread, "--change", "Cheaper")


def test_a_revision_cannot_come_twice(spread):
    revise(spread)
    assert "There has been a revision A" in command("revise", spread, "--revision", "A").stderr
    shutil.rmtree(spread.parent / "revisions")
    assert "There has been a revision A" in command("revise", spread, "--revision", "A").stderr
    assert not (spread.parent / "revisions").exists()


def test_a_revision_that_is_older_than_the_one_before_gets_a_note(spread):
    done = command("revise", spread, "--date", "2026-11-30")
    assert done.exit_code == 0 and "dated 30 Nov 2026, which is before" in done.stderr
    assert command("revise", spread, "--date", "2026-11-30").stderr == ""


@pytest.mark.parametrize(
    ("previous", "message"), [("gone.yaml", "no such file"), ("project.yaml", "same revision")]
)
def test_a_previous_revision_that_is_none_is_refused(tmp_path, previous, message):
    with pytest.raises(reportgen.InputError, match=f"previous = {previous}: .*{message}"):
        reportgen.load(write_project(tmp_path, previous=previous))


def test_a_change_of_the_previous_revision_rebuilds_the_quotation_alone(tmp_path):
    def written(price):
        write_project(tmp_path, drive(price=price), name="a.yaml", currency="EUR")
        return build(tmp_path, tmp_path / "out", documents="quotation,datasheet").written

    write_project(tmp_path, drive(price=5), revision="B", previous="a.yaml", currency="EUR")
    assert [written(4), written(4), written(3)] == [2, 0, 1]


def test_earlier_revisions_keep_their_files(tmp_path):
    def issue(revision, price, **options):
        project = write_project(tmp_path, drive(price=price), revision=revision, currency="EUR")
        build(project, tmp_path / "out", **options)
        files = (tmp_path / "out/T-1").glob("**/*quotation*")
        return {f.parent.name: re.search(r"Total €(\d+)", text_of(f))[1] for f in files}

    assert issue("A", 1, documents="quotation,datasheet") == {"T-1": "1"}
    assert issue("A", 2) == {"T-1": "2"}
    signed = tmp_path / "out/T-1/T-1_P-101_datasheet_en.pdf"
    signed.write_text("signed")
    assert issue("B", 3) == {"T-1": "3", "rev-A": "2"}
    assert (signed.exists(), (signed.parent / "rev-A" / signed.name).read_text()) == (
        False,
        "signed",
    )
    assert issue("A", 2) == {"T-1": "2", "rev-A": "2", "rev-B": "3"}
    assert issue("B", 4) == {"T-1": "4", "rev-A": "2", "rev-B": "3"}
    assert issue("../C", 5) == {"T-1": "5", "rev-A": "2", "rev-B": "3", "rev-B~2": "4"}
    assert issue("D", 6)["rev-C"] == "5"
    listed = json.loads((tmp_path / "out/manifest.json").read_text())["files"]
    assert [file["path"] for file in listed] == [QUOTATION]
    assert 'href="T-1/rev-A/"' in (tmp_path / "out/index.html").read_text()


def test_check_moves_nothing_and_a_merge_keeps_the_earlier_revision(tmp_path):
    build(write_project(tmp_path, revision="A"), tmp_path / "out")
    project = write_project(tmp_path, revision="B", documents=["quotation"])
    assert command("build", project, "-o", tmp_path / "out", "--check").exit_code == 1
    assert not (tmp_path / "out/T-1/rev-A").exists()
    build(project, tmp_path / "shard")
    assert command("merge", tmp_path / "shard", "-o", tmp_path / "out").exit_code == 0
    assert "Revision A" in text_of(tmp_path / "out/T-1/rev-A/T-1_quotation_en.pdf")


def test_the_first_releases_files_are_kept_too(tmp_path):
    folder = copy_of("built", tmp_path)
    before = {file.name: file.read_bytes() for file in (folder / "output/R-4").iterdir()}
    revise(folder / "project.yaml")
    build(folder / "project.yaml", folder / "output", documents="summary")
    kept = (folder / "output/R-4/rev-none").iterdir()
    assert {file.name: file.read_bytes() for file in kept} == before


def test_a_file_that_cannot_be_moved_holds_back_its_project_alone(tmp_path, monkeypatch):
    def projects(revision):
        return [
            write_project(tmp_path, name=f"{n}.yaml", number=n, revision=revision)
            for n in ("T-1", "T-2")
        ]

    def replace(path, target, move=Path.replace):
        if path.name.startswith("T-1"):
            raise PermissionError(13, "In use")
        return move(path, target)

    build(projects("A"), tmp_path / "out")
    monkeypatch.setattr(Path, "replace", replace)
    report = reportgen.build(projects("B"), tmp_path / "out", documents="quotation")
    assert ([file.number for file in report.files], report.exit_status()) == (["T-2"], 2)
    assert "Revision A" in text_of(tmp_path / "out" / QUOTATION)


def test_revise_freezes_the_words_and_the_answers(tmp_path):
    (tmp_path / "words.yaml").write_text("Máquina X: centrifugal_pump\n", "utf-8")
    own = drive(machine="Máquina X", angle=None)
    build(
        write_project(tmp_path, own, words="words.yaml"),
        tmp_path,
        documents="questions",
        formats="xlsx",
    )
    book = openpyxl.load_workbook(tmp_path / "T-1/T-1_questions_en.xlsx")
    (row,) = (row for row in book.active.rows if "At what angle" in str([c.value for c in row]))
    row[-1].value = 5
    book.save(tmp_path / "answers.xlsx")
    project = revise(write_project(tmp_path, own, words="words.yaml", answers="answers.xlsx"))
    for name in ("words.yaml", "answers.xlsx"):
        (tmp_path / name).unlink()
    assert reportgen.select(reportgen.load(project.header.previous)).drives[0].size == "S 120.2"


def test_a_default_is_compared_in_the_form_of_what_replaces_it():
    rows = rows_of(page_of(selection(drive(share="90 %"), revision="B"), previous=selection()))
    assert "Share of the torque|100 %|90 %" in rows


def test_diff_names_choices_in_words(tmp_path):
    old = write_project(tmp_path, name="old.yaml")
    text = command("diff", old, write_project(tmp_path, drive(accepted="hazardous_area"))).stdout
    assert "Accepted: – → Hazardous area" in text
