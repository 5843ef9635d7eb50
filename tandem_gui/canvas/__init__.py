"""The drawing of the plant, and the tools that act on it."""
