"""Scores a plan with the workload model."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from solver_core.analysis.network import Choice, Network
from solver_core.plant.model import Kind, Plant
from solver_core.plant.plan import Plan
from solver_core.plant.validation import require_solvable

TIE = 1e-9
# W < 1, with a margin so that rounding cannot let a loop at exactly 100% pass.
CAPACITY = 1 - 1e-12


class Objective(StrEnum):
    LOADED = "loaded"
    WORKLOAD = "workload"
    PEAK = "peak"


@dataclass(frozen=True)
class LoopResult:
    id: str
    loaded: float
    empty: float
    bottlenecks: tuple[str, ...]

    @property
    def workload(self) -> float:
        return self.loaded + self.empty

    @property
    def overloaded(self) -> bool:
        return self.workload >= CAPACITY


@dataclass(frozen=True)
class StationResult:
    """Rates at one station. The two that an overloaded loop leaves undefined are None there."""

    id: str
    loop: str
    inflow_per_h: float
    outflow_per_h: float
    empty_departures_per_h: float | None
    # False for a processor whose inflow equals its outflow: it only repeats its predecessor's value.
    can_be_bottleneck: bool

    @property
    def inspections_per_h(self) -> float | None:
        return (
            None if self.empty_departures_per_h is None else self.empty_departures_per_h + self.outflow_per_h
        )


@dataclass(frozen=True)
class Evaluation:
    loops: tuple[LoopResult, ...]
    stations: tuple[StationResult, ...]

    @cached_property
    def loop_by_id(self) -> Mapping[str, LoopResult]:
        return {loop.id: loop for loop in self.loops}

    @cached_property
    def station_by_id(self) -> Mapping[str, StationResult]:
        return {station.id: station for station in self.stations}

    @property
    def total_loaded(self) -> float:
        return sum(loop.loaded for loop in self.loops)

    @property
    def total_empty(self) -> float:
        return sum(loop.empty for loop in self.loops)

    @cached_property
    def busiest(self) -> LoopResult:
        return max(self.loops, key=lambda loop: loop.workload)

    @property
    def peak(self) -> float:
        return self.busiest.workload

    @property
    def feasible(self) -> bool:
        return not self.busiest.overloaded

    @property
    def headroom(self) -> float:
        """The factor by which all rates can grow before the plan fails."""
        return 1 / self.peak if self.peak > 0 else math.inf

    def value(self, objective: Objective) -> float:
        if objective == Objective.PEAK:
            return self.peak
        return self.total_loaded + (self.total_empty if objective == Objective.WORKLOAD else 0.0)


def evaluate(plant: Plant, plan: Plan) -> Evaluation:
    """Score a plan. Raises InputError if the plant cannot be solved or the plan does not fit it."""
    require_solvable(plant)
    network = Network(plant)
    return evaluate_choice(network, network.choice(plan))


def evaluate_choice(network: Network, choice: Choice) -> Evaluation:
    traffic = ((start, end, flow.rate) for start, end, flow in network.all_moves(choice.paths))
    return evaluate_traffic(network, choice.clockwise, traffic)


def evaluate_traffic(
    network: Network, clockwise: Sequence[bool], traffic: Iterable[tuple[int, int, float]]
) -> Evaluation:
    """Score vehicle moves, each given as start, end and moves per hour."""
    loaded = [0.0] * len(network.rings)
    inflow, outflow = [0.0] * len(network.ids), [0.0] * len(network.ids)
    for start, end, rate in traffic:
        k = network.ring_of[start]
        loaded[k] += rate * network.rings[k].move_h(start, end, clockwise[k])
        outflow[start] += rate
        inflow[end] += rate
    loops, stations = [], []
    for k, (ring, loop) in enumerate(zip(network.rings, network.plant.loops, strict=True)):
        surplus = [inflow[s] - outflow[s] for s in ring.stations]
        forced = ring.forced_empty(surplus, clockwise[k])
        departures = [(1 - loaded[k] - phi) / ring.lap_h for phi in forced]
        counts = [
            s.kind != Kind.PROCESSOR or abs(net) > TIE for s, net in zip(loop.stations, surplus, strict=True)
        ]
        lowest = min(departures, default=0.0)
        carries = any(outflow[s] > 0 for s in ring.stations)
        bottlenecks = tuple(
            s.id
            for i, s in enumerate(loop.stations)
            if carries and counts[i] and departures[i] <= lowest + TIE
        )
        result = LoopResult(ring.id, loaded[k], max([0.0, *forced]), bottlenecks)
        loops.append(result)
        defined = not result.overloaded
        stations += [
            StationResult(
                network.ids[s], ring.id, inflow[s], outflow[s], departures[i] if defined else None, counts[i]
            )
            for i, s in enumerate(ring.stations)
        ]
    return Evaluation(tuple(loops), tuple(stations))
