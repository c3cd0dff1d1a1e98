"""From a design to its findings and their trace."""
