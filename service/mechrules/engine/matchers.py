"""Chooses the matcher. It imports little, since `mechrules --version` asks for the name."""

from importlib.util import find_spec
from sys import version_info
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mechrules.engine.matcher import Matcher

DURABLE, PLAIN = "durable-rules", "plain"


def default_matcher_name() -> str:
    """durable-rules where it can be imported, which is before Python 3.13."""
    return DURABLE if version_info < (3, 13) and find_spec("durable_rules_engine") else PLAIN


def default_matcher() -> "type[Matcher]":
    if default_matcher_name() == PLAIN:
        from mechrules.engine.matcher import PlainMatcher

        return PlainMatcher
    from mechrules.engine.durable_matcher import DurableMatcher

    return DurableMatcher
