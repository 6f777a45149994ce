"""Fill a document's template."""

from collections.abc import Sequence
from functools import cache, partial

from jinja2 import BytecodeCache, Environment, FileSystemLoader, StrictUndefined, Undefined
from jinja2.bccache import Bucket
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from reportgen import resources, rounding
from reportgen.calc.result import Result
from reportgen.documents import markup, sheet
from reportgen.documents.colours import readable
from reportgen.documents.figures import Figures
from reportgen.documents.title_block import document_name, title_block
from reportgen.documents.typeset import typeset
from reportgen.language import Language
from reportgen.messages import msg
from reportgen.project.model import Header
from reportgen.units import Quantity


def render_html(
    header: Header, results: Sequence[Result], document: str, language: Language
) -> str:
    """Only a comparison is about more than one result."""
    result = results[0]
    accent = readable(header.brand.color)
    template = _environment(language).select_template(
        [f"{result.family}/{document}.html.j2", f"{document}.html.j2"]
    )
    return template.render(
        project=header,
        result=result,
        results=results,
        inputs=sheet.inputs(results),
        drive=result.drive,
        part=result.part,
        maker=result.maker,
        document_name=document_name(document, result),
        title_block=title_block(header, results, document, language),
        figures=Figures(result, language, accent),
        accent=accent,
    )


class _CompiledOnce(BytecodeCache):
    """Lets the environments of all languages share their compiled templates."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self._code.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _CompiledOnce()


@cache
def _environment(language: Language) -> Environment:
    def print_value(value: object) -> Markup | Undefined:
        """Whatever a template prints comes out in the document's language."""
        return value if isinstance(value, Undefined) else markup.to_html(value, language)

    environment = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(resources.TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=print_value,
        trim_blocks=True,
        lstrip_blocks=True,
        bytecode_cache=_COMPILED,
    )
    environment.globals.update(
        _=msg,
        language=language.code,
        quantity=Quantity,
        symbols_used=sheet.symbols_used,
    )
    environment.filters.update(
        text=language.text,
        unit=language.unit,
        symbol=markup.symbol,
        percent=rounding.percent,
        condition=partial(markup.condition, language=language),
        typeset=partial(typeset, language=language),
        tolerance=lambda text: text.replace(".", language.decimal_mark),
    )
    return environment
