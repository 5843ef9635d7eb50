"""The immutable plant, its edits, its validation and its file."""
