"""Gathers rule and chart files into a bundle: the bytes that a rulebook's digest stands for."""

import hashlib
import os
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from mechrules.errors import RulebookError
from mechrules.loading import capture_files
from mechrules.phrases import either, phrase

LARGEST_FILE = 4 * 2**20
FAMILY_FILE = "family.yaml"

_CHART_SUFFIXES = (".csv", *capture_files.SUFFIXES)
_BYSTANDERS = ("readme.md", "readme.txt", "thumbs.db", "desktop.ini")
_PACKAGE = Path(__file__).parent.parent


@dataclass
class Bundle:
    """Files by name: `rules/<folder>/<file>` and `charts/<family>/<chart>/<file>`."""

    files: dict[str, bytes] = field(default_factory=dict)
    # Where each file was found, for error messages. It is no part of the digest.
    origins: dict[str, str] = field(default_factory=dict)
    # Files that seem meant to count and do not, with the reason.
    unused: dict[str, str] = field(default_factory=dict)
    # The SHA-256 of each capture's crop, or "" if it has none. A crop is the maker's picture and
    # decides nothing, so it is no part of the rulebook and never goes into an audit trail.
    crops: dict[str, str] = field(default_factory=dict)
    # Which site charts may stay. A recorded rulebook keeps all, so that it replays as it was.
    admits: Literal["all", "sound", "reviewed"] = "all"

    @property
    def digest(self) -> str:
        digest = hashlib.sha256()
        for name, content in sorted(self.files.items()):
            digest.update(f"{name}\0{len(content)}\0".encode() + content)
        return f"sha256:{digest.hexdigest()}"

    def origin(self, name: str) -> str:
        return self.origins.get(name, name)

    def add(self, name: str, path: Path) -> None:
        try:
            if path.stat().st_size > LARGEST_FILE:
                raise RulebookError(f"{path}:1: is larger than {LARGEST_FILE // 2**20} MiB")
            self.files[name], self.origins[name] = path.read_bytes(), str(path)
        except OSError as error:
            raise RulebookError(f"{path}:1: cannot be read: {error.strerror}") from None

    def remove(self, prefix: str) -> None:
        self.files = {n: content for n, content in self.files.items() if not n.startswith(prefix)}


def built_in_rules() -> Path:
    """The rules inside an installed wheel, or those of the checkout."""
    packaged = _PACKAGE / "rules"
    return packaged if packaged.is_dir() else _PACKAGE.parent.parent / "rules"


def gather(
    rules: Iterable[Path | str] = (),
    charts: Iterable[Path | str] = (),
    base: Mapping[str, bytes] | None = None,
    *,
    require_reviewed: bool = False,
) -> Bundle:
    """The built-in rules, or `base`, with these folders laid over them."""
    bundle = Bundle(dict(base or {}), admits="reviewed" if require_reviewed else "sound")
    if base is None:
        _add_rules(bundle, built_in_rules())
    houses: dict[str, Path] = {}
    for root in map(_existing, rules):
        for added in _add_rules(bundle, root):
            name = added.resolve().name
            # One standard must not take another's place unnoticed.
            if not houses.get(name, added).samefile(added):
                raise RulebookError(f"{added}: has the name of the house rules in {houses[name]}")
            if may_extend(bundle.files.get(f"rules/{name}/{FAMILY_FILE}", b"")):
                houses[name] = added
        _note_stray_rules(bundle, root)
    for folder in charts:
        _add_charts(bundle, _existing(folder))
    return bundle


def _existing(folder: Path | str) -> Path:
    if not Path(folder).is_dir():
        raise RulebookError(phrase("{name}: there is no such folder", name=folder))
    return Path(folder)


def _visible(root: Path, pattern: str, suffixes: tuple[str, ...] = ()) -> list[Path]:
    return sorted(
        path
        for path in root.glob(pattern)
        if (not suffixes or path.suffix.lower() in suffixes)
        and not any(part.startswith((".", "~$")) for part in path.relative_to(root).parts)
    )


def _add_rules(bundle: Bundle, root: Path) -> list[Path]:
    """A folder replaces one of the same name, which is how a new edition is tried."""
    is_family = (root / FAMILY_FILE).is_file()
    folders = (
        [root] if is_family else [path for path in _visible(root, "*", ("",)) if path.is_dir()]
    )
    contents = {folder: _visible(folder, "**/*", (".yaml", ".yml", ".csv")) for folder in folders}
    if not any(contents.values()):
        raise RulebookError(f"{root}: holds no {FAMILY_FILE}, nor any folder with rule files")
    for folder, paths in contents.items():
        prefix = f"rules/{folder.resolve().name if is_family else folder.name}/"
        if paths:
            bundle.remove(prefix)
        for path in paths:
            bundle.add(prefix + path.relative_to(folder).as_posix(), path)
    return [folder for folder, paths in contents.items() if paths]


def may_extend(header: bytes) -> bool:
    """It spares each start from parsing every family's header. NULs are those of UTF-16."""
    return bool(re.search(rb"extends[\"']?\s*:", header.replace(b"\0", b"")))


def _note_stray_rules(bundle: Bundle, root: Path) -> None:
    """Rules that are misplaced or misnamed must not be skipped in silence."""
    read = set(bundle.origins.values())
    for path in (each for each in _visible(root, "**/*") if str(each) not in read):
        if path.is_symlink() and not path.is_file():
            if not any(origin.startswith(f"{path}{os.sep}") for origin in read):
                bundle.unused[str(path)] = phrase("this link is not followed")
        elif path.is_file() and path.suffix.lower() != ".md" and _holds_rules(path):
            bundle.unused[str(path)] = phrase(
                "rules are in a family's folder, in files that end in .yaml"
            )


def _holds_rules(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return bool(re.search(rb"(?m)^\W{0,3}rules:", file.read(LARGEST_FILE).replace(b"\0", b"")))
    return False


def _add_charts(bundle: Bundle, root: Path) -> None:
    paths = _visible(root, "**/*")
    crops = {crop_of(path) for path in paths if path.name.endswith(capture_files.CAPTURE)}
    for path in paths:
        name = f"charts/{path.relative_to(root).as_posix()}"
        if path.suffix.lower() == ".csv" or name.endswith((*_CHART_SUFFIXES, capture_files.REVIEW)):
            bundle.add(name, path)
            if name.endswith(capture_files.CAPTURE):
                bundle.crops[name] = _sha256_or_nothing(crop_of(path))
        elif path.is_symlink() and path.is_dir():
            bundle.unused[str(path)] = phrase("a link to a folder is not followed")
        elif not (path.is_dir() or path.name.lower() in _BYSTANDERS or path in crops):
            bundle.unused[str(path)] = phrase(
                "a chart's name ends in {names}", names=either(_CHART_SUFFIXES)
            )


def crop_of(capture: Path) -> Path:
    return capture.with_name(capture.name.removesuffix(capture_files.CAPTURE) + capture_files.CROP)


def _sha256_or_nothing(path: Path) -> str:
    with suppress(OSError):
        if path.is_file() and path.stat().st_size <= LARGEST_FILE:
            return hashlib.sha256(path.read_bytes()).hexdigest()
    return ""
