"""Builds a mixed-integer programme row by row, and runs HiGHS so that it can always be stopped."""

import math
import threading
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import highspy
import numpy as np

from solver_core.optimise.monitor import Clock

# HiGHS refuses coefficients near zero. Rows are scaled so that these are far below the proof's gap.
_TINY = 1e-9
_POLL_S = 0.02
_WIND_DOWN_S = 0.15


class Outcome(NamedTuple):
    # Whether the search is complete: the solution is optimal, or there is none.
    finished: bool
    solution: Sequence[float] | None
    bound: float


class Milp:
    def __init__(self) -> None:
        self.costs: list[float] = []
        self.offset = 0.0
        self._lower: list[float] = []
        self._upper: list[float] = []
        self._integer: list[int] = []
        self._row_lower: list[float] = []
        self._row_upper: list[float] = []
        self._starts: list[int] = []
        self._columns: list[int] = []
        self._values: list[float] = []

    def variable(
        self, cost: float = 0.0, lower: float = 0.0, upper: float = 1.0, *, integer: bool = False
    ) -> int:
        self.costs.append(cost)
        self._lower.append(lower)
        self._upper.append(upper)
        self._integer.append(integer)
        return len(self.costs) - 1

    def require(self, terms: Iterable[tuple[int, float]], lower: float, upper: float) -> None:
        self._starts.append(len(self._columns))
        self._row_lower.append(lower)
        self._row_upper.append(upper)
        for column, value in terms:
            if abs(value) > _TINY:
                self._columns.append(column)
                self._values.append(value)

    def _load(self, clock: Clock, gap: float, nodes: int | None) -> Any:
        highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        options = {
            "output_flag": False,
            "threads": 1,
            "mip_rel_gap": gap,
            "mip_abs_gap": 0.0,
            "mip_feasibility_tolerance": 1e-8,
            "time_limit": min(clock.left_s, 1e9),
            # Measured on the grid examples: restarts and strong branching cost more than they save.
            "mip_allow_restart": False,
            "mip_pscost_minreliable": 0,
            "mip_max_nodes": nodes or 2**31 - 1,
        }
        for name, value in options.items():
            highs.setOptionValue(name, value)
        floats = (self.costs, self._lower, self._upper, self._row_lower, self._row_upper)
        starts, columns, integer = (
            np.array(a, dtype=np.int32) for a in (self._starts, self._columns, self._integer)
        )
        sizes = len(self.costs), len(self._starts), len(self._values)
        shape = int(highspy.MatrixFormat.kRowwise), int(highspy.ObjSense.kMinimize), self.offset
        highs.passModel(
            *sizes, *shape, *map(np.array, floats), starts, columns, np.array(self._values), integer
        )
        return highs

    def solve(
        self,
        clock: Clock,
        gap: float,
        start: Sequence[float] | None = None,
        on_bound: Callable[[float], None] | None = None,
        nodes: int | None = None,
    ) -> Outcome:
        highs = self._load(clock, gap, nodes)
        if start:
            highs.setSolution(len(start), np.arange(len(start), dtype=np.int32), np.array(start))
            # A good plan is at hand, so the time is better spent on the proof.
            highs.setOptionValue("mip_heuristic_effort", 0.0)
            for heuristic in ("feasibility_jump", "rens", "rins", "root_reduced_cost"):
                highs.setOptionValue(f"mip_heuristic_run_{heuristic}", False)
        run = _Run(highs)
        run.start()
        told = -math.inf
        try:
            while run.is_alive() and not clock.must_end():
                run.join(_POLL_S)
                if on_bound and run.bound > told:
                    on_bound(told := run.bound)
        finally:
            run.cancelled = True
        # Some phases of HiGHS do not look up for seconds. Such a run is left to end by itself.
        run.join(min(_WIND_DOWN_S, 0.02 * clock.elapsed_s))
        return run.outcome or Outcome(False, run.solution, run.bound)


class _Run(threading.Thread):
    def __init__(self, highs: Any) -> None:
        super().__init__(name="HiGHS")
        self.cancelled = False
        self.bound = -math.inf
        self.solution: list[float] | None = None
        self.outcome: Outcome | None = None
        self._highs = highs

    def _on_interrupt(self, event: Any) -> None:
        event.interrupt(self.cancelled)

    def _on_mip_interrupt(self, event: Any) -> None:
        if math.isfinite(bound := event.data_out.mip_dual_bound):
            self.bound = max(self.bound, bound)
        self._on_interrupt(event)

    def _on_solution(self, event: Any) -> None:
        self.solution = event.data_out.mip_solution.tolist()

    def run(self) -> None:
        highs, status = self._highs, highspy.HighsModelStatus
        highs.cbMipInterrupt.subscribe(self._on_mip_interrupt)
        highs.cbSimplexInterrupt.subscribe(self._on_interrupt)
        highs.cbIpmInterrupt.subscribe(self._on_interrupt)
        highs.cbMipImprovingSolution.subscribe(self._on_solution)
        highs.run()
        ending, info = highs.getModelStatus(), highs.getInfo()
        found = info.primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible
        bound = (
            info.mip_dual_bound
            if ending in (status.kOptimal, status.kTimeLimit, status.kInterrupt)
            else self.bound
        )
        solution = highs.getSolution().col_value if found else None
        self.outcome = Outcome(
            ending in (status.kOptimal, status.kInfeasible), solution, max(bound, self.bound)
        )
        highs.resetThreadScheduler(False)
