"""Messages as the page says them: fields by their labels, and no keys or lines of a file."""

import dataclasses
import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from reportgen.core.errors import Problem, shortened, with_labels
from reportgen.core.language import Language
from reportgen.core.messages import Message, msg
from reportgen.core.units import UNITS, Quantity
from reportgen.families.registry import AnyDrive
from reportgen.project.header import Header
from reportgen.project.loading.drives import ABOUT_DRIVES
from reportgen.project.train import Stage, Train
from reportgen.reading.records import Key, keys_of
from reportgen.reading.values.choice import ANSWERS, Choice, Name, Several, YesNo
from reportgen.reading.values.numbers import AMBIGUOUS_NUMBER, SETTLED_NUMBER
from reportgen.reading.values.paths import NO_SUCH_FILE
from reportgen.web.form.fields import SECTIONS, record_of
from reportgen.web.served import FOLDER_KEYS
from reportgen.web.submission import NOT_UPLOADED
from reportgen.web.tree import Field

_IN_DOUBT = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,])")
_SAME_TAG = msg("Another one has the same tag. Give each its own.")
_NO_FOLDER = msg(
    "The server does not have this folder, and none can be attached. Unpack the project, and "
    "open it with `reportgen serve`."
)

# By their English beginnings: those that tell how to write a file.
REWORDED = {
    "This can mean {large} or {small}.": msg("This can mean {large} or {small}. Choose one."),
    "The drive on line {line} has the same tag.": _SAME_TAG,
    "The train on line {line} has the same tag.": _SAME_TAG,
    "This key is also on line {line}.": msg("This is given twice. Remove one of the two."),
    "This key has no effect with this catalogue.": msg("This has no effect with this catalogue."),
    "The angle needs both planes.": msg(
        "The angle needs both planes. Fill in this one, with 0 if need be."
    ),
    "Did you mean `{word}`?": msg("Did you mean “{word}”?"),
    "Add the missing keys:": msg("Fill in these too: {keys}."),
    "This key is missing.": msg("Fill this in."),
    "A train states its prime mover and its load once.": msg(
        "This holds for the whole train. Enter it there, and remove it here."
    ),
    "In a train, a gearbox is an entry of": msg("Remove this, and add a gearbox to the parts."),
    "The train has forked before": msg(
        "The train has forked before, and branches do not join again. Write a multiple of "
        "{count}, or nothing."
    ),
    "The drive's size, design, profile or flange differs from this code.": msg(
        "The drive's size, design, profile or flange differs from this code. Empty that field."
    ),
    "This is not an order code of {maker}.": msg(
        "This is not an order code of {maker}. Write it like: {example}. If it is another "
        "maker's, choose that catalogue."
    ),
    "This key is not known.": msg("This is not known. {remedy}"),
    "The train has no part.": msg("The train has no part. Add a coupling or a shaft."),
    "The project has no number.": msg("The project has no number. Add one, such as Q-114."),
    "List the drives under": msg("The project has no drives. Add one, or drop a list."),
    "No drive has the tag or the item": msg(
        "There are edits for “{name}”, but the list has no such row."
    ),
    "No such file came with the project.": msg(
        "This file is missing. Attach it, or remove it here."
    ),
    "No catalogue has this kind of part. The nearest is": msg(
        "No catalogue has this kind of part. Accept the nearest under “Questions”, or choose "
        "another."
    ),
}


@cache
def _usual_keys() -> dict[str, Key]:
    return {n: key for own in (Header, Stage, Train, AnyDrive) for n, key in keys_of(own).items()}


class Wording:
    def __init__(self, language: Language) -> None:
        self.language = language

    def said(self, message: object, field: Field = ()) -> str:
        return self._said(message, field, [])

    def mentioned(self, messages: Iterable[object]) -> list[str]:
        """The keys that they speak of."""
        mentions: list[str] = []
        for message in messages:
            self._said(message, (), mentions)
        return mentions

    def message(self, problem: Problem, field: Field) -> dict[str, Any]:
        """`message` stands at its field, and `text` anywhere else."""
        mentions: list[str] = []
        place = problem.place
        lacks_folder = problem.message == NOT_UPLOADED and place.key in FOLDER_KEYS
        said = self._said(_NO_FOLDER if lacks_folder else problem.message, field, mentions)
        keys = _keys_at(field)
        named = keys.get(place.key)
        label = named.label if named else SECTIONS.get(place.key, shortened(place.key))
        value = self.language.text(_choices(named).get(place.value, shortened(place.value)))
        what = " = ".join(filter(None, (self.language.text(label), value)))
        is_seen = place.file is None or not place.in_project_file
        where = dataclasses.replace(place, key="", value="", line=place.line if is_seen else None)
        located = Problem(where, Message("")).describe(self.language, with_file=False).rstrip(": ")
        is_elsewhere = place.file is not None and is_seen and field[-1:] != (place.key,)
        is_lacking = problem.message in (NOT_UPLOADED, NO_SUCH_FILE)
        return {
            "field": field,
            "message": ": ".join(filter(None, (located, what, said))) if is_elsewhere else said,
            "brief": ": ".join(filter(None, (self.language.text(label), said))),
            "text": ": ".join(filter(None, (located, what, said))),
            "mentions": mentions,
            "missing": not place.value and field[-1:] == (place.key,),
            "inList": place.in_table,
            "lacks": place.value.replace("\\", "/").rpartition("/")[2] if is_lacking else None,
            **_readings(problem),
        }

    def refusal(self, problems: Iterable[Problem]) -> list[dict[str, Any]]:
        return [self.message(own, (own.place.key,)) for own in dict.fromkeys(problems)]

    def _said(self, message: object, field: Field, mentions: list[str]) -> str:
        keys = _keys_at(field)
        if isinstance(message, Message):
            own = keys.get(str(field[-1])) if field else None
            message = _with_names(message, _choices(own))

        def label_of(name: str) -> str:
            mentions.extend({name} & keys.keys())
            return self.language.text(keys[name].label if name in keys else SECTIONS.get(name, ""))

        def chosen(pair: re.Match[str]) -> str:
            name: object = _choices(keys.get(pair[1])).get(pair[2])
            if pair[2].isdecimal() and pair[3] in UNITS:
                name = Quantity(float(pair[2]), pair[3])
            return f"`{pair[1]}: {self.language.text(name)}`" if name else pair[0]

        text = re.sub(r"`(\w+): (\w+)(?: (\S+))?`", chosen, self.language.text(message))
        return with_labels(text, label_of, self.language)


def _keys_at(field: Field) -> Mapping[str, Key]:
    """In a step of a duty cycle, `speed` is not the drive's."""
    keys = _usual_keys()
    if field and field[0] not in ABOUT_DRIVES:
        keys = keys | keys_of(Header)
    for name in field:
        if isinstance(name, str) and name in keys and (record := record_of(keys[name])):
            keys = keys | keys_of(record)
    return keys


def _reworded(message: Message) -> Message:
    own = next((new for start, new in REWORDED.items() if message.text.startswith(start)), None)
    return own.fill(**dict(message.params)) if own else message


def _choices(key: Key | None) -> Mapping[str, Message]:
    kind = key and (key.kind.item if isinstance(key.kind, Several) else key.kind)
    if isinstance(kind, YesNo):
        return ANSWERS.names
    return kind.words.names if isinstance(kind, Choice | Name) and kind.words else {}


def _with_names(value: Any, names: Mapping[str, Message], parameter: str = "") -> Any:
    """A remedy lists choices, or keys, by the words of a file."""
    if isinstance(value, Message):
        params = tuple((name, _with_names(own, names, name)) for name, own in value.params)
        return _reworded(dataclasses.replace(value, params=params) if params else value)
    if type(value) is tuple:
        return tuple(_with_names(own, names, parameter) for own in value)
    if isinstance(value, str) and parameter in ("word", "words"):
        return names.get(value, value)
    is_key = parameter == "keys" and isinstance(value, str) and value.isidentifier()
    return f"`{value}`" if is_key else value


def _readings(problem: Problem) -> dict[str, Any]:
    """The value, with its number written so that it no longer depends on any other."""
    params, typed = dict(problem.message.params), problem.place.value

    def written(number: object) -> str:
        return _IN_DOUBT.sub(str(number), typed, count=1)

    if problem.message.text == AMBIGUOUS_NUMBER.text:
        return {"readings": [written(params["large"]), written(params["small"])]}
    if problem.message.text == SETTLED_NUMBER.text and problem.place.in_project_file:
        return {"typed": typed, "settled": written(params["value"])}
    return {}
