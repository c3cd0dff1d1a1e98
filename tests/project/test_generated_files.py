import subprocess
import sys

import pytest

from support import ROOT


@pytest.mark.parametrize(
    ("command", "committed", "written"),
    [
        (["scripts/generate-proto"], "service/mechrules/v1", "mechrules/v1"),
        ([sys.executable, "scripts/generate_reference.py"], "docs/reference", "."),
    ],
    ids=["proto", "reference"],
)
def test_generated_files_are_current(tmp_path, command, committed, written):
    subprocess.run([*command, tmp_path], cwd=ROOT, check=True)
    found, expected = (
        {
            path.name: path.read_bytes()
            for path in folder.iterdir()
            if not path.name.startswith("__")
        }
        for folder in (ROOT / committed, tmp_path / written)
    )
    assert found == expected, "run `make generate`"
