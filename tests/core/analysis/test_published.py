"""Every value in tests/data/published.json."""

import pytest

from solver_core import Travel, evaluate
from solver_core.analysis.network import Network
from solver_core.analysis.routes import all_routes
from tests.support import reference
from tests.support.plants import example
from tests.support.published import PUBLISHED, decode

FITNESS = PUBLISHED["table_4_fitness"]
NOT_VALUES = {"plant", "travel", "string", "tolerance", "corrected"}
PLAN_TABLES = sorted(PUBLISHED.keys() - {"about", "table_2_routes", "table_4_fitness"})


def test_the_routes_come_in_the_printed_order():
    network = Network(example())
    listed = {
        f"{flow.leg.job} {flow.leg.origin}-{flow.leg.destination}": [
            " ".join(network.route(flow, path).path) for path in all_routes(network, flow)
        ]
        for flow in network.crossing
    }
    assert list(listed.items()) == list(PUBLISHED["table_2_routes"].items())
    plain = [[" ".join(path) for path in paths] for paths in reference.route_options(example())]
    assert plain == list(listed.values())


@pytest.mark.parametrize(("string", "fitness"), FITNESS["values"].items())
def test_fitness(string, fitness):
    plant = example(travel=Travel(FITNESS["travel"]))
    evaluation = evaluate(plant, decode(plant, string))
    assert evaluation.feasible
    assert 100 / evaluation.total_loaded == pytest.approx(fitness, abs=FITNESS["tolerance"])


@pytest.mark.parametrize(
    ("name", "key"), [(name, key) for name in PLAN_TABLES for key in PUBLISHED[name] if key not in NOT_VALUES]
)
def test_printed_value(name, key):
    table = PUBLISHED[name]
    plant = example(table.get("plant", "four-loops").removesuffix(".json"), Travel(table["travel"]))
    evaluation = evaluate(plant, decode(plant, table["string"]))
    shown = [station for station in evaluation.stations if station.can_be_bottleneck]
    found = {
        "loaded_minutes": 60 * evaluation.total_loaded,
        "total_empty": evaluation.total_empty,
        "loaded": [loop.loaded for loop in evaluation.loops],
        "empty": [loop.empty for loop in evaluation.loops],
        "workload": [loop.workload for loop in evaluation.loops],
        "inspections_per_h": {station.id: station.inspections_per_h for station in shown},
        "outflow_per_h": {station.id: station.outflow_per_h for station in shown},
        "bottlenecks": {loop.id: list(loop.bottlenecks) for loop in evaluation.loops},
    }[key]
    assert evaluation.feasible
    assert found == (
        table[key] if key == "bottlenecks" else pytest.approx(table[key], abs=table["tolerance"])
    )
