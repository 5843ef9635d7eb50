"""Write a report, a picture or a layout. The suffix of OUT names the format."""

import argparse
from dataclasses import replace
from pathlib import Path

from solver_core.analysis.assessment import assess
from solver_core.cli import common
from solver_core.cli.output import print_json, printable
from solver_core.cli.scores import exit_status
from solver_core.exchange.export import SUFFIXES, export, suffix_of
from solver_core.exchange.reports.content import Report
from solver_core.optimise.solve import solve
from solver_core.plant.file import load_plant
from solver_core.plant.model import Travel
from solver_core.plant.plan import Plan
from solver_core.plant.validation import blockers
from solver_core.simulation.results import SimulationSettings
from solver_core.simulation.simulate import simulate
from solver_core.units import Units


def add_arguments(parser: argparse.ArgumentParser) -> None:
    common.add_plant(parser)
    parser.add_argument("out", metavar="OUT", type=Path, help=" ".join(SUFFIXES) + " (openTCS)")
    common.add_plan(parser)
    common.add_travel(parser)
    common.add_seed(parser)
    common.add_time_limit(parser)
    parser.add_argument(
        "--simulate", action="store_true", help="add waits, buffers and lead times to a report"
    )
    parser.add_argument("--feet", action="store_true", help="show lengths in feet in reports and pictures")


def run(args: argparse.Namespace) -> int:
    suffix_of(args.out)
    plant = common.solvable_plant(args) if args.plan or args.simulate else load_plant(args.plant)
    plant = replace(plant, travel=Travel(args.travel or plant.travel))
    result = simulation = None
    with common.ctrl_c_as_stop() as should_stop, common.progress_line() as show:
        if args.plan:
            # A plan from a file is reported as it is, even where it goes against a pin.
            plant = replace(plant, plan=common.fitting_plan(args.plan, plant))
        elif not any(blockers(plant)):
            show("Optimising…")
            result = solve(plant, seed=args.seed, time_limit_s=args.time_limit, should_stop=should_stop)
            plant = replace(plant, plan=result.plan)
        if args.simulate and plant.plan:
            show("Simulating…")
            simulation = simulate(
                plant, plant.plan, SimulationSettings(seed=args.seed), should_stop=should_stop
            )
    scored = assess(replace(plant, pins=Plan()))
    scored = replace(scored, plant=replace(scored.plant, pins=plant.pins))
    notices = export(Report(scored, result, simulation, Units(feet=args.feet)), args.out, args.draw)
    for notice in notices:
        common.warn(printable(notice))
    if args.json:
        print_json({"file": str(args.out), "notices": notices})
    else:
        print(printable(f"Wrote {args.out}"))
    return exit_status(scored.evaluation, warn_of_overload=True) if scored.evaluation else common.DONE
