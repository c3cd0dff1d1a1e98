"""Many evaluations for one answer: selection, remedies, sweeps and missing charts."""
