"""Improves a big plan with HiGHS, a few neighbouring loops at a time, over the routes met so far."""

from random import Random

from solver_core.optimise.monitor import PROOF_GAP, Clock, Monitor
from solver_core.optimise.pool import Pool
from solver_core.optimise.programme import Programme, among

_LOOPS = 12
_NODES = 200
_SECONDS_A_TRY = 2.0


def improve_regions(pool: Pool, monitor: Monitor, clock: Clock, rng: Random, tries: int) -> None:
    """Regions lie around the busiest loops: sharing out a full loop is what local search does worst."""
    space = pool.space
    for attempt in range(tries):
        if clock.must_end():
            return
        best, goal = monitor.best, monitor.goal
        workloads = [loop.workload for loop in monitor.evaluation.loops]
        busiest = sorted(range(len(workloads)), key=lambda k: -workloads[k])
        region = set(space.region(busiest[attempt % len(busiest)], _LOOPS, rng))
        directions = [space.directions[k] if k in region else (way,) for k, way in enumerate(best.clockwise)]
        programme = Programme(space, goal, best, monitor.evaluation.value(goal), directions)
        paths = space.free_paths(best)
        for leg in sorted({leg for k in region for leg in pool.through[k]}):
            programme.free(leg, among(space, list(dict.fromkeys([paths[leg], *pool.paths[leg]])), directions))
        programme.close()
        start = programme.warm_start(workloads)
        outcome = programme.milp.solve(clock.part(1.0, _SECONDS_A_TRY), PROOF_GAP, start, nodes=_NODES)
        if outcome.solution and monitor.offer(programme.read(outcome.solution)[0]):
            monitor.report_best()
