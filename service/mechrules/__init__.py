"""Checks a machine design against manufacturers' catalog limits and shows its working.

The names below are the public API; every other module is internal.
"""

from mechrules.errors import EngineError, InputError, MechrulesError, RulebookError
from mechrules.library import evaluate
from mechrules.rulebook.book import load_rulebook
from mechrules.v1.result_pb2 import Result, Status
from mechrules.version import VERSION as __version__

__all__ = [
    "EngineError",
    "InputError",
    "MechrulesError",
    "Result",
    "RulebookError",
    "Status",
    "__version__",
    "evaluate",
    "load_rulebook",
]
