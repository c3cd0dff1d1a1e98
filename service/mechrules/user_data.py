"""Who the user is, and where their own files are kept when no place is named."""

import getpass
import os
from pathlib import Path


def data_folder() -> Path:
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share", "mechrules")


def cache_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "mechrules")


def login_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError):
        return ""
