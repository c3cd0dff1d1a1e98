"""Workbooks, as the person who saved them saw them.

A struck-through figure, an error, or a unit in a number format changes what a cell says. Libraries
that read every format drop these, so only xls is left to one.
"""
