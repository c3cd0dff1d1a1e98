"""What a family is made of: inputs, tables, charts, values, rules and part numbers."""
