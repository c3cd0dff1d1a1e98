"""One name has one meaning."""

import ast
from collections import Counter

from support import ROOT

SOURCES = [p for p in (ROOT / "service").rglob("*.py") if p.parent.name != "v1"]


def test_no_two_public_classes_share_a_name():
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in SOURCES)
    names = Counter(n.name for tree in trees for n in tree.body if isinstance(n, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1 and name[0] != "_"] == []
