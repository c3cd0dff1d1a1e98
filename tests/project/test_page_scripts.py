"""Rules for the page's scripts that no linter holds."""

import json
import re

from support import ROOT

PAGE = ROOT / "service" / "mechrules" / "web" / "page"
SCRIPTS = {path: path.read_text(encoding="utf-8") for path in PAGE.rglob("*.js")}


def test_only_the_shell_looks_at_the_whole_document():
    looking = [
        path.name
        for path, text in SCRIPTS.items()
        if re.search(r"(?<![.\w])document\.(?!create)\w+", text.replace("document.value", ""))
    ]
    assert sorted(looking) == ["restart.js", "shell.js"]


def test_the_scripts_that_are_not_type_checked_are_those_listed_as_exempt():
    listed = set()
    for pattern in json.loads((ROOT / "biome.json").read_text())["files"]["includes"]:
        if found := re.fullmatch(r"!(.*)/\{(.*)\}\.js", pattern):
            listed |= {ROOT / found[1] / f"{name}.js" for name in found[2].split(",")}
    assert listed == {path for path, text in SCRIPTS.items() if "@ts-nocheck" in text}
