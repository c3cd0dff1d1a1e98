"""What the process of `warm_start` does before its first fork."""

import gc
from importlib import import_module

from mechrules import load_rulebook
from mechrules.rulebook.printed_figures import printed_figures
from support.shared_families import share_families

for command in ("serve", "workbench"):
    import_module(f"mechrules.cli.{command}")
share_families()
for family in load_rulebook().families.values():
    printed_figures(family)
gc.freeze()
