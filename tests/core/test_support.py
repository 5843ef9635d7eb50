"""The yardstick and the generators that other tests lean on."""

from itertools import combinations

import pytest

from solver_core import Objective, Travel, check, evaluate
from tests.support import reference
from tests.support.plants import example, grid_plant, grid_plant_and_plan, small_plant


@pytest.mark.parametrize(
    ("name", "travel", "optima"),
    [
        ("four-loops", Travel.ONE_WAY, {"loaded": 1.861806, "workload": 2.004972, "peak": 0.672889}),
        ("four-loops", Travel.TWO_WAY, {"loaded": 1.672917, "peak": 0.608500}),
    ],
)
def test_brute_force_finds_the_known_optima(name, travel, optima):
    plant = example(name, travel)
    optimum = reference.brute_force(plant)
    assert optimum.plan_count == 46_656
    assert optimum.least_peak == optimum.values[Objective.PEAK]
    for objective, value in optima.items():
        assert optimum.values[objective] == pytest.approx(value, abs=1e-6)
        assert evaluate(plant, optimum.plans[objective]).value(objective) == pytest.approx(value, abs=1e-6)


@pytest.mark.parametrize("peak", [0.5, 0.999, 1.001])
def test_a_small_plant_is_as_busy_as_asked(peak):
    optimum = reference.brute_force(small_plant(5, loops=3, peak=peak))
    assert optimum.least_peak == pytest.approx(peak)
    assert optimum.feasible == bool(optimum.values) == (peak < 1)


def test_small_plants_are_varied():
    plants = [small_plant(seed) for seed in range(40)]
    loops = [loop for plant in plants for loop in plant.loops]
    jobs = [job for plant in plants for job in plant.jobs]
    assert plants[3] == small_plant(3)
    assert not any(problem.blocking for plant in plants for problem in check(plant))
    assert {len(plant.loops) for plant in plants} == {1, 2, 3, 4}
    assert {plant.travel for plant in plants} == set(Travel)
    assert {reference.brute_force(plant).feasible for plant in plants} == {True, False}
    assert any(len(plant.loops) == 2 < len(plant.links) for plant in plants)
    assert any(0 in loop.distances_m for loop in loops)
    assert any(loop.vehicle.get("handling_time_s") == 0 for loop in loops)
    assert any(job.rate_per_h == 0 for job in jobs)
    assert any(len(job.legs) < len(job.steps) - 1 for job in jobs)


@pytest.mark.parametrize("loops", [1, 2, 7, 36])
def test_a_grid_plant_is_feasible_at_capacity(loops):
    plant, plan = grid_plant_and_plan(loops, seed=2)
    assert plant == grid_plant(loops, seed=2)
    assert len(plant.loops) == loops
    assert check(plant) == []
    assert evaluate(plant, plan).peak == pytest.approx(0.98)
    assert not any(a.box.meets(b.box) for a, b in combinations(plant.loops, 2))
    for link in plant.links:
        (ax, ay), (bx, by) = (plant.station_by_id[end].point for end in (link.a, link.b))
        assert sorted((abs(ax - bx), abs(ay - by))) == [0, 6]
