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
from reportgen.project.machines.clauses import clauses_of
from reportgen.project.machines.library import MACHINES, any_machine_of
from reportgen.project.machines.names import machines_in
from reportgen.project.values.choices import LOAD_CLASSES
from reportgen.project.values.part_kinds import kind_in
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

_CONSENT = (
    r"yes|y|sim|si|да|ok|okay|x|true|confirm\w*|accept\w*|aceit\w*|acept\w*|agreed?|ap+ro[bv]\w+"
    r"|correc?t[oa]?|de ac(?:or|uer)do|conforme|соглас\w*|подтвержда\w*|верно|прин(?:ято|има\w+)"
)
_YES = re.compile(rf"(?:(?:(?:se|lo|we|it|is|es|esta|мы) )*(?:{_CONSENT})\b\W*)+")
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
    sheet, top, numbers, column = found[0]
    others = (own for own in sheets if not (own is sheet or own.is_hidden))
    texts = (cell.text for own in others for row in own.rows.values() for cell in row.values())
    if answer_key.digest_of(texts) != layout.further_texts:
        reading.note(Place(path), msg("Another sheet was changed too. Only the answers were read."))
    answers: list[Answer] = []
    for line, row in sheet.rows.items():
        own = asked.get(row.get(numbers, EMPTY).text, [])
        for index, cell in row.items():
            if line <= top or index < column or cell.text in DASHES or cell.is_struck:
                continue
            name = f"{column_name(index)}{line}"
            place = Place(path, line, layout.answer_head, cell.text, True, name, sheet.name)
            if own and index == column:
                answers += (Answer(question, cell, column, place) for question in own)
            else:
                reading.note(place, msg("This is no answer to a question, and was not used."))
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
    as_listed = dict(answered)
    for answer in answers:
        for tag in _still_meant(answer, as_listed, reading):
            if top := _as_row(answer, as_listed[tag], drive_type, reading):
                answered[tag] = answered[tag].corrected(top, keys_of(drive_type))
    return [answered.get(tag, row) for tag, row in zip(tags, rows, strict=True)]


def _still_meant(answer: Answer, rows: dict[str, Row], reading: Reading) -> Iterator[str]:
    changed = []
    for tag, was in answer.asked.rows:
        if tag in rows and rows[tag].listed.digest == was:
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
    cell, unit, line = answer.cell, asked.unit, answer.place.line or 0
    if asked.id == answer_key.UNIT:
        cell, unit = Cell(row.written(asked.key)), answer.cell.text
    elif asked.key == "machine":
        cell = Cell(machine_in(cell.text, row.written("machine") or row.written("description")))
    elif asked.key == "kind" and not kind_in(cell.text, is_expected=True):
        cell = EMPTY
    if is_yes or _NO.fullmatch(words) or asked.key not in keys or not cell:
        reading.note(answer.place, msg("This answer sets no value, so the point stays open."))
        return None
    value = value_of(cell, line, Column(answer.column, "", asked.key, unit), keys[asked.key].kind)
    node = Pairs(line, [(Scalar(line, asked.key), value)], sheet=answer.place.sheet)
    cells = Cells(node, keys)
    numbers = NumberReader(reading.numbers.decimal_mark)
    own = replace(reading, path=answer.place.file, numbers=numbers, in_table=True)
    return Row(read_mapping(drive_type, cells.node, "answers", own), cells.points)


def machine_in(answer: str, listed: str) -> str:
    """`centrifugal` is an answer about the pump in the list, and no centrifuge. Empty for none."""
    words = [word for clause in clauses_of(answer) for word in clause.words]
    is_our_name = MACHINES.key_of(answer) or (len(answer.split()) > 1 and MACHINES.find(answer))
    if is_our_name or any(word.is_machine for word in words):
        return answer if machines_in(answer) else ""
    classes = set(filter(None, map(LOAD_CLASSES.find, re.findall(r"\w{3,}", answer))))
    if len(classes) == 1:
        return any_machine_of(classes.pop())
    both = f"{listed}, {answer}"
    if machines_in(listed):
        return both if machines_in(both) not in ((), machines_in(listed)) else ""
    return answer if machines_in(answer) else ""
