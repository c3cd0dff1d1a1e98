"""From a PDF or a screenshot to the curves of a chart."""
