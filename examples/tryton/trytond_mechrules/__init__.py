"""A bill of materials carries its assembly, and a production waits for its release."""
