"""From rule and chart files to a checked rulebook."""
