"""Edits. Each is a pure function from one plant to the next."""
