"""Checks a machine design against manufacturers' catalog limits and shows its working.

The names in `__all__` are the public API; every other module is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from mechrules.errors import EngineError, InputError, MechrulesError, RulebookError, ServerError
from mechrules.version import VERSION as __version__

if TYPE_CHECKING:
    from mechrules.library.files import check_file
    from mechrules.library.local import (
        describe_family,
        describe_part,
        evaluate,
        evaluate_assembly,
        list_families,
        select,
    )
    from mechrules.library.remote import Client, connect
    from mechrules.library.results import passes, quantity, report, sheet
    from mechrules.loading.book import load_rulebook
    from mechrules.v1.assembly_pb2 import AssemblyResult
    from mechrules.v1.result_pb2 import Result, Selection, Status

__all__ = [
    "AssemblyResult",
    "Client",
    "EngineError",
    "InputError",
    "MechrulesError",
    "Result",
    "RulebookError",
    "Selection",
    "ServerError",
    "Status",
    "__version__",
    "check_file",
    "connect",
    "describe_family",
    "describe_part",
    "evaluate",
    "evaluate_assembly",
    "list_families",
    "load_rulebook",
    "passes",
    "quantity",
    "report",
    "select",
    "sheet",
]

# These are imported on first use, so that `mechrules --help` need not wait for Pint and gRPC.
_LAZY = {
    "library.files": ("check_file",),
    "library.local": (
        "describe_family",
        "describe_part",
        "evaluate",
        "evaluate_assembly",
        "list_families",
        "select",
    ),
    "library.remote": ("Client", "connect"),
    "library.results": ("passes", "quantity", "report", "sheet"),
    "loading.book": ("load_rulebook",),
    "v1.assembly_pb2": ("AssemblyResult",),
    "v1.result_pb2": ("Result", "Selection", "Status"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name == "v1":
            import_module("mechrules.library.local")
            return import_module("mechrules.v1")
        for module, names in _LAZY.items():
            if name in names:
                globals()[name] = getattr(import_module(f"mechrules.{module}"), name)
                return globals()[name]
        raise AttributeError(f"module 'mechrules' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
