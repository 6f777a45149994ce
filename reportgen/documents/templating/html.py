"""Fill a document's template. docs/customising.md lists what a template receives."""

from functools import partial

from jinja2 import Environment

from reportgen.core.errors import InputError, Place
from reportgen.core.messages import msg
from reportgen.documents.assets.colours import readable
from reportgen.documents.content.inputs import inputs
from reportgen.documents.content.prices import unpriced
from reportgen.documents.content.title_block import title_block
from reportgen.documents.figures import Figures
from reportgen.documents.kinds.kind import Scope
from reportgen.documents.page import Page
from reportgen.documents.templating.bilingual import side_by_side
from reportgen.documents.templating.environment import environment_for, fault_in_own_template
from reportgen.documents.templating.outdated import refuse_unfit_for
from reportgen.offer.positions import first_to_order
from reportgen.offer.quotation import Quotation


def render_html(page: Page, **more: object) -> str:
    """`more` holds the page's `own_data`, and what only the layout knows."""
    _refuse_a_bare_total(page, more.get("quotation"))
    first, *second = (_in_language(page, code, more) for code in page.codes)
    return side_by_side(first, second[0]) if second else first


def _in_language(page: Page, code: str, more: dict[str, object]) -> str:
    setup, language = page.setup, page.setup.language(code)
    header, accent = setup.header, readable(setup.header.brand.color)
    result = page.result
    context: dict[str, object] = {
        "project": header if page.kind.commercial else unpriced(header),
        "changes": setup.changes,
        "results": page.results,
        "ordered": first_to_order(page.results),
        "result": result,
        "document_name": page.kind.title(result),
        "title_block_for": partial(
            title_block,
            header,
            () if page.kind.scope is Scope.PROJECT else page.results,
            page.kind,
            language,
            page.language,
        ),
        "accent": accent,
        "paper": setup.paper,
        "logo": setup.logo[0] if setup.logo else None,
        "draft": setup.draft,
        "bound": page.bound,
        "squeeze": 0,
        "figures": Figures(result, language, accent),
    }
    if result and header.templates:
        refuse_unfit_for(result, setup.templates, header.templates)
    if result:
        context |= {
            "drive": result.drive,
            "part": result.part,
            "maker": result.maker,
            "inputs": inputs(page.results),
        }
    try:
        environment = environment_for(language, setup.templates)
        if any(b"extends" in source for name, source in setup.templates if name.endswith(".j2")):
            context = _retired_names(environment, context | {"document": page.kind.name}) | context
        template = environment.select_template(_template_names(page))
        return template.render(context | more)
    except Exception as error:
        own_fault = fault_in_own_template(error, header.templates) if header.templates else None
        raise own_fault or error from None


def _refuse_a_bare_total(page: Page, quotation: object) -> None:
    """An earlier release's template would print a total that its rows do not add up to."""
    if page.kind.name != "quotation" or not isinstance(quotation, Quotation):
        return
    own = dict(page.setup.templates).get(page.kind.template, b"")
    if b"quotation.total" in own and b".sums" not in own and not quotation.is_plain_sum:
        message = msg(
            "This template prints the total without the discounts, freight, taxes and free lines "
            "that it comes from. Export it anew with `reportgen template copy`, and repeat your "
            "changes."
        )
        folder = page.setup.header.templates
        raise InputError.at(Place(folder / page.kind.template if folder else None), message)


def _template_names(page: Page) -> list[str]:
    """The first that exists counts."""
    name, is_of_a_part = page.kind.template, page.kind.scope is Scope.PART and page.kind.number
    variant = page.results[0].printed.variant if is_of_a_part else ""
    return [f"{variant}/{name}", name] if variant else [name]


def _retired_names(environment: Environment, context: dict[str, object]) -> dict[str, object]:
    module = environment.get_template("builtin/parts/retired.html.j2").make_module(context)
    return {name: value for name, value in vars(module).items() if not name.startswith("_")}
