"""Read `words:`, in the project or in files that projects share."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.core.errors import BadValueError, InputError, Place, Problem
from reportgen.core.messages import Message, msg
from reportgen.project.loading.drive_list import IGNORE
from reportgen.project.machines.library import MACHINES
from reportgen.project.machines.names import machines_in
from reportgen.project.own_words import OwnTerms
from reportgen.project.values.part_kinds import KINDS, kind_in
from reportgen.reading.context import Reading
from reportgen.reading.files.yaml_nodes import read_yaml
from reportgen.reading.nodes import Items, Node, Pairs, Scalar
from reportgen.reading.records import is_blank
from reportgen.reading.tables.subject import OwnHeader, Subject
from reportgen.reading.values.paths import FileName
from reportgen.reading.words import plain

_SECTIONS = {
    **dict.fromkeys(("machines", "machine", "names"), "machines"),
    **dict.fromkeys(("kinds", "kind"), "kinds"),
    **dict.fromkeys(("headers", "columns"), "headers"),
}
_NO_MAPPING = msg("Expected `key: value` lines here.")


def read_words(node: Node, subject: Subject, reading: Reading) -> OwnTerms:
    """A mapping, a file of one, or a list of these, of which a later one wins."""
    terms = OwnTerms()
    problems: list[Problem] = []
    for source in node.items if isinstance(node, Items) else [node]:
        if isinstance(source, Pairs):
            problems += _add(terms, source, subject, reading, is_shared=False)
        elif not is_blank(source):
            problems += _add_file(terms, source, subject, reading)
    if problems:
        raise InputError(*problems)
    return terms


def _add_file(terms: OwnTerms, node: Node, subject: Subject, reading: Reading) -> list[Problem]:
    place = reading.place(node, "words")
    try:
        path = FileName().read(node, place, reading)
        assert path
        mapping = read_yaml(path, reading.notes, may_be_empty=True)
        problems = list(_add(terms, mapping, subject, Reading(path), is_shared=True))
    except BadValueError as error:
        return [Problem(place, error.message)]
    except InputError as error:
        problems = list(error.problems)
    return [replace(own, place=replace(own.place, is_included=True)) for own in problems]


def _add(
    terms: OwnTerms, mapping: Pairs, subject: Subject, reading: Reading, is_shared: bool
) -> Iterator[Problem]:
    seen: dict[tuple[str, str], Place] = {}
    for section, name, value in _entries(mapping, ""):
        place = reading.place(value, name.text)
        if not isinstance(value, Scalar):
            yield Problem(place, _NO_MAPPING if section else _unknown())
            continue
        target = value.text.strip()
        if not target:
            continue
        section = section or _section_of(target, subject)
        first = seen.setdefault((section, plain(name.text)), place)
        if not _is_known(section, target, subject):
            yield Problem(place, _unknown())
        elif first.value != place.value:
            message = msg("This key is also on line {line}. Remove one of the two.")
            yield Problem(place, message.fill(line=str(first.line)))
        elif section == "headers":
            terms.headers[plain(name.text)] = OwnHeader(target, is_shared)
        else:
            getattr(terms, section)[plain(name.text)] = target
            terms.unasked |= {} if is_shared else {plain(name.text): place}


def _entries(mapping: Pairs, section: str) -> Iterator[tuple[str, Scalar, Node]]:
    for name, value in mapping.pairs:
        word = plain(name.text)
        if isinstance(value, Pairs) and not section and word in (*_SECTIONS, "words"):
            yield from _entries(value, _SECTIONS.get(word, ""))
        else:
            yield section, name, value


def _section_of(target: str, subject: Subject) -> str:
    if MACHINES.key_of(target):
        return "machines"
    if KINDS.key_of(target) and target not in subject.names.names:
        return "kinds"
    if target in IGNORE or subject.read(target):
        return "headers"
    return "kinds" if kind_in(target) else "machines" if machines_in(target) else ""


def _is_known(section: str, target: str, subject: Subject) -> bool:
    """Under `machines:` it may be a name that only a maker's table has."""
    if section == "headers":
        return target in IGNORE or bool(subject.read(target))
    return bool(kind_in(target)) if section == "kinds" else bool(section)


def _unknown() -> Message:
    return msg(
        "This is no machine, kind of part or key of a drive. `reportgen machines` lists the "
        "machines."
    )
