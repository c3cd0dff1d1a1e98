"""Text to numbers in base units, for a declared kind of quantity, and back to text."""
