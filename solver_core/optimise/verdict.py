"""What a solve proved, in plain words."""

import math

from solver_core.optimise.result import Result, Status
from solver_core.text import tr


def _rounded_up(share: float) -> str:
    """A claim of "within" must not be rounded down."""
    decimals = 2 if share < 0.001 else 1 if share < 0.1 else 0
    return f"{max(1, math.ceil(share * 10 ** (decimals + 2) - 1e-9)) / 10**decimals:.{decimals}f}%"


def verdict(result: Result) -> str:
    if result.status == Status.OPTIMAL:
        return tr("Optimal.")
    if result.status == Status.INFEASIBLE:
        return tr("No plan fits.")
    if result.status == Status.UNKNOWN:
        words = tr("No plan that fits was found.")
    elif result.gap is None or result.gap > 1:
        words = tr("Best plan found, with no proof.")
    else:
        words = tr("Within {gap} of the best possible.").format(gap=_rounded_up(result.gap))
    return tr("Stopped.") + " " + words if result.stopped else words


def split_verdict(result: Result) -> str:
    """What single routes cost against split flows."""
    split = result.split
    if not split:
        return ""
    if split.status == Status.INFEASIBLE:
        return tr("No plan fits even with split flows.")
    if split.status == Status.UNKNOWN:
        return tr("No plan that fits was found with split flows either.")
    if split.status == Status.OPTIMAL:
        words = tr("With split flows the optimum is {value:.6f}.").format(value=split.value)
    else:
        words = tr("With split flows the best found is {value:.6f}, with no proof.").format(value=split.value)
    if not result.evaluation.feasible:
        return words + " " + tr("It fits, where the single routes do not.")
    if split.value <= 0 or result.value / split.value - 1 < 5e-7:
        return words + " " + tr("Single routes cost nothing against it.")
    extra = result.value / split.value - 1
    cost = f"{extra:.2%}" if extra >= 1e-4 else f"{extra:.4%}"
    return words + " " + tr("Single routes cost {cost} more.").format(cost=cost)
