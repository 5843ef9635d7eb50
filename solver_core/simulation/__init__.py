"""The FEFS event engine, and the statistics and animation that it drives."""
