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
    (corpus / str(number)).write_bytes(fuzz_targets.as_bytes(seed))
longest = max(1500, *(2 * len(seed) for seed in fuzz_targets.SEEDS[target]))
atheris.Setup(
    [sys.argv[0], str(corpus), f"-max_len={longest}", "-timeout=10", *sys.argv[2:]], target
)
atheris.Fuzz()
