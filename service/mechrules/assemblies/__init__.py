"""Whole machines: their drive trains, the duty that follows for each part, and their verdict."""
