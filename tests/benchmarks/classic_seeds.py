"""How often the classic GA alone finds the optimum: `python3 run.py bench classic_seeds [--seeds N]`."""

import argparse
from statistics import mean, median

from solver_core import Method, Objective, Result, Travel, solve
from tests.support import reference
from tests.support.plants import example

# The least total empty share with the optimal two-way routes.
STAGE_2_OPTIMUM = 0.124111
TOLERANCE = 1e-6


def print_row(case: str, optimum: float, values: list[float], results: list[Result]) -> None:
    found = [value for value, result in zip(values, results, strict=True) if result.evaluation.feasible]
    hits = sum(abs(value - optimum) < TOLERANCE for value in found)
    gaps = [max(0.0, value / optimum - 1) for value in found] or [float("nan")]
    print(
        f"| {case} | {optimum:.6f} | {hits} of {len(values)} | {len(found)} | {mean(gaps):.2%} "
        f"| {max(gaps):.2%} | {median(r.generations for r in results):.0f} "
        f"| {median(r.elapsed_s for r in results) * 1000:.0f} ms |"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=100)
    seeds = range(1, parser.parse_args().seeds + 1)
    print("| Case | Optimum | Reached | Feasible | Mean gap | Worst gap | Generations | Time |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    for case, name, travel in (
        ("One-way", "four-loops", Travel.ONE_WAY),
        ("Two-way, stage 1", "four-loops", Travel.TWO_WAY),
        ("Busy, one-way", "four-loops-busy", Travel.ONE_WAY),
        ("Busy, two-way, stage 1", "four-loops-busy", Travel.TWO_WAY),
    ):
        plant = example(name, travel)
        optimum = reference.brute_force(plant).values[Objective.LOADED]
        results = [solve(plant, method=Method.CLASSIC, seed=seed) for seed in seeds]
        print_row(case, optimum, [result.value for result in results], results)
        if (name, travel) == ("four-loops", Travel.TWO_WAY):
            # Stage 2 keeps stage 1's routes, so its optimum is defined only where those are optimal.
            kept = [result for result in results if abs(result.value - optimum) < TOLERANCE]
            if kept:
                print_row("Two-way, stage 2", STAGE_2_OPTIMUM, [r.evaluation.total_empty for r in kept], kept)


if __name__ == "__main__":
    main()
