"""Local improvement of a plan."""

from solver_core.analysis.network import Choice, Network
from solver_core.analysis.routes import RouteFinder
from solver_core.optimise.monitor import Monitor


def cheapest_choice(network: Network, clockwise: tuple[bool, ...]) -> Choice:
    finder = RouteFinder(network, clockwise)
    return Choice(clockwise, tuple(finder.cheapest(flow)[0] for flow in network.crossing))


def polish(monitor: Monitor) -> None:
    """Flip one loop at a time, with the routes kept or made cheapest, while that helps."""
    improved = True
    while improved:
        improved = monitor.offer(cheapest_choice(monitor.network, monitor.best.clockwise))
        for k in range(len(monitor.network.rings)):
            if monitor.must_end():
                return
            flipped = tuple(cw != (i == k) for i, cw in enumerate(monitor.best.clockwise))
            improved |= monitor.offer(Choice(flipped, monitor.best.paths))
            improved |= monitor.offer(cheapest_choice(monitor.network, flipped))
