"""The Simulation panel, its tables and its plots."""
