"""Design files in, reports out."""
