"""The result of one drive or train, in words."""

from typing import Any

from reportgen.core.rounding import percent
from reportgen.families.result import Result
from reportgen.mechanics.check import Check
from reportgen.trains.result import TrainResult
from reportgen.web.live.wording import Wording


def summary(result: Result, wording: Wording) -> dict[str, Any]:
    return {
        "tag": result.tag,
        "catalog": result.catalog,
        "status": result.status.value,
        "verdict": wording.language.text(result.status.label),
        "code": result.designation or result.size or "",
    }


def details(result: Result, wording: Wording) -> dict[str, Any]:
    remarks = dict.fromkeys((*result.reservations, *result.advice, *result.footnotes))
    return summary(result, wording) | {
        "size": result.size,
        "checks": [_check(check, wording) for check in result.checks],
        "smaller": [
            {"size": rejection.size, "checks": [_check(c, wording) for c in rejection.failed]}
            for rejection in result.rejected[-1:]
        ],
        "remarks": list(map(wording.said, remarks)),
        "mentions": wording.mentioned(remarks),
        "assumptions": list(map(wording.said, result.assumptions)),
    }


def train_details(train: TrainResult, wording: Wording) -> dict[str, Any]:
    return {
        "tag": train.tag,
        "status": train.status.value,
        "verdict": wording.language.text(train.status.label),
        "checks": [_check(check, wording) for check in train.checks],
        "remarks": [wording.said(check.explanation) for check in train.checks if check.explanation],
    }


def _check(check: Check, wording: Wording) -> dict[str, Any]:
    utilisation, text = check.utilisation, wording.language.text
    return {
        "title": text(check.rule.title),
        "status": check.status.value,
        "outcome": text(check.status.label),
        "estimate": check.rule.estimate,
        "utilisation": utilisation,
        "percent": "" if utilisation is None else text(percent(utilisation)),
        "figures": " / ".join(map(text, check.figures or ())),
        "note": wording.said(check.explanation or ""),
    }
