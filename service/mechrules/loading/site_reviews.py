"""Finds the review of a site's chart file, and says whether it still holds."""

import re
import unicodedata

from mechrules.loading import capture_files as stored
from mechrules.loading.site_files import SiteFile
from mechrules.phrases import phrase


def why_not_reviewed(file: SiteFile, review: stored.ReviewFile, crop: str | None) -> str:
    """Nothing, if the review holds. `crop` is the SHA-256 of the crop in its folder, if any."""
    if review.fingerprint != file.fingerprint:
        return phrase("{name} has changed since it was reviewed", name=file.path)
    if crop is not None and not is_own_crop(file, crop):
        return phrase(
            "the crop of {name} is missing, or is not the one that was captured", name=file.path
        )
    if any(_same_person(review.by, author) for author in file.authors):
        return phrase(
            "{name} needs a second person, and is {signer_name}'s own work",
            name=file.path,
            signer_name=review.by,
        )
    return ""


def is_own_crop(file: SiteFile, sha256: str) -> bool:
    """A file that never had a crop is content with any."""
    return not isinstance(file.content, stored.CaptureFile) or file.content.crop_sha256 in (
        None,
        sha256,
    )


def _same_person(first: str, second: str) -> bool:
    """Also "Lee, Ann" and "Ann Lee"; and "Ann Lee" and "Ann Lee and Bob, 2026-03-01"."""
    ours, theirs = (
        re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name).casefold())
        for name in (first, second)
    )
    return "".join(ours) == "".join(theirs) or _is_among(ours, theirs) or _is_among(theirs, ours)


def _is_among(words: list[str], others: list[str]) -> bool:
    """An initial stands for any name that starts with it."""
    return all(
        any(word in (other, other[0]) or other == word[0] for other in others) for word in words
    )
