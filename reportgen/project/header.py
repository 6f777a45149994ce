"""A project's top-level keys. Each field describes its key in the project file."""

import datetime
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from reportgen.core.conventions import Conventions
from reportgen.core.messages import Wording, msg
from reportgen.project.brand import FEW_LINES, Brand, Terms
from reportgen.project.drive import NOTES
from reportgen.project.values import choices
from reportgen.project.values.in_languages import InLanguages
from reportgen.project.values.items import FreeItems, Item
from reportgen.project.values.percentages import Percentage
from reportgen.project.values.price_list import ListPrice, PriceList
from reportgen.project.values.prices import Currency, Freight, Money
from reportgen.project.values.regions import Region
from reportgen.project.values.taxes import Tax, Taxes
from reportgen.reading.records import Group, GroupOrFile, Groups, Record, key
from reportgen.reading.values.choice import Choice, Several
from reportgen.reading.values.dates import Date
from reportgen.reading.values.paths import EarlierFile, FileName
from reportgen.reading.values.quantities import Number
from reportgen.reading.values.text import Text

FORMAT = 1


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
    contact: Wording | None = key(FEW_LINES, msg("Attention of"), "The customer's buyer.")
    customer_reference: str = key(
        Text(), msg("Your reference"), "The number of the customer's enquiry.", ""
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
    formats: tuple[str, ...] = key(
        Several(Choice(choices.FORMATS)),
        msg("Formats"),
        "Of the documents that have [several](quotations.md#word-and-excel).",
        (),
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
        "[Rows](quotations.md#the-price-list) of `size` and `price`, or a spreadsheet of them.",
        (),
    )
    letter: Wording | None = key(
        InLanguages(text=NOTES), msg("Cover letter"), "Opens the [quotation](quotations.md)."
    )
    items: tuple[Item, ...] = key(
        FreeItems(), msg("Further items"), "[Free lines](quotations.md#free-lines).", ()
    )
    discount: Decimal | None = key(Percentage(), msg("Discount"), "Off the sum of the lines.")
    freight: Money | None = key(Freight(), msg("Freight"), "Added after the discount.")
    taxes: tuple[Tax, ...] = key(
        Taxes(), msg("Taxes"), "[Rows](quotations.md#taxes) of `name`, `rate` and `basis`.", ()
    )
    terms: Terms = key(
        Group(Terms), msg("Terms"), "`validity`, `delivery`, `payment` and `warranty`.", Terms()
    )
    previous: Path | None = key(
        EarlierFile(),
        msg("Previous revision"),
        "Its project file, which [`reportgen revise`](quotations.md#revisions) writes.",
    )
    revisions: tuple[Revision, ...] = key(
        Groups(Group(Revision)),
        msg("Revisions"),
        "Rows of `revision`, `date` and `change`, for the book.",
        (),
    )

    @property
    def conventions(self) -> Conventions:
        return Conventions(self.region, imperial=self.units == "imperial")
