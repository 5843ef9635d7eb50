"""The subcommands of ``tandem``."""

from solver_core.cli.main import COMMANDS, main

__all__ = ["COMMANDS", "main"]
