"""Find a user's text that no font of ours can print, before it becomes empty boxes."""

from reportgen.core.errors import Place, Problem, shortened
from reportgen.core.messages import OwnWords, msg
from reportgen.documents.assets.fonts import missing_characters
from reportgen.project.drive import Drive
from reportgen.project.values.own_inputs import OwnInputs
from reportgen.reading.records import Record


def unprintable(record: Record) -> list[Problem]:
    problems = []
    for entry in record.given.values():
        values = entry.value if isinstance(entry.value, tuple) else (entry.value,)
        for value in values:
            if isinstance(value, Record):
                problems += unprintable(value)
            else:
                problems += _in_text(_all_text(value), entry.place)
    for demand in record.unread if isinstance(record, Drive) else ():
        problems += _in_text(shortened(demand.header) + shortened(demand.value), demand.place)
    if isinstance(record, Drive) and record.station:  # a gearbox is no drive, but has a tag
        train = record.station.train
        gearboxes = (stage for stage in train.stages if stage.gearbox)
        problems += (problem for own in (train, *gearboxes) for problem in unprintable(own))
    return problems


def _in_text(text: str, place: Place) -> list[Problem]:
    if not (missing := missing_characters(text)):
        return []
    message = msg(
        "No font of the documents has these characters: {characters}. Write the text "
        "in Latin, Greek or Cyrillic letters.",
        characters=tuple(f"{c} (U+{ord(c):04X})" for c in missing[:8]),
    )
    return [Problem(place, message)]


def _all_text(value: object) -> str:
    if isinstance(value, OwnWords):
        return "".join(text for _, text in value.texts)
    if isinstance(value, OwnInputs):
        return "".join(name for name, _ in value.values)
    return value if isinstance(value, str) else ""
