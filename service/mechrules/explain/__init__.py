"""From figures and decisions to findings, steps and descriptions."""
