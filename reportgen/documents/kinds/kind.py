"""All that the rest of the program may ask about a kind of document."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from enum import Enum, auto

from reportgen.core.messages import Message
from reportgen.families.result import Result
from reportgen.project.header import Header

TEMPLATE_SUFFIX = ".html.j2"


class Scope(Enum):
    """What one file is about."""

    PART = auto()
    COMPARED_DRIVE = auto()
    TRAIN = auto()
    PROJECT = auto()


class Languages(Enum):
    EACH = auto()
    """A file for each, also of a pair such as `pt+en`."""
    SIDE_BY_SIDE = auto()
    """A pair shares its pages."""
    ALL_IN_ONE = auto()
    """One file holds the chapters in each language in turn."""


@dataclass(frozen=True)
class DocumentKind:
    name: str
    """As projects, file names and the manifest have it. It also names the template."""
    label: Message | str
    number: int | None
    """Ends the document number, and never changes. A user's own document has none."""
    scope: Scope = Scope.PART
    _: KW_ONLY
    languages: Languages = Languages.EACH
    formats: tuple[str, ...] = ("pdf",)
    """The suffixes of its files."""
    more_formats: tuple[str, ...] = ()
    """Those that it has only on request."""
    chapters: tuple["DocumentKind", ...] = ()
    """Bound behind its own pages, for each result that they cover."""
    needs_orderable_part: bool = True
    """For the scope of a part. Nobody may work from instructions for one that cannot be had."""
    commercial: bool = False
    """Whether it gets the prices, as `quotation`."""
    one_page: bool = False
    """Whether it is set tighter until it fits."""
    implied: bool = False
    """Whether a project gets it without naming it."""
    slow: bool = False
    """Whether it takes longer than the others of its scope, and so is started first."""
    data: Callable[[Header, Sequence[Result]], Mapping[str, object]] | None = None
    """More names for its template. No lambda: it is sent to the workers."""

    @property
    def template(self) -> str:
        return self.name + TEMPLATE_SUFFIX

    @property
    def code(self) -> str:
        """The last part of the document number."""
        return f"{self.number:02}" if self.number else self.name

    def title(self, result: Result | None = None) -> Message | str:
        """A product may have a name of its own for a built-in document."""
        names = result.product.document_names if self.number and result and result.product else {}
        return names.get(self.name, self.label)

    def tag_of(self, result: Result) -> str:
        """Of the subject that the result is, or is a part of."""
        station = result.station if self.scope is Scope.TRAIN else None
        return station.train.tag if station else result.tag

    def covers(self, result: Result) -> bool:
        return result.orderable if self.needs_orderable_part else result.drive is not None

    def suffixes(self, asked: Collection[str]) -> tuple[str, ...]:
        """A document that has none of the formats that were asked for keeps its own."""
        own = (*self.formats, *self.more_formats)
        return tuple(suffix for suffix in own if suffix in asked) or self.formats

    def file_languages(self, asked: Sequence[str]) -> tuple[str, ...]:
        """For each of its files, a code or several joined by `+`."""
        if self.languages is Languages.SIDE_BY_SIDE:
            return tuple(asked)
        codes = singly(asked)
        return ("+".join(codes),) if self.languages is Languages.ALL_IN_ONE else codes


def singly(languages: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(code for pair in languages for code in pair.split("+")))
