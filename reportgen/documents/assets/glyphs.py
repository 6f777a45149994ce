"""Find a user's text that no font of ours can print, before it becomes empty boxes."""

from reportgen.core.errors import Problem
from reportgen.core.messages import OwnWords, msg
from reportgen.documents.assets.fonts import missing_characters
from reportgen.reading.records import Record


def unprintable(record: Record) -> list[Problem]:
    problems = []
    for entry in record.given.values():
        values = entry.value if isinstance(entry.value, tuple) else (entry.value,)
        for value in values:
            if isinstance(value, Record):
                problems += unprintable(value)
            elif missing := missing_characters(_all_text(value)):
                message = msg(
                    "No font of the documents has these characters: {characters}. Write the text "
                    "in Latin, Greek or Cyrillic letters.",
                    characters=tuple(f"{c} (U+{ord(c):04X})" for c in missing[:8]),
                )
                problems.append(Problem(entry.place, message))
    return problems


def _all_text(value: object) -> str:
    if isinstance(value, OwnWords):
        return "".join(text for _, text in value.texts)
    return value if isinstance(value, str) else ""
