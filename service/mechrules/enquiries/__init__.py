"""The letter to a maker about what its catalog leaves open."""
