"""Divides the floor into one rectangular cell a loop, by straight cuts that run clear of every station.

A track stays half the clearance inside its cell, so no two tracks can come too close.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from random import Random
from typing import NamedTuple

from solver_core.plant.geometry import Box, box_around
from solver_core.redesign.design.brief import Brief

# How far a track may stray beyond the outermost stations and keep-out areas.
_MARGIN_M = 20.0


class Cut(NamedTuple):
    # 0 cuts at an x, and 1 at a y.
    axis: int
    at: float
    low: "Tree"
    high: "Tree"


# A leaf is a loop's number.
Tree = Cut | int


class Cell(NamedTuple):
    box: Box
    stations: tuple[int, ...]


def leaves(tree: Tree) -> list[int]:
    return [tree] if isinstance(tree, int) else leaves(tree.low) + leaves(tree.high)


def cuts(tree: Tree) -> Iterator[Cut]:
    if isinstance(tree, Cut):
        yield tree
        yield from cuts(tree.low)
        yield from cuts(tree.high)


def swapped(tree: Tree, old: Cut, new: Tree) -> Tree:
    if tree is old:
        return new
    return (
        tree
        if isinstance(tree, int)
        else tree._replace(low=swapped(tree.low, old, new), high=swapped(tree.high, old, new))
    )


class Partitioner:
    def __init__(self, brief: Brief, rng: Random) -> None:
        self._brief, self._rng = brief, rng
        self.half_gap = brief.rules.clearance_m / 2
        mean = sum(brief.traffic) / len(brief.traffic) or 1.0
        self._weight = [traffic + 0.3 * mean for traffic in brief.traffic]
        corners = [*brief.points, *(point for area in brief.plant.keep_out for point in area)]
        self._floor = box_around(corners).grown(_MARGIN_M + 3 * brief.rules.clearance_m)

    def _gaps(self, stations: Sequence[int], axis: int) -> tuple[list[int], list[tuple[int, float, float]]]:
        """The stations in order, and each gap: the stations below it, and the range that a cut may take."""
        points, half = self._brief.points, self.half_gap
        order = sorted(stations, key=lambda s: points[s][axis])
        sides = enumerate(pairwise(points[s][axis] for s in order), start=1)
        return order, [(count, a + half, b - half) for count, (a, b) in sides if b - a >= 2 * half]

    def _within(self, low: float, high: float) -> float:
        at = low + (high - low) * self._rng.choice((0.25, 0.5, 0.5, 0.75))
        return float(round(at)) if low <= round(at) <= high else (low + high) / 2

    def random_tree(self, stations: Sequence[int], loops: Sequence[int]) -> Tree | None:
        """Cuts tend to share the traffic out evenly, to cross the longer side, and to part little flow."""
        if len(loops) == 1:
            return loops[0]
        rng, points, options = self._rng, self._brief.points, []
        members = set(stations)
        flows = [flow for flow in self._brief.flows if flow[0] in members and flow[1] in members]
        spans = [
            max(points[s][axis] for s in stations) - min(points[s][axis] for s in stations) for axis in (0, 1)
        ]
        for axis in (0, 1):
            order, gaps = self._gaps(stations, axis)
            below, rank = (
                list(accumulate((self._weight[s] for s in order), initial=0.0)),
                {s: i for i, s in enumerate(order)},
            )
            marks = [0.0] * (len(order) + 1)
            for a, b, rate in flows:
                marks[min(rank[a], rank[b]) + 1] += rate
                marks[max(rank[a], rank[b]) + 1] -= rate
            parted = list(accumulate(marks))
            for count, low, high in gaps:
                ideal = len(loops) * below[count] / below[-1]
                fewest, most = max(1, len(loops) - (len(order) - count)), min(count, len(loops) - 1)
                share = min(most, max(fewest, round(ideal)))
                small = min(share, len(loops) - share)
                cost = (
                    abs(ideal - share) / small
                    + 0.5 * (1 - spans[axis] / max(spans))
                    + 0.15 * len(loops) / small / 2
                )
                cost += 2 * parted[count] / below[-1] * math.sqrt(len(loops)) / math.sqrt(small)
                options.append((cost + rng.expovariate(3), axis, order, count, share, low, high))
        for _, axis, order, count, share, low, high in sorted(options, key=lambda option: option[0])[:2]:
            first, second = (
                self.random_tree(order[:count], loops[:share]),
                self.random_tree(order[count:], loops[share:]),
            )
            if first is not None and second is not None:
                return Cut(axis, self._within(low, high), first, second)
        return None

    def shifted(self, cut: Cut, stations: Sequence[int]) -> Cut | None:
        """The cut in a neighbouring gap, or elsewhere in its own."""
        _, gaps = self._gaps(stations, cut.axis)
        index = min(range(len(gaps)), key=lambda i: max(gaps[i][1] - cut.at, cut.at - gaps[i][2]))
        index += self._rng.choice((-2, -1, -1, -1, 0, 1, 1, 1, 2))
        return cut._replace(at=self._within(*gaps[index][1:])) if 0 <= index < len(gaps) else None

    def cells(self, tree: Tree) -> tuple[Tree, dict[int, Cell]] | None:
        """Each loop's cell. A cut that has come too near a station moves to the nearest gap."""
        found: dict[int, Cell] = {}

        def settle(node: Tree, box: Box, stations: Sequence[int]) -> Tree | None:
            if isinstance(node, int):
                found[node] = Cell(box, tuple(sorted(stations)))
                return node
            order, gaps = self._gaps(stations, node.axis)
            if not gaps:
                return None
            count, low, high = min(gaps, key=lambda gap: max(gap[1] - node.at, node.at - gap[2]))
            at = node.at if low <= node.at <= high else self._within(low, high)
            below, above = (
                (box._replace(top=at), box._replace(bottom=at))
                if node.axis
                else (box._replace(right=at), box._replace(left=at))
            )
            first, second = settle(node.low, below, order[:count]), settle(node.high, above, order[count:])
            return None if first is None or second is None else Cut(node.axis, at, first, second)

        settled = settle(tree, self._floor, range(len(self._brief.points)))
        return None if settled is None else (settled, found)
