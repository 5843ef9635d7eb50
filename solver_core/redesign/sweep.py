"""Workloads as a rate or the speed varies, with the present plan and with a plan optimised at each value."""

import math
from collections.abc import Callable, Iterator

from solver_core.analysis.assessment import assess
from solver_core.analysis.evaluation import Objective
from solver_core.errors import InputError
from solver_core.optimise.monitor import PROOF_GAP, Clock
from solver_core.optimise.result import Status
from solver_core.optimise.solve import solve
from solver_core.plant.model import Plant
from solver_core.plant.plan import Plan
from solver_core.plant.validation import require_solvable
from solver_core.redesign.differences import plan_differences
from solver_core.redesign.sweep_axis import Axis, Varied
from solver_core.redesign.sweep_envelope import Edge, Envelope
from solver_core.redesign.sweep_result import Event, Mark, Point, Sweep
from solver_core.text import tr

_PRESENT = 0
# The share of the time for the grid. The rest goes to checking the marks.
_GRID_SHARE = 0.6
_SHORTEST_SOLVE_S = 0.05


def sweep_time_limit_s(loops: int) -> float:
    return min(60.0, 30 + loops / 2)


def sweep(
    plant: Plant,
    axis: Axis,
    low: float,
    high: float,
    *,
    objective: Objective = Objective.LOADED,
    points: int = 11,
    time_limit_s: float | None = None,
    on_progress: Callable[[Sweep], object] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Sweep:
    """Raises InputError if the plant cannot be solved or the range makes no sense."""
    require_solvable(plant)
    axis.present(plant)
    if not low < high or points < 2:
        raise InputError(tr("the range must run from a lower value to a higher one."))
    for value in (low, high):
        require_solvable(axis.applied(plant, value))
    clock = Clock(time_limit_s or sweep_time_limit_s(len(plant.loops)), should_stop)
    grid = [low + (high - low) * i / (points - 1) for i in range(points - 1)] + [high]
    search = _Search(assess(plant).plant, axis, grid, Objective(objective), clock)
    for progress in search.steps():
        if on_progress:
            on_progress(search.outcome(progress))
    return search.outcome(1.0)


class _Search:
    def __init__(
        self, plant: Plant, axis: Axis, grid: list[float], objective: Objective, clock: Clock
    ) -> None:
        self._plant, self._axis, self._grid, self._objective, self._clock = (
            plant,
            axis,
            grid,
            objective,
            clock,
        )
        self._envelope = Envelope(plant, axis, grid[0], grid[-1], objective)
        self._envelope.add(plant.plan or Plan())
        self._total_s = clock.left_s
        # The values that were solved, and whether with a proof.
        self._solved: dict[float, bool] = {}
        # With all rates growing together, one plan has the lowest peak everywhere. The bound is for factor 1.
        self._peak_proven, self._least_peak = False, 0.0

    def steps(self) -> Iterator[float]:
        """Solve, and yield the share that is done after each solve."""
        clock, grid = self._clock, self._grid
        yield 0.0
        if self._axis.varied == Varied.ALL_RATES:
            self._lowest_peak()
        grid_clock = clock.part(_GRID_SHARE)
        for done, value in enumerate(grid):
            if clock.must_end():
                return
            left = sum(not self._follows_from_peak(each) for each in grid[done:])
            self._solve(value, self._objective, grid_clock.left_s / max(1, left))
            yield _GRID_SHARE * (done + 1) / len(grid)
        checks = 0
        while not clock.must_end() and (wanted := next(self._checks(), None)):
            self._solve(*wanted, min(clock.left_s, self._total_s / 10))
            checks += 1
            yield min(0.99, max(1 - (1 - _GRID_SHARE) * 0.85**checks, clock.elapsed_s / self._total_s))

    def _lowest_peak(self) -> None:
        # Solved at half load, where "optimal" can be said of it.
        value = 0.5 * self._grid[-1] / (float(self._envelope.workloads(self._grid[-1]).max()) or 1.0)
        result = solve(
            self._axis.applied(self._plant, value),
            objective=Objective.PEAK,
            time_limit_s=self._total_s * (0.9 if self._objective == Objective.PEAK else 0.3),
            should_stop=self._clock.must_end,
        )
        self._envelope.add(result.plan)
        self._peak_proven = result.status == Status.OPTIMAL
        self._least_peak = (result.bound or 0.0) / value

    def _follows_from_peak(self, value: float) -> bool:
        return self._axis.varied == Varied.ALL_RATES and (
            self._objective == Objective.PEAK or not self._envelope.fitting(value).any()
        )

    def _solve(self, value: float, objective: Objective, limit_s: float) -> None:
        if self._follows_from_peak(value):
            self._solved[value] = self._peak_proven or self._least_peak * value >= 1 + PROOF_GAP
            return
        result = solve(
            self._axis.applied(self._plant, value),
            objective=objective,
            time_limit_s=max(_SHORTEST_SOLVE_S, limit_s),
            should_stop=self._clock.must_end,
        )
        self._envelope.add(result.plan)
        optimal = result.status == Status.OPTIMAL and objective == self._objective
        self._solved[value] = optimal or result.status == Status.INFEASIBLE

    def _outside(self, edge: Edge) -> float:
        return self._envelope.around(edge.value)[edge.fails_above]

    def _checks(self) -> Iterator[tuple[float, Objective]]:
        """The solves that would confirm a mark, or find the plan that moves it. The limit comes first."""
        envelope = self._envelope
        for value in map(self._outside, envelope.edges()):
            if self._proof(value) is None:
                yield value, Objective.PEAK
        for handover in envelope.handovers():
            for value in reversed(envelope.around(handover.value)):
                if self._proof(value) is None:
                    yield value, self._objective

    def _proof(self, value: float) -> bool | None:
        """None if the value was not solved. A mark that is found again moves by rounding only."""
        near = self._envelope.nudge / 100
        found = [proven for at, proven in self._solved.items() if math.isclose(at, value, abs_tol=near)]
        return any(found) if found else None

    def _limit(self, event: Event, edge: Edge, plan: int, proven: bool) -> Mark:
        fullest = int(self._envelope.workloads(self._outside(edge))[plan].argmax())
        return Mark(event, edge.value, proven, edge.fails_above, self._plant.loops[fullest].id)

    def _marks(self) -> Iterator[Mark]:
        envelope = self._envelope
        for edge in envelope.edges(_PRESENT):
            yield self._limit(Event.PRESENT_FAILS, edge, _PRESENT, True)
        # Until the grid is solved, these would only show which plans happen to be known.
        if any(value not in self._solved for value in self._grid):
            return
        for edge in envelope.edges():
            outside = self._outside(edge)
            yield self._limit(Event.NOTHING_FITS, edge, envelope.best(outside), bool(self._proof(outside)))
        for value, below, above in envelope.handovers():
            changes = tuple(plan_differences(envelope.plans[below], envelope.plans[above]))
            yield Mark(
                Event.PLAN_CHANGES, value, all(map(self._proof, envelope.around(value))), changes=changes
            )

    def outcome(self, progress: float) -> Sweep:
        envelope, marks = self._envelope, sorted(self._marks(), key=lambda mark: mark.value)
        beside = [v for m in marks if m.event != Event.PRESENT_FAILS for v in envelope.around(m.value)]
        points = []
        for value in sorted({*self._grid, *beside}):
            workloads = envelope.workloads(value).tolist()
            best = workloads[envelope.best(value)] if value in self._solved or value in beside else ()
            points.append(Point(value, tuple(workloads[_PRESENT]), tuple(best), bool(self._proof(value))))
        return Sweep(
            axis=self._axis,
            objective=self._objective,
            low=self._grid[0],
            high=self._grid[-1],
            now=self._axis.present(self._plant),
            loops=tuple(loop.id for loop in self._plant.loops),
            points=tuple(points),
            marks=tuple(marks),
            progress=progress,
            stopped=self._clock.stopped,
        )
