"""One solve() over every method."""

import time
from collections.abc import Callable

from solver_core.analysis.evaluation import Objective
from solver_core.analysis.network import Network
from solver_core.errors import InputError
from solver_core.optimise.monitor import Monitor
from solver_core.optimise.polish import cheapest_choice, polish
from solver_core.optimise.result import ClassicSettings, Method, Progress, Result, Status
from solver_core.plant.model import Plant
from solver_core.plant.validation import require_solvable
from solver_core.text import tr


def solve(
    plant: Plant,
    *,
    method: Method = Method.AUTO,
    objective: Objective = Objective.LOADED,
    seed: int = 1,
    time_limit_s: float | None = None,
    classic: ClassicSettings | None = None,
    on_progress: Callable[[Progress], object] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Result:
    """Choose each loop's direction and each leg's route. Raises InputError if the plant cannot be solved."""
    import numpy as np

    from solver_core.optimise.classic import run_classic

    started = time.monotonic()
    method, objective = Method(method), Objective(objective)
    if time_limit_s is not None and not time_limit_s > 0:
        raise InputError(tr("must be greater than zero."), tr("time limit"))
    require_solvable(plant)
    network = Network(plant)
    first = cheapest_choice(network, (True,) * len(network.rings))
    monitor = Monitor(network, objective, first, started, time_limit_s or 30.0, on_progress, should_stop)
    run_classic(monitor, classic or ClassicSettings(), np.random.default_rng(seed))
    if method == Method.AUTO:
        polish(monitor)
    return Result(
        status=Status.FEASIBLE if monitor.evaluation.feasible else Status.UNKNOWN,
        objective=objective,
        plan=monitor.plan,
        evaluation=monitor.evaluation,
        bound=None,
        method=method,
        seed=seed,
        generations=monitor.generations,
        elapsed_s=monitor.elapsed_s,
        stopped=monitor.stopped,
        notes=tuple(monitor.notes),
    )
