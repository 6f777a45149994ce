"""Results as the data that `--json` prints."""

from typing import Any

from reportgen.core.language import Language
from reportgen.families.cardan.replacement import Explained, Found, Match
from reportgen.families.cardan.shaft import CardanPart
from reportgen.families.result import Result
from reportgen.mechanics.check import Check
from reportgen.selection.advisor import Verdict
from reportgen.selection.drives import Selection
from reportgen.selection.questions import Question
from reportgen.trains.jam import jam_of
from reportgen.trains.result import TrainResult

FORMAT = 1


def selection_data(selection: Selection, language: Language) -> dict[str, Any]:
    project = selection.project
    return {
        "format": FORMAT,
        "number": project.number,
        "drives": [result_data(result, language) for result in selection.drives],
        "trains": [_train_data(train, language) for train in selection.trains],
        "questions": [_question_data(question, language) for question in selection.questions],
        "messages": [note.describe(language, with_file=False) for note in project.notes],
    }


def result_data(result: Result, language: Language) -> dict[str, Any]:
    governing = result.governing
    return {
        "tag": result.tag,
        "item": result.readable.item or None,
        "machine": result.machine,
        "catalog": result.catalog,
        "status": result.status.value,
        "size": result.size,
        "design": result.design,
        "designation": result.designation,
        "governing": governing.id if governing else None,
        "values": dict(result.values),
        "checks": [_check_data(check) for check in result.checks],
        **_line_data(result),
        "rejected": [
            {"size": rejection.size, "failed": [check.id for check in rejection.failed]}
            for rejection in result.rejected
        ],
        "assumptions": [language.text(message) for message in result.assumptions],
        "advice": [language.text(message) for message in result.advice],
        "footnotes": [language.text(message).strip() for message in result.footnotes],
        "messages": [
            *(
                problem.describe(language, with_file=False)
                for problem in (*result.problems, *result.notes)
            ),
            *(language.text(message) for message in result.reservations),
        ],
    }


def _line_data(result: Result) -> dict[str, Any]:
    if not (isinstance(result.part, CardanPart) and (line := result.part.line)):
        return {}
    sections = [
        {
            "design": section.design,
            "designation": section.designation,
            "values": dict(section.values),
            "checks": [_check_data(check) for check in section.checks],
        }
        for section in result.sections
    ]
    supports = [
        {
            "position_mm": support.position,
            "load_n": support.load,
            "weight_n": support.weight,
            "joint_force_n": support.from_joints,
        }
        for support in line.supports
    ]
    return {"sections": sections, "supports": supports}


def _question_data(question: Question, language: Language) -> dict[str, Any]:
    point = question.point
    return {
        "number": question.number,
        "topic": point.topic.value,
        "id": point.id,
        "key": point.key or None,
        "text": language.text(point.question),
        "tags": list(question.tags),
    }


def _train_data(train: TrainResult, language: Language) -> dict[str, Any]:
    jam = jam_of(train.members if train.motor else ())
    return {
        "tag": train.tag,
        "status": train.status.value,
        "parts": list(dict.fromkeys(own.result.tag for own in train.members if own.result)),
        "natural_frequencies_hz": train.natural_frequencies,
        "checks": [_check_data(check) for check in train.checks],
        "weakest_link": train.train.tag_of(jam.weakest.member.stage) if jam.weakest else None,
        "limiter_window_nm": list(jam.window) if jam.window else None,
        "unknown_limits": [train.train.tag_of(own.stage) for own in jam.unknown],
        "messages": [
            *(problem.describe(language, with_file=False) for problem in train.problems),
            *map(language.text, train.remarks),
        ],
    }


def _check_data(check: Check) -> dict[str, Any]:
    return {
        "id": check.id,
        "status": check.status.value,
        "demand": check.demand,
        "limit": check.limit,
        "unit": check.rule.unit,
        "basis": "estimate" if check.rule.estimate else "catalog",
    }


def match_data(match: Match) -> dict[str, Any]:
    flange = match.flange
    return {
        "catalog": match.catalog,
        "size": match.size.name,
        "flange": flange.name,
        "diameter_mm": flange.diameter,
        "bolt_circle_mm": flange.bolt_circle,
        "centring_mm": flange.centring,
        "holes": flange.bolts.count,
        "sleeves": flange.sleeves.bolts.count if flange.sleeves else 0,
        "thread": flange.bolts.thread,
        "swing_diameter_mm": match.size.swing_diameter,
        "ratings": {fact.name: fact.value.value for fact in match.ratings},
    }


def found_data(found: Found, language: Language) -> dict[str, Any]:
    def entry(match: Match) -> dict[str, Any]:
        misfit = match.misfit and language.text(match.misfit)
        return match_data(match) | {"designation": match.designation, "misfit": misfit}

    def deviations(match: Match) -> dict[str, float]:
        return {
            own.name if own.name == "holes" else f"{own.name}_mm": own.amount
            for own in match.deviations
        }

    near = [entry(match) | {"deviations": deviations(match)} for match in found.near_misses]
    return {"format": FORMAT, "matches": list(map(entry, found.matches)), "near_misses": near}


def explained_data(explained: Explained) -> dict[str, Any]:
    shaft = explained.ordered
    part = {
        "catalog": explained.catalog,
        "designation": explained.designation,
        "size": shaft.size.name,
        "design": shaft.design.name,
        "flange_in": shaft.flanges[0].name,
        "flange_out": shaft.flanges[1].name,
        "profile": shaft.profile,
        "closed_length_mm": shaft.closed_length,
        "stroke_mm": shaft.design.stroke,
        "ratings": {fact.name: fact.value.value for fact in explained.ratings},
    }
    matches = [
        match_data(match) | {"ends": [("input", "output")[end] for end in ends]}
        for match, ends in explained.alternatives
    ]
    return {"format": FORMAT, "part": part, "matches": matches}


def advice_data(verdicts: list[Verdict], language: Language) -> dict[str, Any]:
    def entry(verdict: Verdict) -> dict[str, Any]:
        return {
            "type": verdict.type.id,
            "name": language.text(verdict.type.name),
            "group": verdict.type.group,
            "catalogs": list(verdict.type.catalogs),
            "reasons": [language.text(reason) for reason in verdict.reasons],
        }

    return {
        "format": FORMAT,
        "ranked": [entry(verdict) for verdict in verdicts if verdict.suits],
        "excluded": [entry(verdict) for verdict in verdicts if not verdict.suits],
    }
