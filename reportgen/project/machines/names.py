"""Read a machine's name as a plant writes it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from reportgen.project.machines.clauses import Clause, Word, clauses_of, gist
from reportgen.project.machines.heads import (
    CLASS_CHANGING,
    SHAKING,
    STRAINING,
    Head,
    head_of,
    meanings_of,
)
from reportgen.project.machines.lexicon import Role
from reportgen.project.machines.library import LIBRARY, MACHINES, any_machine_of
from reportgen.project.machines.patterns import Pattern, first_pattern, qualifies

_HEAVIER = {"steady": "medium", "medium": "heavy"}


@dataclass(frozen=True)
class NamedMachine:
    written: str
    meant: str
    """The same, unless the project's words map it."""
    readings: tuple[str, ...]
    """The machines that it can mean. None, if it is not understood."""
    default: "NamedMachine | None" = None
    """The project's machine for all rows, where this name is not understood."""

    @property
    def is_ours(self) -> bool:
        """Whether it is written as one of our names, so that nothing had to be read into it."""
        return self.readings == (MACHINES.find(self.written),)

    def reversed(self) -> "NamedMachine":
        """The same, running in both directions."""
        keys = (LIBRARY[key].if_reversing or key for key in self.readings)
        return replace(self, readings=tuple(dict.fromkeys(keys)))


@lru_cache(maxsize=4096)
def machines_in(name: str) -> tuple[str, ...]:
    key = MACHINES.find(name) or MACHINES.find(gist(name))
    return (key,) if key else by_its_words(name)


def by_its_words(name: str) -> tuple[str, ...]:
    clauses = list(clauses_of(name))
    headed = [(clause, heads) for clause in clauses if (heads := _heads(clause))]
    if not headed:
        return ()
    first, (main, *_) = headed[0]
    earlier = clauses[: clauses.index(first)]
    # `Compactor, crusher 2`: what is not understood may be the machine, and the rest its place.
    if not _is_subject(first, main) and any(not w.term for own in earlier for w in own.words):
        return ()
    headed = [headed[0], *(own for own in headed[1:] if not _only_qualifies(own[1][0], main))]
    loose = [word for c in clauses if all(c is not own for own, _ in headed) for word in c.words]
    everything = [word for clause in clauses for word in clause.words]
    found: list[str] = []
    for clause, heads in headed:
        machines = [key for head in heads for key in _machines(head, loose, everything)]
        if found and _is_subject(clause, heads[0]) and main.noun.role is not Role.SERVING:
            found = machines
        elif not (found and _is_place(clause, heads[0], main)):
            found = _narrowed(found, machines)
    return tuple(dict.fromkeys(found))


def _heads(clause: Clause) -> list[Head]:
    return [head for last in clause.head_comes_last if (head := head_of(clause.words, last))]


def _is_subject(clause: Clause, head: Head) -> bool:
    """`Kiln 2 - fan`: plants put the place before a dash."""
    return clause.follows == "-" and head.noun.role is Role.SERVING


def _is_place(clause: Clause, head: Head, main: Head) -> bool:
    """`Fan, crusher 2`"""
    serves = main.noun.role is Role.SERVING and head.noun.role is not Role.SERVING
    return serves and clause.follows != "&"


def _only_qualifies(head: Head, main: Head) -> bool:
    """`Pump (screw)`"""
    return not head.noun.is_machine and qualifies(head.name, main.name)


def _narrowed(first: Sequence[str], second: Sequence[str]) -> list[str]:
    """One clause may say which of the other's machines is meant. Else each of them can be."""
    for wide, narrow in ((first, second), (second, first)):
        if narrow and all(set(LIBRARY[key].rows) & set(wide) for key in narrow):
            return list(narrow)
    return [*first, *second]


def _machines(head: Head, loose: Sequence[Word], everything: Sequence[Word]) -> Iterator[str]:
    words = [head.noun, *head.own, *(word for word in loose if not word.is_machine)]
    sure = [head.noun, *(word for word in words[1:] if word.term and not word.term.is_doubtful)]
    holding = {"alone"} if len(everything) == 1 else set()
    holding |= {"all_known"} if len(sure) == len(words) else set()
    assert head.noun.term
    # A word that is only like one of ours may add a heavier reading, and takes none away.
    certain, around = meanings_of(sure), meanings_of(everything)
    doubtful = (meanings_of(words) & CLASS_CHANGING) - certain
    for own in (certain, certain | doubtful) if doubtful else (certain,):
        pattern = first_pattern(head.name, own, around, holding)
        if pattern is None or (head.noun.term.is_doubtful and not pattern.needs):
            return
        for key in pattern.machines:
            yield from _with_unused(key, _unused(own, pattern))


def _unused(meanings: Iterable[str], pattern: Pattern) -> set[str]:
    return {meaning for meaning in meanings if not pattern.uses(meaning)}


def _with_unused(key: str, meanings: set[str]) -> Iterator[str]:
    """A word that changes the class, but names no kind of this machine, adds a heavier one."""
    machine = LIBRARY[key]
    if "reversing" in meanings and machine.if_reversing:
        machine, meanings = LIBRARY[machine.if_reversing], meanings - {"reversing"}
    yield machine.key
    if machine.load_class in _HEAVIER and meanings & (SHAKING | STRAINING):
        yield any_machine_of("heavy" if meanings & SHAKING else _HEAVIER[machine.load_class])
