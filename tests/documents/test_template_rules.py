"""Templates loop, print, and show or hide a piece. All else is Python's work."""

import pytest
from jinja2 import Environment, nodes

from tests.support import ROOT

TEMPLATES = sorted(
    path.relative_to(ROOT).as_posix()
    for folder in ("templates", "reportgen/families")
    for path in (ROOT / folder).rglob("*.j2")
    if path.name != "retired.html.j2"  # it keeps the first release's logic for users' blocks
)

_PRINTING = {"text", "figure", "unit", "money", "symbol", "percent", "settable_angle", "condition"}
_PRINTING |= {
    "typeset",
    "tolerance",
    "with_decimal_mark",
    "capitalize",
    "string",
    "trim",
    "last",
    "batch",
}
_ARITHMETIC = (nodes.Add, nodes.Sub, nodes.Mul, nodes.Div, nodes.FloorDiv, nodes.Mod, nodes.Pow)


def logic_in(source):
    tree = Environment().parse(source)
    file_names = [node.template for node in tree.find_all((nodes.Extends, nodes.Include))]
    found = (
        (node.lineno, _logic(node)) for node in tree.find_all(nodes.Node) if node not in file_names
    )
    return [(line, what) for line, what in found if what]


def _logic(node):
    match node:
        case _ if isinstance(node, (*_ARITHMETIC, nodes.Neg, nodes.Concat)):
            return "calculates"
        case nodes.Compare():
            return "compares"
        case nodes.Test(name=name) if name not in ("none", "defined"):
            return "compares"
        case nodes.Dict() | nodes.Name(name="dict"):
            return "looks up"
        case nodes.Getitem(arg=key) if not isinstance(key, nodes.Const):
            return "looks up"
        case nodes.Name(name="namespace"):
            return "builds a list"
        # A plain `select` only drops the hidden entries of a list that is written out.
        case nodes.Filter(name="select", node=nodes.List(), args=[]):
            return None
        case nodes.Filter(name=name) if name not in _PRINTING:
            return "builds a list"
        case nodes.Name(name="quantity"):
            return "gives a number its unit"
    return None


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_template_holds_no_logic(name):
    assert logic_in((ROOT / name).read_text("utf-8")) == []


@pytest.mark.parametrize(
    ("expression", "what"),
    [
        ("100 * share", "calculates"),
        ("rows + [row]", "calculates"),
        ("result.family == 'coupling'", "compares"),
        ("maker.method is eq('voith')", "compares"),
        ("'gap' in part.doubtful", "compares"),
        ("words[status]", "looks up"),
        ("rows[:2]", "looks up"),
        ("namespace(rows=[])", "builds a list"),
        ("ends|selectattr('teeth')", "builds a list"),
        ("quantity(length, 'mm')", "gives a number its unit"),
    ],
)
def test_the_rule_finds_each_kind_of_logic(expression, what):
    assert logic_in("{{ " + expression + " }}") == [(1, what)]
