"""The company that issues the documents, and the terms on which it sells."""

from dataclasses import dataclass
from pathlib import Path

from reportgen.core.messages import Wording, msg
from reportgen.project.drive import NOTES
from reportgen.project.values import choices
from reportgen.project.values.in_languages import InLanguages
from reportgen.project.values.price_list import ListPrice, PriceList
from reportgen.project.values.prices import Currency
from reportgen.project.values.taxes import Tax, Taxes
from reportgen.reading.records import Group, Record, key
from reportgen.reading.values.choice import Choice
from reportgen.reading.values.paths import FileName
from reportgen.reading.values.text import Colour, Text

FEW_LINES = InLanguages(text=Text(500, multiline=True))


@dataclass(frozen=True, kw_only=True)
class Terms(Record):
    validity: Wording | None = key(InLanguages(text=NOTES), msg("Quotation validity"), "")
    delivery: Wording | None = key(InLanguages(text=NOTES), msg("Delivery"), "")
    payment: Wording | None = key(InLanguages(text=NOTES), msg("Payment"), "")
    warranty: Wording | None = key(InLanguages(text=NOTES), msg("Warranty"), "")


@dataclass(frozen=True, kw_only=True)
class Brand(Record):
    name: str = key(Text(), msg("Company name"), "It owns the documents.", "")
    address: str = key(Text(multiline=True), msg("Address"), "Printed under the name.", "")
    color: str = key(Colour(), msg("Colour"), "The accent colour.", "#17527a")
    logo: Path | None = key(FileName(), msg("Logo"), "A PNG, JPEG or SVG file.")
    paper: str = key(Choice(choices.PAPERS), msg("Paper size"), "Unless the project says.", "A4")
    contact: Wording | None = key(FEW_LINES, msg("Contact"), "Whom the customer calls.")
    tax_number: str = key(
        Text(), msg("Tax number"), "Printed as typed, so name its kind: `CNPJ 00.…`.", ""
    )
    bank: Wording | None = key(FEW_LINES, msg("Bank details"), "Printed after the terms.")
    signature: Wording | None = key(
        FEW_LINES, msg("Signature"), "Name and position, under the line to sign on."
    )
    terms: Terms = key(Group(Terms), msg("Terms"), "Each counts unless the project says.", Terms())
    taxes: tuple[Tax, ...] = key(Taxes(), msg("Taxes"), "Unless the project has `taxes`.", ())
    currency: str | None = key(
        Currency(), msg("Currency"), "Of its price list, and of a project that names none."
    )
    price_list: tuple[ListPrice, ...] = key(
        PriceList(), msg("Price list"), "For the parts that the project's list lacks.", ()
    )
