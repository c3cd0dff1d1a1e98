"""Chooses the matcher."""

from importlib.util import find_spec
from sys import version_info

from mechrules.engine.matcher import Matcher, PlainMatcher


def default_matcher() -> type[Matcher]:
    """durable-rules where it can be imported, which is before Python 3.13."""
    if version_info >= (3, 13) or find_spec("durable_rules_engine") is None:
        return PlainMatcher
    from mechrules.engine.durable_matcher import DurableMatcher

    return DurableMatcher
