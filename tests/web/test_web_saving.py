"""Writing projects back, and packing them."""

import io
import random
import shutil
import zipfile

import pytest
import yaml

import reportgen
from reportgen.web.guard import may_write
from reportgen.web.keeping.rewriting import rewritten
from reportgen.web.tree import read_tree
from tests.support import PUMP
from tests.web.browsing import (
    pumps,
)
from tests.web.client import LOGO, PROJECTS, ask, from_page, serving

TEXT = """\
# A tender
number: 0100        # as the customer writes it
title: Line #3
languages: [en, pt]

drives:
  # The first pump
  - tag: A
    size: 058.1   # in stock
    notes: |
      Two
      lines

  # The second
  - {tag: B, ratio: 12:1}
# The end
"""


def tree_of(text, folder):
    (folder / "read.yaml").write_bytes(text.encode())
    return read_tree(folder / "read.yaml")


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("edit", "old", "new"),
    [
        (lambda t: None, "", ""),
        (lambda t: t["drives"][0].update(size="075.1"), "058.1", "075.1"),
        (lambda t: t.update(title="Line: 4"), "Line #3", "'Line: 4'"),
        (lambda t: t.update(customer="NO"), "pt]\n", "pt]\ncustomer: NO\n"),
        (lambda t: t["languages"].append("ru"), "[en, pt]", "[en, pt, ru]"),
        (lambda t: t["drives"][1].update(tag="C, D"), "tag: B", "tag: 'C, D'"),
        (lambda t: t["drives"][0].pop("size"), "    size: 058.1   # in stock\n", ""),
        (lambda t: t["drives"][0].update(angle="7,5"), "lines\n", "lines\n    angle: 7,5\n"),
        (lambda t: t["drives"].append({"tag": "C"}), "12:1}\n", "12:1}\n  - tag: C\n"),
        (lambda t: t["drives"].pop(), "  # The second\n  - {tag: B, ratio: 12:1}\n", ""),
    ],
)
def test_only_what_was_edited_changes(edit, old, new, line_end, tmp_path):
    edit(tree := tree_of(TEXT, tmp_path))
    expected = TEXT.replace(old, new).replace("\n", line_end)
    assert rewritten(TEXT.replace("\n", line_end), tree) == expected


def test_an_edit_at_an_anchor_leaves_its_aliases_as_they_were(tmp_path):
    text = "drives:\n  - &a\n    tag: A  # one\n    speed: 1\n  - <<: *a\n    tag: B  # two\n"
    tree = tree_of(text, tmp_path)
    tree["drives"][0]["speed"] = "2"
    written = rewritten(text, tree)
    assert yaml.safe_load(written)["drives"] == [{"tag": "A", "speed": 2}, {"tag": "B", "speed": 1}]
    assert "# one" in written and "# two" in written


def containers(value):
    if isinstance(value, dict | list) and value:
        yield value
        for child in value.values() if isinstance(value, dict) else value:
            yield from containers(child)


@pytest.mark.parametrize("path", sorted(PROJECTS.glob("*.yaml")), ids=lambda path: path.stem)
def test_random_edits_read_back_as_they_were_made(path, tmp_path):
    chance, source = random.Random(path.name), path.read_text("utf-8")
    for _ in range(2):
        tree = read_tree(path)
        for _ in range(4):
            holder = chance.choice(list(containers(tree)))
            key = chance.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
            value = chance.choice(["0100", "a: b #c", "x\ny", "null", ["1,5", "[2]"], {"pt": "é"}])
            match chance.randrange(3):
                case 0 if len(holder) > 1:
                    del holder[key]
                case 1 if isinstance(holder, list):
                    holder.insert(key, value)
                case 1:
                    holder["added"] = value
                case _:
                    holder[key] = value
        written = rewritten(source, tree)
        assert tree_of(written, tmp_path) == tree
        assert written.splitlines()[0] == source.splitlines()[0]


@pytest.fixture(scope="module")
def shelf(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shelf") / "projects"
    folder.mkdir()
    with serving(folder) as address:
        yield address, folder


def contents(folder):
    return {path: path.read_bytes() for path in folder.parent.rglob("*") if path.is_file()}


def test_a_folder_lists_its_projects_and_never_overwrites_a_file_for_a_new_one(shelf):
    address, folder = shelf
    (folder / "brand.yaml").write_text("name: Acme")
    tree = {"number": "../N 1", "price_list": "prices.csv", "drives": [PUMP]}
    lists = [f"size;price\nS 120.2;{amount}\n".encode() for amount in (1, 2, 1)]
    saved = [from_page(address, "save", tree, {"prices.csv": own})[1] for own in lists]
    assert [own["tree"]["price_list"] for own in saved] == [
        "prices.csv",
        "prices-2.csv",
        "prices.csv",
    ]
    assert [(folder / name).read_bytes() for name in ("prices.csv", "prices-2.csv")] == lists[:2]
    listed = {own["home"] for own in ask(address, "/page/served")[1]["projects"]}
    assert len({own["home"] for own in saved} & listed) == 3
    assert "brand.yaml" not in listed


def test_a_file_that_needs_another_name_does_not_take_that_of_the_next(shelf):
    address, folder = shelf
    (folder / "rates.csv").write_text("size;price\nS 120.2;1\n")
    files = {"rates.csv": b"size;price\nS 120.2;2\n", "rates-2.csv": b"size;price\nS 120.2;3\n"}
    for ours, companys in (files, reversed(files)):
        tree = {"number": "two", "price_list": ours, "brand": {"price_list": companys}}
        saved = from_page(address, "save", tree | {"drives": [PUMP]}, files)[1]["tree"]
        assert (folder / saved["price_list"]).read_bytes() == files[ours]
        assert (folder / saved["brand"]["price_list"]).read_bytes() == files[companys]


def test_a_file_that_changed_meanwhile_stays(shelf):
    address, folder = shelf
    (path := folder / "changed.yaml").write_text(TEXT)
    path.chmod(0o640)
    opened = ask(address, "/page/opened?home=changed.yaml")[1]
    query = {"home": "changed.yaml", "version": opened["version"]}
    assert from_page(address, "save", opened["tree"] | {"number": "2"}, **query)[0] == 200
    assert from_page(address, "save", opened["tree"] | {"number": "3"}, **query)[0] == 409
    assert (path.read_text(), path.stat().st_mode & 0o777) == (TEXT.replace("0100", "2"), 0o640)


def test_a_list_is_saved_although_a_fault_stops_the_reading_before_it(shelf):
    address, _ = shelf
    tree = {"number": "early", "columns": {"A": "nonsense"}, "drives": "early.csv"}
    assert from_page(address, "save", tree, {"early.csv": pumps(1).encode()})[0] == 200
    del tree["columns"]
    assert from_page(address, "live", tree, home="early.yaml")[1]["details"][0]["size"] == "S 120.2"


def test_nothing_else_is_written_or_read(shelf):
    address, folder = shelf
    (outside := folder.parent / "outside.yaml").write_text(TEXT)
    (folder / "link.yaml").symlink_to(outside)
    (folder / "way-out").symlink_to(folder.parent)
    (folder / "own.yaml").write_text(TEXT)
    version = ask(address, "/page/opened?home=own.yaml")[1]["version"]
    before, tree = contents(folder), {"number": "X", "drives": [PUMP]}
    for home in (
        "../outside.yaml",
        str(outside),
        "link.yaml",
        "..\\outside.yaml",
        ".a.yaml",
        "a.py",
    ):
        assert from_page(address, "save", tree, home=home, version=version)[0] == 422
        assert ask(address, f"/page/opened?home={home}")[0] == 422
    for name in (
        "../logo.svg",
        "way-out/logo.svg",
        "a.py",
        "t/base.html.j2",
        ".git/a.svg",
        "c/catalog.yaml",
    ):
        assert from_page(address, "save", tree | {"brand": {"logo": name}}, {name: LOGO})[0] == 422
    assert from_page(address, "save", tree | {"brand": str(outside)})[0] == 422
    for origin in (None, "http://shop.example", "http://127.0.0.1:1"):
        assert from_page(address, "save", tree, headers={"Origin": origin})[0] == 403
    assert contents(folder) == before


def test_only_the_page_on_this_computer_may_write():
    assert may_write("localhost:8740", "http://localhost:8740", "::1")
    assert not may_write("localhost:8740", None, "127.0.0.1")
    assert not may_write("localhost:8740", "http://localhost:8740", "192.0.2.9")
    assert not may_write("192.0.2.7:8740", "http://192.0.2.7:8740", "127.0.0.1")


def test_a_served_file_is_the_only_one_written_and_its_download_is_whole(tmp_path):
    shutil.copytree(PROJECTS / "brand", tmp_path / "brand")
    (folder := tmp_path / "tender").mkdir()
    (folder / "list.csv").write_text(pumps(1))
    (folder / "p.yaml").write_text("number: P\nbrand: ../brand/brand.yaml\ndrives: list.csv\n")
    before = contents(folder)
    with serving(folder / "p.yaml") as address:
        opened = ask(address, "/page/opened")[1]
        tree, query = opened["tree"], {"home": "p.yaml", "version": opened["version"]}
        assert from_page(address, "save", tree | {"brand": {}, "drives": [PUMP]})[0] == 422
        assert (
            from_page(address, "save", tree | {"drives": "b.csv"}, {"b.csv": b"x"}, **query)[0]
            == 422
        )
        # Another project does not get its files, though it has the same names for them.
        assert from_page(address, "live", tree, home="")[1]["errors"][0]["lacks"] == "brand.yaml"
        _, data = from_page(address, "bundle", tree, **query)
    assert contents(folder) == before
    zipfile.ZipFile(io.BytesIO(data)).extractall(tmp_path / "elsewhere")
    shutil.rmtree(tmp_path / "brand")
    project = reportgen.load(tmp_path / "elsewhere/project.yaml")
    assert (project.header.brand.logo.read_bytes(), project.drives[0].tag) == (LOGO, "P-1")


def test_a_download_with_own_catalogues_opens_only_where_the_same_are_served(tmp_path):
    shutil.copytree(PROJECTS / "catalogs", tmp_path / "catalogs")
    shutil.copytree(PROJECTS / "brand", tmp_path / "brand")
    tree = read_tree(shutil.copy(PROJECTS / "own-catalog.yaml", tmp_path / "p.yaml"))
    with serving(tmp_path) as address:
        archive = zipfile.ZipFile(io.BytesIO(from_page(address, "bundle", tree, home="p.yaml")[1]))
        files = {name: archive.read(name) for name in archive.namelist()}
        assert from_page(address, "live", tree, files)[1]["details"][0]["status"] == "ok"
        files[next(name for name in files if name.endswith(".csv"))] += b"# Changed"
        (error,) = from_page(address, "live", tree, files)[1]["errors"]
    assert (error["field"], "Unpack the project" in error["text"]) == (["catalogs"], True)
