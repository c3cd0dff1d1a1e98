import re
import shlex

import pytest

from mechrules.units.kinds import KINDS
from support import ROOT

PAGES = [*sorted(ROOT.glob("README*.md")), *sorted((ROOT / "docs").rglob("*.md"))]
DESIGNS = (ROOT / "docs" / "designs.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_examples_of_the_designs_page(cli):
    design, duty = re.findall(r"```yaml\n(.*?)```", DESIGNS, re.DOTALL)
    assert cli("check", stdin=design).code == 0
    assert cli("select", "-", "--format", "jsonl", stdin=duty).lines[0]["part"] == "TBJ16BP500"
    assert all(f"`{kind}`" in DESIGNS for kind in KINDS)


def test_the_examples_of_the_library_page(server, monkeypatch):
    monkeypatch.chdir(ROOT)
    page = (ROOT / "docs" / "library.md").read_text(encoding="utf-8")
    program = "".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL))
    names = {}
    exec(program.replace("127.0.0.1:50051", server.address), names)
    assert names["result"].record_id


@pytest.mark.parametrize(
    ("page", "language", "id"),
    [("docs/guide.md", "", "blower-drive"), ("README.ja.md", "ja", "送風機")],
)
def test_a_guide_shows_real_output(page, language, id, cli, write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MECHRULES_LANGUAGE", language)
    guide = (ROOT / page).read_text(encoding="utf-8")
    blocks = re.findall(r"(?:`(\S+)`:\n\n```yaml|```console)\n(.*?)```", guide, re.DOTALL)
    assert 2 * (len(blocks) + guide.count("```sh")) == guide.count("```")
    for name, text in blocks:
        if name:
            write(name, text)
            continue
        command, shown = text.split("\n", 1)
        run = cli(*shlex.split(command.removeprefix("$ mechrules ")))
        pattern = r"(?:.*\n)+".join(map(re.escape, shown.split("…\n")))
        assert re.fullmatch(pattern, run.out + run.err), f"{command}\n{run.out}{run.err}"
    assert id in (tmp_path / "sheet.html").read_text(encoding="utf-8")
