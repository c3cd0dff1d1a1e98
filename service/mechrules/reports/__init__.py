"""From results to text, tables and sheets."""
