import pickle
import re

import pytest

from reportgen.core.language import language
from reportgen.core.messages import msg
from reportgen.documents.templating.typeset import typeset
from reportgen.mechanics.formula import Formula, symbols

SYMBOLS = symbols(
    *((name, "", msg(name)) for name in "abc"), ("beta", "°", msg("beta")), ("y_1", "mm", msg("y"))
)


def as_text(html):
    html = re.sub(
        r'<span class="fraction"><span>(.*?)</span><span>(.*?)</span></span>', r"[\1]/[\2]", html
    )
    html = re.sub(r"<sup[^>]*>(.*?)</sup>", r"^{\1}", html)
    html = re.sub(r'<span class="radicand">(.*?)</span>', r"{\1}", html)
    return re.sub("<[^>]+>", "", html).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("expression", "printed", "numbers", "value"),
    [
        ("a * (b + c)", "a · (b + c)", "8 · (2,5 + (−1))", 12),
        ("a - (b - c)", "a − (b − c)", "8 − (2,5 − (−1))", 4.5),
        ("(a + c) / (2 * b)", "[a + c]/[2 · b]", "[8 + (−1)]/[2 · 2,5]", 1.4),
        ("a / (b / (2 * c))", "[a]/[b/(2 · c)]", "[8]/[2,5/(2 · (−1))]", -6.4),
        ("(a / 1) ** (2 / 3)", "([a]/[1])^{2/3}", "([8]/[1])^{2/3}", 4),
        ("sqrt(a + c ** 2)", "√{a + c^{2}}", "√{8 + (−1)^{2}}", 3),
        ("1.5e7 * cos(beta)", "1,5·10^{7} · cos β", "1,5·10^{7} · cos 60°", 7.5e6),
        ("max(a, abs(c))", "max(a; |c|)", "max(8; |(−1)|)", 8),
    ],
)
def test_the_printed_formula_is_the_evaluated_one(expression, printed, numbers, value):
    step = Formula(f"y_1 = {expression}", SYMBOLS)(a=8, b=2.5, c=-1, beta=60)
    assert step.value == pytest.approx(value)
    assert [as_text(side) for side in typeset(step, language("pt"))[:3]] == ["y1", printed, numbers]


@pytest.mark.parametrize("expression", ["a.real", "open(a)", "a if b else c", "'a'", "a % b"])
def test_a_formula_holds_only_arithmetic(expression):
    with pytest.raises(ValueError, match="cannot hold"):
        Formula(f"y_1 = {expression}", SYMBOLS)


def test_a_step_survives_the_way_to_a_worker():
    step = pickle.loads(pickle.dumps(Formula("y_1 = a * b", SYMBOLS)(a=2, b=3)))
    assert (step.value, step.varied(a=5)) == (6, 15)
