"""The advisor's time and top advice: `python3 run.py bench advice [--seed N] [PLANT...]`."""

import argparse
import time
from dataclasses import replace

from solver_core.plant.model import Plant
from solver_core.redesign.advice import wording
from solver_core.redesign.advice.advisor import advise
from solver_core.redesign.advice.results import ChangeKind, Suggestion
from tests.support.plants import example

OVERLOADED = "overloaded"
PLANTS = ("four-loops", OVERLOADED, "grid-9", "grid-36", "grid-100")


def plant_named(name: str) -> Plant:
    if name != OVERLOADED:
        return example(name)
    plant = example("four-loops")
    return replace(plant, jobs=(replace(plant.jobs[0], rate_per_h=4.6), *plant.jobs[1:]))


def cell(suggestion: Suggestion | None) -> str:
    return f"{wording.title(suggestion.change.kind)}: {suggestion.after.peak:.3f}" if suggestion else "none"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plants", nargs="*", default=PLANTS, metavar="PLANT", help=", ".join(PLANTS))
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    print("| Plant | Time | CPU | Screened | Before | Top advice | Best change of layout | Proven |")
    print("|---|--:|--:|--:|--:|---|---|--:|")
    for name in args.plants:
        plant, started = plant_named(name), time.process_time()
        advice = advise(plant, seed=args.seed)
        found = advice.suggestions
        layout = next((each for each in found if each.change.kind != ChangeKind.TWO_WAY), None)
        print(
            f"| {name} | {advice.elapsed_s:.1f} s | {time.process_time() - started:.1f} s "
            f"| {advice.screened}{' (all)' if advice.complete else ''} | {advice.before.peak:.3f} "
            f"| {cell(advice.best)} | {cell(layout)} "
            f"| {sum(each.after.proven for each in found)} of {len(found)} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
