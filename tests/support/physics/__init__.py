"""A second model of each family. It starts from a whole machine, and takes nothing from the rules.

Each module draws a machine, solves it numerically, and states it as engineers do. Only the
catalogs' tables of ratings are shared with `rules/`. docs/architecture.md says more.
"""
