"""Marks a site's chart files as reviewed by a second person."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from mechrules.capture.chart_folder import ChartFolder, signed_now
from mechrules.errors import MechrulesError, quoted
from mechrules.loading import capture_files as stored
from mechrules.loading.folders import crop_of
from mechrules.loading.site_files import SiteFile
from mechrules.loading.site_reviews import is_own_crop, why_not_reviewed
from mechrules.phrases import phrase


def crop_for(file: SiteFile) -> bytes:
    """The PNG that was saved with a capture. It is empty if there is none, or another."""
    content, path = file.content, crop_of(Path(file.origin))
    if not (isinstance(content, stored.CaptureFile) and content.crop_sha256 and path.is_file()):
        return b""
    picture = path.read_bytes()
    return picture if is_own_crop(file, hashlib.sha256(picture).hexdigest()) else b""


def mark_reviewed(folder: ChartFolder, codes: Sequence[str], by: str) -> list[SiteFile]:
    """A code names a file as the reviewer saw it, so one that has changed since is not marked."""
    if not 0 < len(by.strip()) <= 200:
        raise MechrulesError(phrase("a reviewer's name has 1 to 200 characters"))
    with folder.lock:
        files = [_file_with(folder, code) for code in dict.fromkeys(codes)]
        folder.write({file.path + stored.REVIEW: _review(file, by.strip()) for file in files})
    return files


def _file_with(folder: ChartFolder, code: str) -> SiteFile:
    found = next((file for file in folder.files() if file.code == code.lower()), None)
    if found is None:
        raise MechrulesError(
            phrase(
                "no file has the code {typed}. The review page shows each file's code, "
                "which changes when the file does",
                typed=quoted(code),
            )
        )
    return found


def _review(file: SiteFile, by: str) -> stored.ReviewFile:
    if file.refusal:
        problem = phrase("{name} does not count, so it cannot be marked", name=file.path)
        raise MechrulesError(f"{problem}; {file.refusal}")
    review = stored.ReviewFile(format=1, fingerprint=file.fingerprint, **dict(signed_now(by)))
    if problem := why_not_reviewed(file, review, hashlib.sha256(crop_for(file)).hexdigest()):
        raise MechrulesError(problem)
    return review
