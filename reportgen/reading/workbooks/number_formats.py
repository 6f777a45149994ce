"""What a number format makes a cell say: 0.25 in `0.00" MW"` is 0.25 MW."""

import math
import operator
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from reportgen.reading.workbooks.cells import Cell, Figure, error_cell

_LONGEST = 255
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]'
    r"|\[(?P<test>[<>=]{1,2})(?P<bound>-?[0-9]+(?:\.[0-9]+)?)\]"
    r"|(?P<elapsed>\[(?:h+|m+|s+)\])|(?P<layout>\[[^\]]*\]|[_*].)"
    r"|(?P<digits>general|@|[.,]?[0#?](?:[0#?.,/]|e[+-])*)|(?P<bare>.)",
    re.IGNORECASE | re.DOTALL,
)
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}


@dataclass
class _Section:
    """One of the parts of a format that semicolons divide."""

    condition: tuple[str, float] | None = None
    before: str = ""
    digits: str = ""
    after: str = ""
    is_broken_up: bool = False
    is_percentage: bool = False
    letters: str = ""
    """Those that stand without quotes, as the codes of a date do."""

    def add_text(self, text: str) -> None:
        if self.digits:
            self.after += text
        else:
            self.before += text

    def add_digits(self, digits: str) -> None:
        self.is_broken_up |= bool(self.after.strip(" \u00a0\u202f'/"))
        self.digits, self.after = self.digits + digits, ""


@lru_cache(maxsize=512)
def _sections(code: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.finditer(code[:_LONGEST]):
        section, bare = sections[-1], token["bare"]
        if bare == ";":
            sections.append(_Section())
        elif token["digits"]:
            section.add_digits(token["digits"])
        elif token["test"] in _TESTS:
            section.condition = token["test"], float(token["bound"])
        else:
            section.is_percentage |= bare == "%"
            section.letters += token["elapsed"] or (bare if bare and bare.isalpha() else "")
            section.add_text(token["quoted"] or token["escaped"] or token["currency"] or bare or "")
    return sections


def _section_for(value: float, code: str) -> _Section:
    sections = _sections(code)
    if not any(section.condition for section in sections):
        return sections[0]  # the others restyle the same unit for a negative number and for 0
    for section in sections:
        if not section.condition or _TESTS[section.condition[0]](value, section.condition[1]):
            return section
    return _Section()


def is_time_format(code: str) -> bool:
    section = _sections(code)[0]
    # Programs leave units unquoted, as in `0 mm`; the only digits of a time are those of `ss.00`.
    has_figure = section.digits[:1] not in ("", ".", ",")
    return not has_figure and bool(re.search("[dmyhs]", section.letters.lower()))


def number_cell(value: float, code: str) -> Cell:
    if not math.isfinite(value):
        return error_cell(str(value))
    section = _section_for(value, code)
    if not section.digits:  # a word in place of the number, such as a dash for 0
        section = _Section()
    thousands = len(section.digits) - len(section.digits.rstrip(","))
    number = Decimal(f"{value:.15g}").scaleb(2 * section.is_percentage - 3 * thousands).normalize()
    sign, digits, exponent = number.as_tuple()
    before, after = (text.strip(" \u00a0()+-") for text in (section.before, section.after))
    figure = Figure(
        f"{'-' * sign}{''.join(map(str, digits))}e{exponent}",
        before,
        after,
        section.is_broken_up or bool(thousands and not after),
    )
    text = f"{number:f}".zfill(0 if section.digits.strip("0") else len(section.digits))
    start, end = section.before if before else "", section.after if after else ""
    return Cell(f"{start}{text}{end}".strip(), figure)
