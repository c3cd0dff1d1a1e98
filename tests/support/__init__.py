import os
import re
from functools import cache
from pathlib import Path

import pytest

pytest.register_assert_rewrite("support.pages", "support.workbench")

ROOT = Path(__file__).parent.parent.parent
EXAMPLES = ROOT / "examples"
DATA = ROOT / "tests" / "data"

# The duty of NTN's worked example, without its peak. 3.7 kW at 1,800 rpm is 19.63 N·m.
DUTY = {"power": "3.7 kW", "speed": "1800 rpm", "angle": "5 deg", "temperature": "40 degC"}


@cache
def documented_family():
    """The files of the example in docs/writing-a-family.md, by their paths."""
    page = (ROOT / "docs" / "writing-a-family.md").read_text(encoding="utf-8")
    return dict(re.findall(r"`(my-rules/\S+)`:\n\n```\w+\n(.*?)```", page, re.DOTALL))


def finding(result, rule):
    return next(each for each in result.findings if each.rule == rule)


def statuses(result):
    return {each.rule: each.status for each in result.findings}


def require(found, what):
    """Skip, and say why, when a tool is absent. In CI nothing may be absent."""
    if not found:
        (pytest.fail if os.environ.get("REQUIRE_ALL_TOOLS") else pytest.skip)(f"needs {what}")
    return found
