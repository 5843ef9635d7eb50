"""What every solver shares: the clock, the stop rule, the best plan so far and the progress reports."""

import math
import time
from collections.abc import Callable

from solver_core.analysis.evaluation import Evaluation, Objective, evaluate_choice
from solver_core.analysis.network import Choice, Network
from solver_core.optimise.result import Progress
from solver_core.plant.plan import Plan

_ROUNDING = 1e-12


def fitness(cost: float) -> float:
    return 100 / cost if cost > 0 else math.inf


class Monitor:
    def __init__(
        self,
        network: Network,
        objective: Objective,
        first: Choice,
        started: float,
        time_limit_s: float,
        on_progress: Callable[[Progress], object] | None,
        should_stop: Callable[[], bool] | None,
    ) -> None:
        self.network = network
        self.objective = objective
        self.best = first
        self.evaluation = evaluate_choice(network, first)
        self.generations = 0
        self.stopped = False
        self.notes: list[str] = []
        self._plan: Plan | None = None
        self._started = started
        self._deadline = started + time_limit_s
        self._on_progress = on_progress
        self._should_stop = should_stop

    @property
    def elapsed_s(self) -> float:
        return time.monotonic() - self._started

    def must_end(self) -> bool:
        self.stopped = self.stopped or bool(self._should_stop and self._should_stop())
        return self.stopped or time.monotonic() >= self._deadline

    @property
    def value(self) -> float:
        return self.evaluation.value(self.objective)

    @property
    def plan(self) -> Plan:
        self._plan = self._plan or self.network.plan(self.best)
        return self._plan

    def _beats_best(self, new: Evaluation) -> bool:
        old = self.evaluation
        if new.feasible != old.feasible:
            return new.feasible
        objective = self.objective if new.feasible else Objective.PEAK
        gain = old.value(objective) - new.value(objective)
        if abs(gain) > _ROUNDING * old.value(objective):
            return gain > 0
        # Of two plans that tie, the one with less work in all is better. This is what stage 2 improves.
        return new.value(Objective.WORKLOAD) < old.value(Objective.WORKLOAD) * (1 - _ROUNDING)

    def offer(self, choice: Choice) -> bool:
        """Score a plan with the model itself, and keep it if it is the best so far."""
        evaluation = evaluate_choice(self.network, choice)
        better = self._beats_best(evaluation)
        if better:
            self.adopt(choice, evaluation)
        return better

    def adopt(self, choice: Choice, evaluation: Evaluation | None = None) -> None:
        self.best, self._plan = choice, None
        self.evaluation = evaluation or evaluate_choice(self.network, choice)

    def report(self, stage: int, generation: int, best: float | None, mean: float | None) -> None:
        if self._on_progress:
            self._on_progress(
                Progress(
                    stage=stage,
                    generation=generation,
                    best_fitness=best,
                    mean_fitness=mean,
                    plan=self.plan,
                    value=self.value,
                    evaluation=self.evaluation,
                    elapsed_s=self.elapsed_s,
                )
            )
