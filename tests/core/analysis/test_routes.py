import pytest

from solver_core.analysis.network import Network
from solver_core.analysis.routes import SHORTLIST, RouteFinder, all_routes
from tests.support import reference
from tests.support.plants import example, small_plant


@pytest.mark.parametrize("seed", range(30))
def test_routes_agree_with_plain_enumeration(seed):
    plant = small_plant(seed, loops=2 + seed % 3)
    network = Network(plant)
    clockwise = [bool(seed >> k & 1) for k in range(len(plant.loops))]
    listed = [[network.route(f, path).path for path in all_routes(network, f)] for f in network.crossing]
    assert listed == reference.route_options(plant)
    for flow in network.crossing:
        found = RouteFinder(network, clockwise).cheapest(flow, 3)
        hours = [network.path_h(path, clockwise) for path in found]
        assert found
        assert set(found) <= set(all_routes(network, flow))
        assert hours == pytest.approx(sorted(hours))


def test_a_big_plant_gets_a_shortlist_of_valid_routes():
    network = Network(example("grid-100"))
    finder = RouteFinder(network)
    for flow in network.crossing[:25]:
        paths, complete = finder.numbered(flow)
        assert not complete
        assert 1 <= len(set(paths)) == len(paths) <= SHORTLIST
        assert [network.path(flow, network.route(flow, path).path) for path in paths] == paths
