"""Assembles each built-in family once for a whole test run, since that is most of a short test."""

from contextlib import contextmanager
from functools import cache

from mechrules.loading import families
from mechrules.loading.family_builder import assemble
from mechrules.loading.folders import gather


@cache
def _built_in():
    return gather([], [])


@cache
def _shared(folder):
    return assemble(_built_in(), folder, [])


def _is_as_built_in(bundle, folder):
    """A site's charts are put into the family itself, so a family that has any is not shared."""
    built_in = _built_in().files
    own = (f"{folder}/", f"charts/{folder.removeprefix('rules/')}/")
    return (
        f"{folder}/family.yaml" in built_in
        and built_in.items() <= bundle.files.items()
        and all(name in built_in for name in bundle.files if name.startswith(own))
    )


def _assemble_or_share(bundle, folder, house_folders):
    if house_folders or not _is_as_built_in(bundle, folder):
        return assemble(bundle, folder, house_folders)
    return _shared(folder)


def share_families():
    families.assemble = _assemble_or_share


@contextmanager
def own_families():
    """For a test that changes a family, or looks at its loading or its memory."""
    before, families.assemble = families.assemble, assemble
    try:
        yield
    finally:
        families.assemble = before
