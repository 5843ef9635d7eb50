"""A scored plan in plain words."""

import math

from solver_core.analysis.evaluation import Evaluation
from solver_core.analysis.network import Network, Path, moves
from solver_core.plant.plan import Direction
from solver_core.text import listed, percent, tr


def describe(evaluation: Evaluation) -> str:
    busiest = evaluation.busiest
    if not evaluation.feasible:
        worst_first = sorted((p for p in evaluation.loops if p.overloaded), key=lambda p: -p.workload)
        loops = listed([f"{loop.id} ({percent(loop.workload)})" for loop in worst_first])
        share = f"{min(99, math.floor(evaluation.headroom * 100))}%"
        return tr("Overloaded: {loops}. {share} of the volume would fit.").format(loops=loops, share=share)
    if busiest.workload < 1e-12:
        return tr("The vehicles have nothing to carry.")
    if not busiest.bottlenecks:
        sentence = tr("Busiest loop {loop} at {workload}.")
    elif len(busiest.bottlenecks) == 1:
        sentence = tr("Busiest loop {loop} at {workload}, bottleneck station {stations}.")
    else:
        sentence = tr("Busiest loop {loop} at {workload}, bottleneck stations {stations}.")
    sentence = sentence.format(
        loop=busiest.id, workload=percent(busiest.workload), stations=listed(busiest.bottlenecks, 4)
    )
    room = evaluation.headroom - 1
    if room < 0.01:
        return sentence + " " + tr("Room for less than 1% more volume.")
    return sentence + " " + tr("Room for {room} more volume.").format(room=f"{room:,.0%}")


def direction_name(direction: Direction) -> str:
    return tr("clockwise") if direction == Direction.CLOCKWISE else tr("anticlockwise")


def route_text(network: Network, path: Path) -> str:
    return " ~ ".join(f"{network.ids[start]} → {network.ids[end]}" for start, end in moves(path))
