"""Tries changes to a plant, and ranks them by the fall in peak workload."""
