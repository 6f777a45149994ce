"""The advisor's two tables, as the terminal and the web page word them."""

from collections.abc import Iterable

from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.selection.advisor import Verdict

SUITED_HEADS = (msg("Suitable type"), msg("Catalogue"), msg("Reason"))
RULED_OUT_HEADS = (msg("Ruled out"), msg("Reason"))
NONE_SUITS = msg("No type meets all these needs. Combine two, or drop a need.")


def suited_rows(verdicts: Iterable[Verdict], language: Language) -> list[tuple[object, ...]]:
    return [
        (v.type.name, v.type.catalogs or "–", _reasons(v, language)) for v in verdicts if v.suits
    ]


def ruled_out_rows(verdicts: Iterable[Verdict], language: Language) -> list[tuple[object, ...]]:
    return [(v.type.name, _reasons(v, language)) for v in verdicts if not v.suits]


def _reasons(verdict: Verdict, language: Language) -> str:
    return " ".join(map(language.text, verdict.reasons))
