"""The arithmetic of offer/line.py and offer/totals.py once more, as a spreadsheet's formulas."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.documents.content.sums import Step, Sum
from reportgen.project.values.taxes import INCLUDED

QUANTITY, PRICE, RATE, AMOUNT = "DFGH"
"""The columns. Among the sums, that of the price holds a tax's base."""


def line_formula(row: int, decimals: int, if_open: str) -> str:
    """The inner ROUND takes off the binary error of the rate, which would decide a half cent."""
    net = f"ROUND({QUANTITY}{row}*{PRICE}{row}*ROUND(1-{RATE}{row},12),{decimals})"
    return f"IF(ISNUMBER({PRICE}{row}),{net},{if_open})"


@dataclass(frozen=True)
class SumFormulas:
    sums: Sequence[Sum]
    first_row: int
    lines: str
    """The range of the lines' amounts."""
    decimals: int

    def amount(self, own: Sum) -> str:
        row = self._row_of(own)
        base, rate = f"{PRICE}{row}", f"{RATE}{row}"
        match own.step:
            case Step.SUBTOTAL:
                return self._rounded(f"SUM({self.lines})")
            case Step.DISCOUNT:
                return "-" + self._rounded(f"{self._cells(Step.SUBTOTAL)[0]}*{rate}")
            case Step.TAX if own.levy and own.levy.tax.basis == INCLUDED:
                return self._rounded(f"{base}*{rate}/(1+{rate})")
            case Step.TAX:
                return self._rounded(f"{base}*{rate}")
            case Step.TOTAL:
                added = (self._cell(s) for s in self.sums if s.levy and s.levy.is_added)
                return self._sum(*self._taxable, *added)
        return self._sum(*self._before_taxes)

    def base(self, own: Sum) -> str:
        assert own.levy
        taxes = {tax.levy.tax: tax for tax in self.sums if tax.levy}
        included = (self._cell(taxes[tax]) for tax in own.levy.tax.included_of(list(taxes)))
        return self._sum(*self._taxable, *included)

    @property
    def is_partial(self) -> str:
        cells = ",".join((self.lines, *self._cells(Step.FREIGHT)))
        count = f"ROWS({self.lines})" + "+1" * len(self._cells(Step.FREIGHT))
        return f"AND(COUNT({self.lines})>0,COUNT({cells})<{count})"

    @property
    def _before_taxes(self) -> list[str]:
        return self._cells(Step.SUBTOTAL, Step.DISCOUNT, Step.FREIGHT) or [self.lines]

    @property
    def _taxable(self) -> list[str]:
        return self._cells(Step.TAXABLE) or self._before_taxes

    def _cells(self, *steps: Step) -> list[str]:
        return [self._cell(own) for own in self.sums if own.step in steps]

    def _cell(self, own: Sum) -> str:
        return f"{AMOUNT}{self._row_of(own)}"

    def _row_of(self, own: Sum) -> int:
        return self.first_row + self.sums.index(own)

    def _sum(self, *cells: str) -> str:
        return self._rounded(f"SUM({','.join(cells)})")

    def _rounded(self, formula: str) -> str:
        return f"ROUND({formula},{self.decimals})"
