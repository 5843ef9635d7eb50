"""The Tandem window."""
