"""What a solve proved, in plain words."""

from solver_core.optimise.result import Result
from solver_core.text import tr


def verdict(result: Result) -> str:
    words = tr("Best plan found.") if result.evaluation.feasible else tr("No plan that fits was found.")
    return tr("Stopped.") + " " + words if result.stopped else words
