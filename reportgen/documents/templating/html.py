"""Fill a document's template. docs/customising.md lists what a template receives."""

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from reportgen.documents.assets.colours import readable
from reportgen.documents.content import sheet
from reportgen.documents.content.title_block import title_block
from reportgen.documents.figures import Figures
from reportgen.documents.kinds import document_name
from reportgen.documents.print_setup import PrintSetup
from reportgen.documents.templating.bilingual import side_by_side
from reportgen.documents.templating.environment import environment_for, fault_in_own_template
from reportgen.families.result import Result
from reportgen.project.header import Header
from reportgen.project.outputs import TEMPLATE_SUFFIX


@dataclass(frozen=True)
class Page:
    """What to lay out: one document, in one language or in a pair such as `pt+en`."""

    setup: PrintSetup
    results: Sequence[Result]
    document: str
    language: str
    of_project: bool = False
    bound: bool = False
    """Whether it becomes part of a larger file, which numbers the sheets itself."""


def render_html(page: Page, **more: object) -> str:
    first, *second = (_in_language(page, code, more) for code in page.language.split("+"))
    return side_by_side(first, second[0]) if second else first


def _in_language(page: Page, code: str, more: dict[str, object]) -> str:
    setup, language = page.setup, page.setup.language(code)
    header, accent = setup.header, readable(setup.header.brand.color)
    result = None if page.of_project else page.results[0]
    context = {
        "project": _printable(header),
        "results": page.results,
        "result": result,
        "document_name": document_name(page.document, result),
        "title_block_for": partial(
            title_block,
            header,
            () if page.of_project else page.results,
            page.document,
            language,
            page.language,
        ),
        "accent": accent,
        "paper": setup.paper,
        "logo": setup.logo[0] if setup.logo else None,
        "draft": setup.draft,
        "bound": page.bound,
        "squeeze": 0,
    }
    if result:
        context |= {
            "drive": result.drive,
            "part": result.part,
            "maker": result.maker,
            "inputs": sheet.inputs(page.results),
            "figures": Figures(result, language, accent),
        }
    try:
        template = environment_for(language, setup.templates).get_template(
            page.document + TEMPLATE_SUFFIX
        )
        return template.render(context | more)
    except Exception as error:
        own_fault = fault_in_own_template(error, header.templates) if header.templates else None
        raise own_fault or error from None


def _printable(header: Header) -> Header:
    return dataclasses.replace(header, price_list=())
