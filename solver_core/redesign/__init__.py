"""Scenarios, sweeps, advice and automatic loop design."""
