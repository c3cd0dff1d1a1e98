"""Checks a machine design against manufacturers' catalog limits and shows its working.

The names below are the public API; every other module is internal.
"""

from mechrules.errors import EngineError, InputError, MechrulesError, RulebookError
from mechrules.library import describe_family, describe_part, evaluate, list_families, select
from mechrules.loading.book import load_rulebook
from mechrules.v1.result_pb2 import Result, Selection, Status
from mechrules.version import VERSION as __version__

__all__ = [
    "EngineError",
    "InputError",
    "MechrulesError",
    "Result",
    "RulebookError",
    "Selection",
    "Status",
    "__version__",
    "describe_family",
    "describe_part",
    "evaluate",
    "list_families",
    "load_rulebook",
    "select",
]
