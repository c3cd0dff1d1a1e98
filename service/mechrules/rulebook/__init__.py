"""Rule files, validated and compiled into figures that can be worked out for a design."""
