"""Regenerate the parts of docs/ that come from the product: the key tables and the pictures."""

import re
import tempfile
from collections.abc import Collection
from pathlib import Path

import pypdfium2

import reportgen
from reportgen.catalog.maker import Maker
from reportgen.core.language import ENGLISH
from reportgen.families.cardan.keys import Bearings
from reportgen.families.formulas.maker import (
    CheckEntry,
    FormulaMaker,
    InputEntry,
    NoteEntry,
    StepEntry,
)
from reportgen.families.registry import AnyDrive
from reportgen.project.bolted import BoltKeys
from reportgen.project.brand import Brand
from reportgen.project.header import Header
from reportgen.project.loading.drive_list import SYNONYMS
from reportgen.project.loading.loose_headers import LOOSE, VAGUE
from reportgen.project.train import Stage, Train
from reportgen.project.values.duty_steps import TypedStep
from reportgen.project.values.items import Item
from reportgen.project.values.price_list import ListPrice
from reportgen.project.values.taxes import Tax
from reportgen.reading.records import Key, keys_of
from reportgen.reading.values.choice import Choice, Several
from reportgen.reading.values.quantities import Number
from reportgen.selection.library import built_in

ROOT = Path(__file__).resolve().parent.parent

# Picture: project, tag, document, language, page.
PICTURES = {
    "selection": ("pump-station", "P-101", "selection", "en", 1),
    "calculation": ("pump-station", "P-101", "selection", "pt", 2),
    "flanges": ("rolling-mill", "К-1", "flanges", "ru", 2),
    "installation": ("site-pack", "ST-1", "installation", "es", 2),
    "two-languages": ("quotation", "SC-3", "installation", "pt+en", 3),
    "alignment": ("site-pack", "SH-2", "installation", "pt", 3),
    "maintenance": ("site-pack", None, "maintenance", "en", 1),
    "spares": ("site-pack", None, "spares", "ru", 1),
    "coupling": ("couplings", "MILL", "flanges", "en", 1),
    "comparison": ("comparison", "ES-2", "comparison", "pt", 1),
    "quotation": ("offer/offer", None, "quotation", "pt", 1),
    "datasheet": ("quotation", "SC-3", "datasheet", "en", 1),
    "questions": ("tender/tender", None, "questions", "es", 1),
    "changes": ("offer/offer", None, "quotation", "pt", 3),
    "checklist": ("site-pack", "ST-1", "checklist", "pt", 1),
    "line": ("shaft-lines", "P-3", "selection", "en", 1),
    "train": ("drive-trains", "LM-1", "train", "pt", 1),
    "torsion": ("drive-trains", "LM-1", "train", "en", 2),
}


def key_table(record: type, without: Collection[str] = ()) -> str:
    rows = (
        f"| `{name}` | {ENGLISH.text(key.label)}. {key.help}{_choices(key)} | {_default(key)} |"
        for name, key in keys_of(record).items()
        if name not in without
    )
    return "\n".join(["| Key | Meaning | Default |", "|---|---|---|", *rows])


def _choices(key: Key) -> str:
    kind = key.kind.item if isinstance(key.kind, Several) else key.kind
    if not isinstance(kind, Choice):
        return ""
    return " Choices: " + ", ".join(f"`{name}`" for name in kind.words.names) + "."


def _default(key: Key) -> str:
    if not key.default or not isinstance(key.default, str | int | float | tuple):
        return ""
    unit = key.kind.unit if isinstance(key.kind, Number) else ""
    return f"{ENGLISH.text(key.default)} {unit}".strip()


def header_table() -> str:
    tables = (SYNONYMS, LOOSE, VAGUE)
    rows = (
        f"| `{name}` | {', '.join(own[name] for own in tables if name in own)} |"
        for name in keys_of(AnyDrive)
        if name in SYNONYMS or name in LOOSE
    )
    return "\n".join(["| Key | Also |", "|---|---|", *rows])


def machine_table() -> str:
    catalog, inec = built_in()["voith"], built_in()["inec"]
    rows = ["| `shock` | Voith K3 | INEC K | `machine` |", "|---|---|---|---|"]
    for shock, (low, high) in catalog.shock_factors.items():
        machines = (f"`{name}`" for name, row in catalog.machines.items() if row.shock == shock)
        listed = ", ".join(machines)
        rows.append(
            f"| `{shock}` | {low:g} to {high:g} | {inec.shock_factors[shock][1]:g} | {listed} |"
        )
    return "\n".join(rows)


def factor_table() -> str:
    catalogs = {name: built_in()[name].machines for name in ("teteflex", "uniflex")}
    rows = ["| R | `machine` |", "|---|---|"]
    for factor in sorted({row.value for row in catalogs["teteflex"].values()}):
        listed = ", ".join(
            f"`{name}`" + ("" if name in catalogs["uniflex"] else " (Teteflex only)")
            for name, row in catalogs["teteflex"].items()
            if row.value == factor
        )
        rows.append(f"| {factor:g} | {listed} |")
    return "\n".join(rows)


def with_current_tables(page: str) -> str:
    tables = {
        record.__name__: key_table(record)
        for record in (Header, Brand, AnyDrive, TypedStep, Bearings, Train, Stage, BoltKeys)
    }
    tables |= {"Maker": key_table(Maker), "machines": machine_table(), "factors": factor_table()}
    tables["FormulaMaker"] = key_table(FormulaMaker, without=keys_of(Maker))
    for record in (InputEntry, StepEntry, CheckEntry, NoteEntry):
        tables[record.__name__] = key_table(record)
    tables |= {record.__name__: key_table(record) for record in (Item, Tax, ListPrice)}
    tables["headers"] = header_table()
    return re.sub(
        r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)",
        lambda match: f"{match[1]}{tables[match[2]]}\n{match[3]}",
        page,
        flags=re.DOTALL,
    )


def draw_pictures() -> None:
    with tempfile.TemporaryDirectory() as out:
        for name, (project, tag, document, language, page) in PICTURES.items():
            path = ROOT / "projects" / f"{project}.yaml"
            files = reportgen.build(
                path, out, languages=language, documents=document, formats="pdf"
            ).files
            file = next(file for file in files if file.tag == tag)
            pdf = pypdfium2.PdfDocument(Path(out, file.path).read_bytes())
            picture = pdf[page - 1].render(scale=1.5).to_pil().quantize(128)
            picture.save(ROOT / "docs" / "images" / f"{name}.png", optimize=True)


if __name__ == "__main__":
    for page in ROOT.glob("docs/*.md"):
        page.write_text(with_current_tables(page.read_text("utf-8")), "utf-8")
    draw_pictures()
