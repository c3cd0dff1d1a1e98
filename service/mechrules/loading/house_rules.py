"""Finds the folders that extend a family, and holds them to adding, never changing."""

from collections.abc import Collection, Mapping

from mechrules.errors import nearest
from mechrules.formulas.scope import Node
from mechrules.loading.family_files import Location, RuleFile, family_folders, read_family_files
from mechrules.loading.folders import FAMILY_FILE, Bundle, may_extend
from mechrules.loading.layer import PARTS_TABLE, Layer
from mechrules.rulebook.inputs import Input, name_key
from mechrules.rulebook.plain_words import key_of
from mechrules.rulebook.schema import HeaderSpec, NameChangesSpec

_THE_CATALOGS_OWN = (
    "part_numbers",
    "selection",
    "choosing",
    "restatements",
    "further_points",
    "since_format_2",
    "role",
    "flows",
)


def house_headers(bundle: Bundle) -> dict[str, HeaderSpec]:
    """By folder."""
    folders, houses = family_folders(bundle), {}
    for folder in folders:
        name = f"{folder}/{FAMILY_FILE}"
        if may_extend(bundle.files[name]):
            file = RuleFile(bundle, name)
            if (header := file.spec.family) and header.extends:
                houses[folder] = header, Location(file, ("family", "extends"))
    families = [folder.removeprefix("rules/") for folder in folders if folder not in houses]
    for folder, (header, place) in houses.items():
        for id in header.extends:
            if folder == f"rules/{id}":
                raise place.error("house rules need a folder and an id of their own")
            if id not in families:
                hint = nearest(id, families) or f"; there are {', '.join(families)}"
                raise place.error(f"there is no family '{id}' to extend{hint}")
    return {folder: header for folder, (header, _) in houses.items()}


def read_house_files(bundle: Bundle, folder: str, family: str) -> list[RuleFile]:
    """Those that are for this family."""
    files = read_family_files(bundle, folder)
    header = files[0].spec.family
    assert header
    if header.format < 2:
        raise Location(files[0], ("family", "format")).error("house rules need `format: 2`")
    if files[0].spec.only_for:
        raise Location(files[0], ("only_for",)).error(f"{FAMILY_FILE} is for all that it extends")
    for file in files:
        if others := set(file.spec.only_for) - set(header.extends):
            raise Location(file, ("only_for",)).error(f"'{min(others)}' is not under `extends`")
        for name in (name for name, spec in file.spec.inputs.items() if spec.varies):
            raise Location(file, ("inputs", name)).error("house rules cannot vary a duty")
        for section in (name for name in _THE_CATALOGS_OWN if getattr(file.spec, name)):
            raise Location(file, (section,)).error(f"house rules cannot have `{section}`")
    return [file for file in files if family in (file.spec.only_for or header.extends)]


def aliases_for(house: Layer, changes: NameChangesSpec) -> dict[str, str]:
    """House rules of format 2 keep the meaning that their names had when they were written.

    What they define under a name that the family has gained since gets their id added to it.
    """
    if house.header.format > 2:
        return {}
    own = {
        name for section in ("inputs", "values", "tables") for name, _, _ in house.entries(section)
    }
    suffix = name_key(house.header.id)
    return changes.renamed | {
        name: f"{name}_of_{suffix}" for name in own.intersection(changes.gained)
    }


def require_own_names(house: Layer, earlier: Mapping[str, Node], exempt: Collection[str]) -> None:
    """Nor may a parts list's column for an earlier input come to mean one of the house's."""
    taken = {name.partition(".")[0] for name in earlier} | {PARTS_TABLE}
    titles: dict[str, str] = {}
    for node in (each for each in earlier.values() if isinstance(each, Input)):
        names = (node.asked_as, node.asked_as.removeprefix("readings."), node.title)
        titles |= dict.fromkeys(map(key_of, (*names, *node.other_names)), node.asked_as)
    for section in ("inputs", "values", "tables", "charts"):
        for name, _, place in house.entries(section):
            if name in exempt:
                continue
            if name in taken:
                raise place.error(f"the family has its own '{name}'; give yours another name")
            if section in ("inputs", "charts") and (other := titles.get(key_of(name))):
                raise place.error(f"a parts list's column of this name means {other}; rename it")


def require_own_ids(files: list[RuleFile], owners: Mapping[str, str]) -> None:
    """`owners` has the first words of the rule ids that are taken."""
    for file in files:
        for index, rule in enumerate(file.spec.rules):
            if owner := owners.get(prefix := rule.id.partition(".")[0]):
                problem = f"ids that start with '{prefix}.' are those of {owner}; choose your own"
                raise Location(file, ("rules", index, "id")).error(problem)
