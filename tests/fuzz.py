"""Fuzzes one reader with atheris: `python tests/fuzz.py TARGET [libFuzzer's flags]`."""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["mechrules"], exclude=["mechrules.v1"]):
    from support import fuzz_targets

target = getattr(fuzz_targets, sys.argv[1])
corpus = Path(tempfile.mkdtemp(prefix="corpus-"))
for number, seed in enumerate(fuzz_targets.SEEDS[target]):
    (corpus / str(number)).write_text(seed, encoding="utf-8")
atheris.Setup([sys.argv[0], str(corpus), "-max_len=1500", "-timeout=10", *sys.argv[2:]], target)
atheris.Fuzz()
