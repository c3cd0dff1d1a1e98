"""The folder that the workbench writes. Nothing goes in unless the whole rulebook still loads."""

import os
import re
import threading
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from mechrules.errors import MechrulesError, RulebookError, quoted
from mechrules.loading import capture_files as stored
from mechrules.loading.book import Rulebook
from mechrules.loading.folders import LARGEST_FILE, gather

# Earlier versions are moved here. Names that start with a dot are not loaded.
RETIRED = ".replaced"


class ChartFolder:
    def __init__(self, rules: Sequence[str], charts: Sequence[Path | str]) -> None:
        """Of several chart folders, the last is written."""
        self._rules, self._charts, self.root = rules, charts, Path(charts[-1])
        self.lock = threading.RLock()
        self.rulebook = Rulebook(gather(rules, charts))
        self.on_change: Callable[[Rulebook], None] = lambda rulebook: None

    def files(self, family: str) -> dict[str, bytes]:
        """By path, the workbench's own files for a family in the written folder."""
        bundle = self.rulebook.bundle
        return {
            path: content
            for name, content in bundle.files.items()
            if (path := name.removeprefix("charts/")).startswith(f"{family}/")
            and path.endswith(stored.SUFFIXES)
            and Path(bundle.origin(name)) == self.root / path
        }

    def add(self, family: str, file: stored.CaptureFile | stored.TableFile) -> str:
        suffix = stored.CAPTURE if isinstance(file, stored.CaptureFile) else stored.TABLE
        stem = "-".join(re.findall(r"[a-z0-9]+", file.figure.lower()))[:60] or "figure"
        with self.lock:
            paths = (f"{family}/{stem}{f'-{n}' if n > 1 else ''}{suffix}" for n in range(1, 10_000))
            taken = self.rulebook.bundle.files
            path = next(p for p in paths if f"charts/{p}" not in taken and not self.read(p))
            self.write(path, file)
        return path

    def read(self, path: str) -> bytes:
        return (self.root / path).read_bytes() if (self.root / path).is_file() else b""

    def require_own(self, path: str) -> None:
        if path not in self.files(path.partition("/")[0]):
            raise MechrulesError(f"{quoted(path)} is not a capture of this folder")

    def write(self, path: str, file: stored.Stored | None) -> None:
        """Write a file, or with None take it out, and put the result into effect."""
        content = (file.model_dump_json() + "\n").encode() if file else b""
        if len(content) > LARGEST_FILE:
            raise MechrulesError(f"{path} would be larger than {LARGEST_FILE // 2**20} MiB")
        with self.lock:
            rulebook, target = self._rulebook_with(path, content), self.root / path
            try:
                if earlier := self.read(path):
                    _write_whole(self.root / RETIRED / f"{path}.{time.time_ns()}", earlier)
                _write_whole(target, content) if content else target.unlink(missing_ok=True)
            except OSError as error:
                raise MechrulesError(f"{target} cannot be written: {error.strerror}") from None
            self.rulebook = rulebook
            self.on_change(rulebook)

    def _rulebook_with(self, path: str, content: bytes) -> Rulebook:
        bundle, name = gather(self._rules, self._charts), f"charts/{path}"
        bundle.files.pop(name, None)
        if content:
            bundle.files[name], bundle.origins[name] = content, str(self.root / path)
        try:
            return Rulebook(bundle)
        except RulebookError as error:
            raise MechrulesError(str(error).removeprefix(f"{self.root / path}:1: ")) from None


def _write_whole(target: Path, content: bytes) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(f".{target.name}.{os.getpid()}")
    with partial.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    partial.replace(target)
