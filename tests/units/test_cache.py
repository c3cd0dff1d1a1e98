import os
import subprocess

from support import ROOT
from support.servers import MECHRULES


def test_a_damaged_or_unwritable_cache_of_units_changes_nothing(tmp_path):
    def check(cache):
        command = [*MECHRULES, "check", ROOT / "examples/tbj-selection.yaml"]
        env = os.environ | {"XDG_CACHE_HOME": str(cache)}
        done = subprocess.run(command, env=env, capture_output=True, text=True, check=True)
        assert "20.66 N·m is within the limit of 26.5 N·m" in done.stdout

    check(tmp_path)
    kept = list(tmp_path.glob("mechrules/pint/*.pickle"))
    assert kept
    check(tmp_path)
    for path in kept:
        path.write_bytes(path.read_bytes()[:100])
    check(tmp_path)
    (tmp_path / "a file").touch()
    check(tmp_path / "a file")
