"""Brings the catalogs that come with mechrules in step with its texts, and lists what is left."""

from pathlib import Path

from mechrules.languages import catalogs, updating

EXAMPLES = Path(__file__).parent.parent / "examples"

for language in sorted(folder.name for folder in catalogs.PROGRAM_LOCALE.iterdir()):
    wanted = list(updating.shipped_catalogs(language))
    for example in ("house-rules", "bearing"):
        wanted += updating.rule_catalogs(EXAMPLES / example, language)
    for path, texts in wanted:
        updating.update(path, texts, language, keeps_unused=False)
        for english, fault in updating.faults(path, texts):
            print(f"{path}: {english!r} {fault}")
