"""The FEFS event engine."""
