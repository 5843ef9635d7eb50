"""The problem as the tuned solvers see it: what is fixed, what is free, and what each move costs."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from solver_core.analysis.network import Choice, Flow, Network, Path
from solver_core.plant.plan import Direction

# Pairs are indexed by direction: False, or 0, is anticlockwise.
Vector = list[float]


class Effect(NamedTuple):
    """What traffic adds to a loop, in either direction: to A, and to A + φ at each checkpoint."""

    loaded: tuple[float, float]
    busy: tuple[Vector, Vector]


class Space:
    def __init__(self, network: Network, first: Choice) -> None:
        """`first` supplies the routes that are not free: pinned ones, and those that carry nothing."""
        self.network = network
        self._first = first
        pins = network.plant.pins
        pinned = [pins.directions.get(ring.id) for ring in network.rings]
        self.directions = [(False, True) if pin is None else (pin == Direction.CLOCKWISE,) for pin in pinned]
        self._free = [i for i, f in enumerate(network.crossing) if f.rate > 0 and f.leg.key not in pins.paths]
        self.legs: list[Flow] = [network.crossing[i] for i in self._free]
        self.neighbours = [
            sorted({network.ring_of[network.partner[g]] for g in gates}) for gates in network.gates
        ]
        self.checkpoints = self._checkpoints()
        self.base = self.traffic_of([()] * len(self.legs))
        self._effects: dict[tuple[int, int], Effect] = {}

    def _checkpoints(self) -> list[list[int]]:
        """The stations where φ can be largest: gates, and those that send more than they receive."""
        network = self.network
        surplus = [0.0] * len(network.ids)
        for flow in (*network.inside, *network.crossing):
            surplus[flow.origin] -= flow.rate
            surplus[flow.destination] += flow.rate
        return [
            [s for s in ring.stations if s in network.partner or surplus[s] < 0] or list(ring.stations[:1])
            for ring in network.rings
        ]

    def traffic_of(self, paths: Sequence[Path]) -> list[Effect]:
        """Each loop's fixed traffic, together with the free legs on `paths`. An empty path adds nothing."""
        network = self.network
        loaded, surplus = [[0.0, 0.0] for _ in network.rings], [0.0] * len(network.ids)
        for start, end, flow in network.all_moves(self.choice((), paths).paths):
            surplus[start] -= flow.rate
            surplus[end] += flow.rate
            for way in (False, True):
                loaded[network.ring_of[start]][way] += flow.rate * network.ring(start).move_h(start, end, way)
        effects = []
        for ring, shares, at in zip(network.rings, loaded, self.checkpoints, strict=True):
            forced = [
                ring.forced_empty(surplus[ring.first : ring.first + ring.size], way) for way in (False, True)
            ]
            # A loop with no stations still gets one figure, so that it has a largest.
            ccw, cw = ([shares[way] + forced[way][s - ring.first] for s in at] or [0.0] for way in (0, 1))
            effects.append(Effect((shares[0], shares[1]), (ccw, cw)))
        return effects

    def effect(self, start: int, end: int) -> Effect:
        """Of one move an hour."""
        if (start, end) not in self._effects:
            ring, at = self.network.ring(start), self.checkpoints[self.network.ring_of[start]]
            self._effects[start, end] = Effect(
                (ring.move_h(start, end, False), ring.move_h(start, end, True)),
                (ring.effect_h(start, end, False, at), ring.effect_h(start, end, True, at)),
            )
        return self._effects[start, end]

    def choice(self, clockwise: Sequence[bool], paths: Sequence[Path]) -> Choice:
        """The whole plan, from the paths of the free legs."""
        whole = list(self._first.paths)
        for index, path in zip(self._free, paths, strict=True):
            whole[index] = path
        return Choice(tuple(clockwise), tuple(whole))

    def free_paths(self, choice: Choice) -> list[Path]:
        return [choice.paths[index] for index in self._free]

    def region(self, centre: int, size: int, rng: Random) -> list[int]:
        """Up to `size` loops that links hold together, grown at random from `centre`."""
        region, edge = [centre], list(self.neighbours[centre])
        taken = {centre}
        while edge and len(region) < size:
            k = edge.pop(rng.randrange(len(edge)))
            if k not in taken:
                taken.add(k)
                region.append(k)
                edge += self.neighbours[k]
        return region
