"""Legs, routes, workloads and inspection rates."""
