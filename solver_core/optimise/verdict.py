"""What a solve proved, in plain words."""

from solver_core.optimise.result import Result, Status
from solver_core.text import tr


def verdict(result: Result) -> str:
    if result.status == Status.UNKNOWN:
        words = tr("No plan that fits was found.")
    else:
        words = tr("Best plan found.")
    return tr("Stopped.") + " " + words if result.stopped else words
