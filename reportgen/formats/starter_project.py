"""A project around a customer's list, with what the list leaves open as lines to fill in."""

import json
import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence

from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.project.machines.clauses import clauses_of
from reportgen.project.open_points import Topic
from reportgen.reading.tables.columns import Column
from reportgen.reading.values.numbers import AMBIGUOUS_NUMBER
from reportgen.selection.answering import Answered, how_answered, word_of
from reportgen.selection.drives import Selection
from reportgen.selection.questions import Question

_WIDTH = 100

Block = tuple[object, list[str]]
"""A comment, and the lines to fill in below it."""


def language_of(selection: Selection) -> str:
    """That in which most machines of the list are named."""
    names = (own.readable.named.written for own in selection.drives if own.readable.named)
    words = (word for name in names for clause in clauses_of(name) for word in clause.words)
    votes = Counter(code for word in words if word.term for code in sorted(word.term.languages))
    return votes.most_common(1)[0][0] if votes else "en"


def starter_project(
    selection: Selection, path: str, columns: Sequence[Column], language: Language
) -> str:
    """`path` leads from the project to the list."""
    blocks: dict[str, list[Block]] = {"columns": [], "defaults": [], "words": [], "overrides": []}
    for question in selection.questions:
        point = question.point
        if (point.key or point.takes_yes) and (point.for_review or point.topic is Topic.MISSING):
            key, lines = _to_fill(question, selection, columns)
            blocks[key].append((point.question, lines))
    if unread := dict.fromkeys(c.header for c in columns if not (c.key or c.is_dismissed)):
        how = msg("These columns were not read. Give each its key, or `ignore`.")
        blocks["columns"].append((how, [f"{_quoted(header)}:" for header in unread]))
    how = msg(
        "Below is what the list leaves open. To answer, remove the # before a line and fill it "
        "in. Or send the customer the document `questions`, and name the workbook that comes back "
        "under `answers`."
    )
    lines = [
        f"number: {_quoted(selection.project.number)}",
        *("title:", "customer:", f"languages: [{language.code}]"),
        *("documents: [questions, selection]", f"drives: {_quoted(path)}", ""),
        *_comment(language.text(how), ""),
        *("# answers: answers.xlsx", *_decimal_mark(selection, language)),
    ]
    for key, own in blocks.items():
        lines += ("", f"{key}:") if own else ()
        for position, (comment, to_fill) in enumerate(own):
            lines += [""] * bool(position) + _comment(language.text(comment), "  #")
            lines += (f"  # {line}" for line in to_fill)
    return "\n".join(lines) + "\n"


def _to_fill(
    question: Question, selection: Selection, columns: Sequence[Column]
) -> tuple[str, list[str]]:
    point, tags = question.point, question.tags
    together = _quoted(", ".join(tags))
    match how_answered(question, selection):
        case Answered.BY_COLUMN:
            headers = dict.fromkeys(column.header for column in columns if column.key == point.key)
            return "columns", [f"{_quoted(header)}: {point.key} ()" for header in headers]
        case Answered.BY_DEFAULT:
            return "defaults", [f"{point.key}:"]
        case Answered.BY_WORD:
            return "words", [f"{_quoted(word_of(question, selection))}:"]
        case Answered.BY_CONSENT:
            return "overrides", [f"{together}: {{accepted: {point.id}}}"]
        case Answered.FOR_EACH:
            return "overrides", [f"{_quoted(tag)}: {{{point.key}: }}" for tag in tags]
    return "overrides", [f"{together}: {{{point.key}: }}"]


def _decimal_mark(selection: Selection, language: Language) -> Iterator[str]:
    problems = (problem for result in selection.drives for problem in result.problems)
    if any(problem.message.text == AMBIGUOUS_NUMBER.text for problem in problems):
        how = msg("Numbers such as 1.780 can be read in two ways. Write `comma` or `point`.")
        yield from ("", *_comment(language.text(how), ""), "# decimal_mark:")


def _comment(text: str, start: str) -> list[str]:
    """Two signs, so that it stays a comment when a whole block loses one."""
    return [f"{start or '#'}# {line}" for line in textwrap.wrap(text, _WIDTH)]


def _quoted(text: str) -> str:
    is_plain = text.replace("-", "").replace(".", "").replace("/", "").isalnum() and text[0] != "-"
    return text if is_plain else json.dumps(text, ensure_ascii=False)
