"""The sandbox in which templates run, a project's own laid over the built-in ones."""

import datetime
import traceback
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path
from types import CodeType
from typing import Any

from jinja2 import (
    BaseLoader,
    BytecodeCache,
    Environment,
    FileSystemLoader,
    StrictUndefined,
    TemplateSyntaxError,
    Undefined,
    nodes,
    pass_context,
)
from jinja2.bccache import Bucket
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from reportgen.core import resources
from reportgen.core.errors import InputError, Place
from reportgen.core.language import Language
from reportgen.core.messages import msg
from reportgen.core.units import UNITS
from reportgen.documents.print_setup import Files
from reportgen.documents.templating import markup
from reportgen.documents.templating.template_use import BUILT_IN, record_use
from reportgen.documents.templating.toolbox import GLOBALS, filters_for

_OWN = "own:"
_PLAIN_DATA = (str, int, float, Decimal, tuple, list, dict, datetime.date, type(None))
_AS_THEY_ARE = (Markup, Undefined)
_SAFE: dict[tuple[type, str], bool] = {}
"""By type and name, whether a template may read an attribute."""


class _Loader(BaseLoader):
    def __init__(self, own: Files) -> None:
        self._own = dict(own)
        self._built_in = FileSystemLoader(resources.TEMPLATES)
        self._with_families = FileSystemLoader([resources.TEMPLATES, resources.FAMILIES])

    def get_source(
        self, environment: Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        record_use(template)
        if template in self._own:
            return self._own[template].decode("utf-8-sig"), _OWN + template, lambda: True
        name = template.removeprefix(BUILT_IN)
        loader = self._with_families if name.endswith(".j2") else self._built_in
        source, file, _ = loader.get_source(environment, name)
        return source, file, lambda: True


class _Sandbox(ImmutableSandboxedEnvironment):
    def join_path(self, template: str, parent: str) -> str:
        """A template that extends its own name means the built-in one."""
        return BUILT_IN + template if template == parent else template

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        """Only data: a path, for one, could read and write any file."""
        asked = type(obj), attr
        if asked not in _SAFE:  # Jinja too judges by the type alone
            _SAFE[asked] = _is_data(obj) and super().is_safe_attribute(obj, attr, value)
        return _SAFE[asked] and not isinstance(value, Path)


def _is_data(obj: object) -> bool:
    kind = type(obj)
    ours = kind.__module__.startswith(("reportgen.", "jinja2.runtime", "jinja2.utils"))
    return ours or isinstance(obj, _PLAIN_DATA) or kind.__name__ == "TemplateModule"


class _CompiledOnce(BytecodeCache):
    """Lets the environments of all pages share their compiled templates."""

    def __init__(self) -> None:
        self._code: dict[str, tuple[str, CodeType | None]] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        checksum, code = self._code.get(bucket.key, ("", None))
        bucket.code = code if checksum == bucket.checksum else None

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.checksum, bucket.code


_COMPILED = _CompiledOnce()


def _when_rendering(function: Callable[..., object]) -> Callable[..., object]:
    """Else Jinja calls it on a constant while compiling, and one language's words stay in."""
    return pass_context(lambda _context, /, *values, **named: function(*values, **named))


def environment_for(language: Language, own: Files) -> Environment:
    """For one page. An environment keeps what its templates import, with all their state."""

    @pass_context  # see _when_rendering
    def print_value(_context: object, value: object) -> Markup | Undefined:
        """Whatever a template prints comes out in the document's language."""
        return value if isinstance(value, _AS_THEY_ARE) else markup.to_html(value, language)

    environment = _Sandbox(
        loader=_Loader(own),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=print_value,
        trim_blocks=True,
        lstrip_blocks=True,
        bytecode_cache=_COMPILED,
    )
    environment.globals.update(
        GLOBALS,
        language=language.code,
        language_tag=language.tag,
        imperial=language.conventions.imperial,
        length_unit=msg("inches") if language.conventions.imperial else UNITS["mm"].symbol,
    )
    filters = filters_for(language)
    environment.filters.update({name: _when_rendering(own) for name, own in filters.items()})
    return environment


def fault_in_own_template(error: Exception, folder: Path) -> InputError | None:
    """The error with its file and line, if it arose in one of a project's own templates."""
    frames = [(f.filename, f.lineno) for f in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, TemplateSyntaxError):
        frames.append((error.filename or "", error.lineno))
    for file, line in reversed(frames):
        if file.startswith(_OWN):
            reason = getattr(error, "message", None) or f"{type(error).__name__}: {error}"
            message = msg("The template fails here ({reason}). Correct it.", reason=reason)
            return InputError.at(Place(folder / file.removeprefix(_OWN), line), message)
    return None


def texts_in(own: Files, folder: Path) -> list[tuple[str, ...]]:
    """The texts that a project's templates mark for translation."""
    texts = []
    for name, source in own:
        if name.endswith(".j2"):
            try:
                tree = Environment().parse(source.decode("utf-8-sig"), name, _OWN + name)
            except TemplateSyntaxError as error:
                raise fault_in_own_template(error, folder) or error from None
            texts += marked_texts(tree)
    return texts


def marked_texts(tree: nodes.Template) -> list[tuple[str, ...]]:
    """Each is one text, or a singular and a plural."""
    calls = (
        call.args[: 2 if name == "plural" else 1]
        for call in tree.find_all(nodes.Call)
        if (name := getattr(call.node, "name", "")) in ("_", "plural")
    )
    texts = (tuple(a.value for a in args if isinstance(a, nodes.Const)) for args in calls)
    return [text for text in texts if text]
