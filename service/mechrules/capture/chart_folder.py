"""The folder that the workbench writes. Nothing goes in unless it would count."""

import os
import re
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from datetime import UTC, datetime
from pathlib import Path

from mechrules.errors import MechrulesError, RulebookError, quoted
from mechrules.loading import capture_files as stored
from mechrules.loading.book import Rulebook
from mechrules.loading.folders import LARGEST_FILE, crop_of, gather
from mechrules.loading.site_charts import CHARTS
from mechrules.loading.site_files import SiteFile
from mechrules.phrases import phrase

# Earlier versions are moved here. Names that start with a dot are not loaded.
RETIRED = ".replaced"


def signed_now(by: str) -> stored.Signed:
    return stored.Signed(by=by, when=f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}")


class ChartFolder:
    def __init__(
        self, rules: Sequence[str], charts: Sequence[Path | str], *, require_reviewed: bool = False
    ) -> None:
        """Of several chart folders, the last is written."""
        self._rules, self._charts, self.root = rules, charts, Path(charts[-1])
        self.require_reviewed = require_reviewed
        self.lock = threading.RLock()
        self.rulebook = self._loaded({})
        self.on_change: Callable[[Rulebook], None] = lambda rulebook: None

    def files(self) -> list[SiteFile]:
        """Those of the written folder, also the ones that do not count."""
        found = self.rulebook.site.files.values()
        return [file for file in found if Path(file.origin) == self.root / file.path]

    def file_at(self, path: str) -> SiteFile:
        found = next((file for file in self.files() if file.path == path), None)
        if found is None:
            raise MechrulesError(
                phrase("{name} is not a capture of this folder", name=quoted(path))
            )
        return found

    def new_path(self, family: str, figure: str, suffix: str) -> str:
        stem = "-".join(re.findall(r"[a-z0-9]+", figure.lower()))[:60] or "figure"
        paths = (f"{family}/{stem}{f'-{n}' if n > 1 else ''}{suffix}" for n in range(1, 10_000))
        return next(p for p in paths if p not in self.rulebook.site.files and not self.read(p))

    def read(self, path: str) -> bytes:
        return (self.root / path).read_bytes() if (self.root / path).is_file() else b""

    def write(self, files: Mapping[str, stored.Stored | None], crop: bytes = b"") -> None:
        """Write files, or with None take them out, and put the result into effect.

        A file's review goes when the file changes. `crop` is that of the capture among them.
        """
        contents: dict[str, bytes] = {}
        for path, file in files.items():
            if path.endswith(stored.CAPTURE):
                contents[crop_of(Path(path)).as_posix()] = crop
            if not path.endswith(stored.REVIEW):
                contents[path + stored.REVIEW] = b""
            contents[path] = stored.written(file) if file else b""
        for path, content in contents.items():
            if len(content) > LARGEST_FILE:
                raise MechrulesError(
                    phrase(
                        "{name} would be larger than {number} MiB",
                        name=path,
                        number=LARGEST_FILE // 2**20,
                    )
                )
        with self.lock:
            rulebook = self._loaded(contents)
            for path in files:
                if (found := rulebook.site.files.get(path)) and found.refusal:
                    raise MechrulesError(found.refusal)
            for path, content in contents.items():
                self._replace(path, content)
            self.rulebook = rulebook
            self.on_change(rulebook)

    def _replace(self, path: str, content: bytes) -> None:
        target = self.root / path
        try:
            if earlier := self.read(path):
                _write_whole(self.root / RETIRED / f"{path}.{time.time_ns()}", earlier)
            if content:
                _write_whole(target, content)
            else:
                target.unlink(missing_ok=True)
        except OSError as error:
            raise MechrulesError(
                phrase("{name} cannot be written: {reason}", name=target, reason=error.strerror)
            ) from None

    def _loaded(self, changed: Mapping[str, bytes]) -> Rulebook:
        """The rulebook as it would be with these contents."""
        bundle = gather(self._rules, self._charts, require_reviewed=self.require_reviewed)
        for path, content in changed.items():
            bundle.files.pop(CHARTS + path, None)
            if content and not path.endswith(stored.CROP):
                bundle.files[CHARTS + path] = content
                bundle.origins[CHARTS + path] = str(self.root / path)
        try:
            return Rulebook(bundle, is_known_sound=not self._rules)
        except RulebookError as error:
            message = str(error)
            for path in changed:
                message = message.removeprefix(f"{self.root / path}:1: ")
            raise MechrulesError(message) from None


def _write_whole(target: Path, content: bytes) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(f".{target.name}.{os.getpid()}")
    with partial.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    partial.replace(target)
