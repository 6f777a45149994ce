import re

import pytest

from scripts.update_docs import with_current_tables
from tests.support import ROOT, run


def test_the_generated_tables_are_current():
    pages = [page.read_text("utf-8") for page in ROOT.glob("docs/*.md")]
    assert "| `rare_peak_torque` |" in "".join(pages)
    assert pages == list(map(with_current_tables, pages)), "run `make docs`"


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda p: p.name
)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readmes_example_prints_what_the_readme_shows(tmp_path):
    readme = (ROOT / "README.md").read_text("utf-8")
    (tmp_path / "pumps.yaml").write_text(
        re.search(r"```yaml\n(.*?)```", readme, re.DOTALL)[1], "utf-8"
    )
    output = run("select", "pumps.yaml", cwd=tmp_path).stdout
    assert "P-101" in output
    assert output.replace("\u00a0", " ") in readme
