"""Automatic design beside a plain baseline: k-means clusters, each with its shortest tour.

python3 run.py bench design
"""

import math
import time
from dataclasses import replace
from itertools import combinations, permutations

import numpy as np

from solver_core import Loop, Objective, solve
from solver_core.plant import geometry
from solver_core.plant.edits.stations import link_loops
from solver_core.redesign.design.designer import design_loops
from tests.support.floors import assert_buildable, bare
from tests.support.plants import example, grid_plant


def clusters(points, count, rng):
    """Lloyd's algorithm, the best of 20 starts that leave no cluster with fewer than two stations."""
    best = math.inf, None
    for _ in range(20):
        centres = points[rng.choice(len(points), count, replace=False)]
        for _ in range(30):
            distances = ((points[:, None] - centres) ** 2).sum(axis=2)
            labels = distances.argmin(axis=1)
            centres = np.array(
                [points[labels == k].mean(axis=0) if k in labels else centres[k] for k in range(count)]
            )
        if np.bincount(labels, minlength=count).min() > 1:
            best = min(best, (distances.min(axis=1).sum(), labels), key=lambda pair: pair[0])
    return best[1]


def shortest_tour(stations):
    tours = ((stations[0], *rest) for rest in permutations(stations[1:]))
    return min(tours, key=lambda tour: geometry.length(geometry.closed([s.point for s in tour])))


def baseline(plant, count):
    """It is spared the rules: tracks may touch, and neighbouring tours are linked however far apart."""
    stations = plant.unassigned
    labels = clusters(np.array([s.point for s in stations]), count, np.random.default_rng(1))
    tours = [
        shortest_tour([s for s, label in zip(stations, labels, strict=True) if label == k])
        for k in range(count)
    ]
    plant = replace(plant, unassigned=(), loops=tuple(Loop(f"L{k}", tour) for k, tour in enumerate(tours)))
    centres = {loop: np.mean([s.point for s in loop.stations], axis=0) for loop in plant.loops}
    for a, b in combinations(plant.loops, 2):
        middle = (centres[a] + centres[b]) / 2
        if all(
            math.dist(middle, centre) >= math.dist(middle, centres[a]) - 1e-9 for centre in centres.values()
        ):
            plant = link_loops(plant, (a.id, tuple(middle)), (b.id, tuple(middle)))
    return solve(plant, objective=Objective.PEAK, time_limit_s=5).value


def main():
    print("| Stations of | Loops | Time limit | Took | Design | Baseline | Ratio |\n" + "|---" * 7 + "|")
    cases = [("the example", example(), 4, 10), ("`grid-9.json`", example("grid-9"), 9, 35)]
    cases += [(f"generated plant {seed}", grid_plant(9, seed), 9, 35) for seed in (11, 12, 13)]
    for name, whole, loops, seconds in cases:
        plant, started = bare(whole), time.monotonic()
        design = design_loops(plant, loops, time_limit_s=seconds).chosen
        took, peak, plain = time.monotonic() - started, design.evaluation.peak, baseline(plant, loops)
        figures = f"{peak:.3f} | {plain:.3f} | {peak / plain:.2f}"
        assert_buildable(plant, design.plant)
        print(
            f"| {name} | {loops} | {seconds} s | {took:.0f} s | {figures} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
