"""The formula language: syntax, dimensions, intervals and compilation."""
