"""Brings the catalogs that come with mechrules in step with its texts, and lists what is left."""

from mechrules.languages import catalogs, updating

for language in sorted(folder.name for folder in catalogs.PROGRAM_LOCALE.iterdir()):
    for path, texts in updating.shipped_catalogs(language):
        updating.update(path, texts, language, keeps_unused=False)
        for english, fault in updating.faults(path, texts):
            print(f"{path}: {english!r} {fault}")
