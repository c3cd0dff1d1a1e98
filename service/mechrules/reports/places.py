"""Paper leaves the office, so it names a file without the folders that lead to it."""

import re

_FILE = r"[^/\\:']*\.(?:ya?ml|jsonl?|ndjson|csv|tsv|txt|xls[xmb]?|ods|pdf)\b"
# A path starts a text, or follows a colon or a quote.
_FOLDERS = re.compile(rf"(^|: |：|')(?:[A-Za-z]:)?[^:：']*[/\\](?={_FILE})", re.IGNORECASE)
_PLACE = re.compile(rf"{_FILE}[^/\\]*:\d+$", re.IGNORECASE)


def file_and_line(place: str) -> str:
    """Of "drawings/lift/parts.csv:7" it leaves "parts.csv:7"."""
    return re.split(r"[/\\]", place)[-1]


def reference_text(id: str) -> str:
    """A design without an id may have been given its place as one."""
    return file_and_line(id) if _PLACE.search(id) else id


def without_folders(problem: str) -> str:
    return _FOLDERS.sub(r"\1", problem)
