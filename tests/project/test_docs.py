import re

import pytest

from mechrules.units.kinds import KINDS
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
DESIGNS = (ROOT / "docs" / "designs.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_examples_of_the_designs_page(cli):
    design, duty = re.findall(r"```yaml\n(.*?)```", DESIGNS, re.DOTALL)
    assert cli("check", stdin=design).code == 0
    assert cli("select", "-", "--format", "jsonl", stdin=duty).lines[0]["part"] == "TBJ16BP500"
    exec(re.search(r"```python\n(.*?)```", DESIGNS, re.DOTALL)[1], {})
    assert all(f"`{kind}`" in DESIGNS for kind in KINDS)
