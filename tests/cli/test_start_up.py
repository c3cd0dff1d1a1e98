"""What a command need not load. The times themselves are in benchmarks/start_up.py."""

import subprocess
import sys

import pytest

from mechrules.engine.matchers import default_matcher, default_matcher_name
from support import ROOT

WATCHED = """
import atexit, sys
from mechrules.cli.main import run_as_program
opened = []
sys.addaudithook(lambda event, details: event == "open" and opened.append(str(details[0])))
atexit.register(lambda: print(*sys.modules, *opened, sep="\\n", file=sys.stderr))
sys.exit(run_as_program())
"""


def loaded_by(*arguments):
    """The modules and the files."""
    command = [sys.executable, "-c", WATCHED, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=True).stderr.split("\n")


@pytest.mark.parametrize("flag", ["--help", "--version"])
def test_help_and_version_import_no_library(flag):
    assert not {"pint", "grpc", "pydantic", "google.protobuf", "yaml"} & set(loaded_by(flag))
    assert default_matcher_name() == default_matcher().name


def test_a_check_on_a_server_loads_no_rules(server):
    def rule_files(*flags):
        loaded = loaded_by("check", ROOT / "examples" / "tbj-selection.yaml", *flags)
        return [name for name in loaded if name.endswith(("family.yaml", "default_en.txt"))]

    assert rule_files()
    assert rule_files("--server", server.address) == []
