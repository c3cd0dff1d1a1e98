"""A small invented family, to which a test adds the sections that it is about."""

import yaml

from mechrules import evaluate, load_rulebook

HOIST = """
document: Invented hoists
family: {format: 2, id: hoist, title: Hoists}
part_numbers:
  prefixes: [HO]
  example: HO1
  patterns: [{match: '(?P<row>HO\\d)', row: "{row}"}]
tables:
  parts: {title: Ratings, source: Table 1}
inputs:
  load: {title: Load, kind: force, class: required}
rules:
  - {id: hoist.load, title: Load, source: Table 1, require: load <= rating, otherwise: fail}
"""
PARTS = "number,size [1],rating [N]\nHO1,1,100\nHO2,2,200\n"


def hoists(folder, more, *, format=2, tables=None):
    """A function that checks a design against the hoists, with `more` laid over their rules."""
    rules = yaml.safe_load(HOIST)
    rules["family"]["format"] = format
    for section, entries in yaml.safe_load(more).items():
        present = rules.get(section, type(entries)())
        rules[section] = present | entries if isinstance(entries, dict) else present + entries
    (folder / "hoist" / "tables").mkdir(parents=True, exist_ok=True)
    (folder / "hoist" / "family.yaml").write_text(yaml.safe_dump(rules, sort_keys=False))
    for name, text in ({"parts": PARTS} | (tables or {})).items():
        (folder / "hoist" / "tables" / f"{name}.csv").write_text(text)
    rulebook = load_rulebook(folder / "hoist")

    def check(part="HO1", readings=None, strict=False, **inputs):
        inputs = {"load": "10 N"} | inputs
        return evaluate(part, inputs, readings, strict=strict, rulebook=rulebook)

    return check
