"""A project's top-level keys. Each field describes its key in the project file."""

import datetime
from dataclasses import dataclass
from pathlib import Path

from reportgen.core.conventions import Conventions
from reportgen.core.messages import Wording, msg
from reportgen.project.drive import NOTES
from reportgen.project.values import choices
from reportgen.project.values.in_languages import InLanguages
from reportgen.project.values.price_list import ListPrice, PriceList
from reportgen.project.values.prices import Currency
from reportgen.project.values.regions import Region
from reportgen.reading.records import Group, GroupOrFile, Groups, Record, key
from reportgen.reading.values.choice import Choice, Several
from reportgen.reading.values.dates import Date
from reportgen.reading.values.paths import FileName
from reportgen.reading.values.quantities import Number
from reportgen.reading.values.text import Colour, Text

FORMAT = 1


@dataclass(frozen=True, kw_only=True)
class Brand(Record):
    name: str = key(Text(), msg("Owner"), "Your company; it owns the documents.", "")
    address: str = key(Text(multiline=True), msg("Address"), "Printed under the name.", "")
    color: str = key(Colour(), msg("Colour"), "The accent colour.", "#17527a")
    logo: Path | None = key(FileName(), msg("Logo"), "A PNG, JPEG or SVG file.")
    paper: str = key(Choice(choices.PAPERS), msg("Paper size"), "Unless the project says.", "A4")


@dataclass(frozen=True, kw_only=True)
class Terms(Record):
    validity: Wording | None = key(InLanguages(text=NOTES), msg("Quotation validity"), "")
    delivery: Wording | None = key(InLanguages(text=NOTES), msg("Delivery"), "")
    payment: Wording | None = key(InLanguages(text=NOTES), msg("Payment"), "")


@dataclass(frozen=True, kw_only=True)
class Revision(Record):
    revision: str = key(Text(60), msg("Revision"), "", "")
    date: datetime.date | None = key(Date(), msg("Date"), "")
    change: Wording | None = key(InLanguages(text=NOTES), msg("Change"), "")


@dataclass(frozen=True, kw_only=True)
class Header(Record):
    """The top-level keys, except `defaults`, `drives` and `trains`."""

    format: float = key(
        Number(FORMAT, FORMAT), msg("Format"), "Version of the file format.", FORMAT
    )
    number: str = key(
        Text(60), msg("Project number"), "Names the output files. Required.", "", prominent=True
    )
    title: str = key(Text(), msg("Project"), "Title of the project.", "", prominent=True)
    customer: str = key(Text(), msg("Customer"), "Who receives the documents.", "", prominent=True)
    customer_address: str = key(
        Text(500, multiline=True), msg("Customer's address"), "For the quotation.", ""
    )
    revision: str = key(Text(60), msg("Revision"), "For the title block.", "")
    date: datetime.date | None = key(
        Date(), msg("Date"), "Else `SOURCE_DATE_EPOCH`, else blank: the clock is never read."
    )
    author: str = key(Text(), msg("Prepared by"), "For the title block.", "")
    approver: str = key(Text(), msg("Approved by"), "For the title block.", "")
    notes: str = key(NOTES, msg("Notes"), "Printed on the selection sheets and the quotation.", "")
    languages: tuple[str, ...] = key(
        Several(Text(40)),
        msg("Languages"),
        "`en`, `pt`, `es`, `ru`, one of your own, or a pair: `pt+en`.",
        ("en",),
    )
    documents: tuple[str, ...] = key(
        Several(Text(60)),
        msg("Documents"),
        "Which [documents](documents.md) to build.",
        ("selection", "flanges", "installation", "lubrication"),
    )
    region: str | None = key(
        Region(),
        msg("Region"),
        "The customer's country, such as `MX`, for [numbers, dates and money](conventions.md).",
    )
    units: str = key(
        Choice(choices.UNIT_SYSTEMS),
        msg("Units"),
        "Those that [documents print](conventions.md).",
        "metric",
    )
    decimal_mark: str | None = key(
        Choice(choices.DECIMAL_MARKS), msg("Decimal mark"), "Settles numbers such as `1.780`."
    )
    paper: str | None = key(Choice(choices.PAPERS), msg("Paper size"), "Else the brand's.")
    engine: str | None = key(
        Choice(choices.ENGINES),
        msg("PDF engine"),
        "Lays out the [PDFs](documents.md). Else WeasyPrint, or PlutoPrint without Pango.",
    )
    catalogs: Path | None = key(
        FileName(), msg("Catalogues"), "A folder of your [own](catalogs.md)."
    )
    templates: Path | None = key(
        FileName(), msg("Templates"), "A folder of your [own](customising.md)."
    )
    locales: Path | None = key(
        FileName(), msg("Translations"), "A folder of your [own](customising.md)."
    )
    brand: Brand = key(
        GroupOrFile(Brand),
        msg("Brand"),
        "Who issues the documents: the keys below, or a YAML file of them.",
        Brand(),
    )
    currency: str | None = key(Currency(), msg("Currency"), "Of all prices, such as `BRL`.")
    price_list: tuple[ListPrice, ...] = key(
        PriceList(),
        msg("Price list"),
        "Rows of `catalog`, `size` and `price`, or a spreadsheet of them.",
        (),
    )
    terms: Terms = key(Group(Terms), msg("Terms"), "`validity`, `delivery` and `payment`.", Terms())
    revisions: tuple[Revision, ...] = key(
        Groups(Group(Revision)),
        msg("Revisions"),
        "Rows of `revision`, `date` and `change`, for the book.",
        (),
    )

    @property
    def conventions(self) -> Conventions:
        return Conventions(self.region, imperial=self.units == "imperial")
