"""Read `answers:`, the workbooks of questions that a customer has filled in."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen.core.errors import BadValueError, InputError, Place
from reportgen.core.messages import msg
from reportgen.project import answer_key
from reportgen.project.answer_key import Asked, Layout
from reportgen.project.loading.cells import Cells
from reportgen.project.loading.corrections import Row
from reportgen.project.machines.library import any_machine_of
from reportgen.project.values.choices import LOAD_CLASSES
from reportgen.reading.context import Reading
from reportgen.reading.nodes import Items, Node, Pairs, Scalar
from reportgen.reading.records import Entries, Entry, keys_of, read_mapping
from reportgen.reading.tables.cell_values import DASHES, value_of
from reportgen.reading.tables.columns import Column
from reportgen.reading.values.numbers import NumberReader
from reportgen.reading.values.paths import FileName
from reportgen.reading.words import flat
from reportgen.reading.workbooks.cells import EMPTY, Cell, Sheet, column_name
from reportgen.reading.workbooks.sheets import read_sheets

_YES = re.compile(
    r"(?:(?:yes|y|sim|si|да|ok|okay|x|true|confirm\w*|accept\w*|aceit\w*|acept\w*|agreed?"
    r"|correc?t[oa]?|de ac(?:or|uer)do|conforme|соглас\w*|подтвержда\w*|верно|принято)\W*)+"
)
_NO = re.compile(r"(?:no|nao|n|нет|false)\W*")


@dataclass(frozen=True)
class Answer:
    asked: Asked
    cell: Cell
    column: int
    place: Place


def read_answers(node: Node, number: str, reading: Reading) -> list[Answer]:
    """In the order in which they count: a later one wins."""
    answers: list[Answer] = []
    for item in node.items if isinstance(node, Items) else [node]:
        place = reading.place(item, "answers")
        try:
            path = FileName().read(item, place, reading)
        except BadValueError as error:
            raise InputError.at(place, error.message) from None
        answers += _of_file(path, number, reading) if path else ()
    return answers


def _of_file(path: Path, number: str, reading: Reading) -> list[Answer]:
    sheets = list(read_sheets(path, reading.notes))
    layout, asked = _key(path, sheets)
    if layout.project != number:
        message = msg(
            "These questions belong to the project {number}. Name this project's.",
            number=layout.project,
        )
        raise InputError.at(Place(path), message)
    found = list(filter(None, (_columns(sheet, layout) for sheet in sheets)))
    if not found:
        message = msg(
            "The columns `{first}` and `{second}` were not found. Restore their headers.",
            first=layout.number_head,
            second=layout.answer_head,
        )
        raise InputError.at(Place(path), message)
    answers: list[Answer] = []
    sheet, top, numbers, column = found[0]
    for line, row in sheet.rows.items():
        cell = row.get(column, EMPTY)
        if line <= top or not (cell.fault or cell.text) or cell.text in DASHES:
            continue
        place = Place(path, line, "", cell.text, True, f"{column_name(column)}{line}", sheet.name)
        own = asked.get(row.get(numbers, EMPTY).text, [])
        answers += (Answer(question, cell, column, place) for question in own)
        if not own:
            reading.note(place, msg("This stands beside no question, and was not used."))
    # The line of one drive wins over that of its whole question.
    return sorted(answers, key=lambda answer: "." in answer.asked.number)


def _key(path: Path, sheets: list[Sheet]) -> tuple[Layout, dict[str, list[Asked]]]:
    hidden = (sheet for sheet in sheets if sheet.name == answer_key.SHEET)
    texts = [row.get(0, EMPTY).text for sheet in hidden for row in sheet.rows.values()]
    asked: dict[str, list[Asked]] = {}
    try:
        for line in map(Asked.of, texts[1:]):
            asked.setdefault(line.number, []).append(line)
        return Layout.of(texts[0]), asked
    except (ValueError, TypeError, IndexError):
        message = msg(
            "This is not our workbook of questions, or its hidden sheet is gone. Copy the answers "
            "into the workbook that `reportgen build --doc questions` writes."
        )
        raise InputError.at(Place(path), message) from None


def _columns(sheet: Sheet, layout: Layout) -> tuple[Sheet, int, int, int] | None:
    """The row of the header, and the columns of the numbers and of the answers."""
    for line, row in sheet.rows.items():
        heads = {cell.text: index for index, cell in row.items()}
        if layout.number_head in heads and layout.answer_head in heads:
            return sheet, line, heads[layout.number_head], heads[layout.answer_head]
    return None


def with_answers(
    tags: list[str], rows: list[Row], answers: list[Answer], drive_type: type, reading: Reading
) -> list[Row]:
    """Rows that share a tag get no answer, since it may be meant for any of them."""
    counts = Counter(tags)
    answered = {tag: row for tag, row in zip(tags, rows, strict=True) if counts[tag] == 1}
    as_asked, file = answered, None
    for answer in answers:
        if answer.place.file != file:
            as_asked, file = dict(answered), answer.place.file
        for tag in _still_meant(answer, as_asked, reading):
            if top := _as_row(answer, as_asked[tag], drive_type, reading):
                answered[tag] = answered[tag].corrected(top, keys_of(drive_type))
    return [answered.get(tag, row) for tag, row in zip(tags, rows, strict=True)]


def _still_meant(answer: Answer, rows: dict[str, Row], reading: Reading) -> Iterator[str]:
    changed = []
    for tag, was in answer.asked.rows:
        if tag in rows and rows[tag].written(answer.asked.witness) in ("", was):
            yield tag
        else:
            changed.append(tag)
    if changed:
        message = msg(
            "The list has changed since this was asked, so the answer was not used for: {tags}.",
            tags=tuple(changed),
        )
        reading.note(answer.place, message)


def _as_row(answer: Answer, row: Row, drive_type: type, reading: Reading) -> Row | None:
    asked, words, keys = answer.asked, flat(answer.cell.text), keys_of(drive_type)
    is_yes = bool(_YES.fullmatch(words))
    if is_yes and asked.takes_yes:
        return Row(Entries(answer.place, {"accepted": Entry((asked.id,), answer.place)}))
    if is_yes or _NO.fullmatch(words) or asked.key not in keys:
        reading.note(answer.place, msg("This answer sets no value, so the point stays open."))
        return None
    cell, unit, line = answer.cell, asked.unit, answer.place.line or 0
    if asked.id == answer_key.UNIT:
        cell, unit = Cell(row.written(asked.key)), answer.cell.text
    elif asked.key == "machine" and (load_class := LOAD_CLASSES.find(cell.text)):
        cell = Cell(any_machine_of(load_class))
    value = value_of(cell, line, Column(answer.column, "", asked.key, unit), keys[asked.key].kind)
    node = Pairs(line, [(Scalar(line, asked.key), value)], sheet=answer.place.sheet)
    cells = Cells(node, keys)
    numbers = NumberReader(reading.numbers.decimal_mark)
    own = replace(reading, path=answer.place.file, numbers=numbers, in_table=True)
    return Row(read_mapping(drive_type, cells.node, "answers", own), cells.points)
