import pytest

from solver_core import ClassicSettings, InputError, Method, Objective, Status, Travel, evaluate, solve
from tests.support import reference
from tests.support.plants import example, scaled, small_plant


def run(plant, stop_after=None, **options):
    reports = []
    result = solve(
        plant,
        method=Method.CLASSIC,
        on_progress=reports.append,
        should_stop=lambda: stop_after is not None and len(reports) >= stop_after,
        **options,
    )
    return result, reports


def test_a_seed_fixes_the_whole_run():
    first, again, other = ([p.mean_fitness for p in run(example(), seed=seed)[1]] for seed in (3, 3, 4))
    assert first == again != other


def test_each_generation_is_reported_and_the_best_never_falls():
    result, reports = run(example())
    best = [p.best_fitness for p in reports]
    assert [(p.stage, p.generation) for p in reports] == [(1, n) for n in range(result.generations + 1)]
    assert result.generations >= ClassicSettings().patience
    assert best == sorted(best)
    assert best == pytest.approx([100 / p.value for p in reports])
    assert all(p.mean_fitness <= p.best_fitness + 1e-9 and p.evaluation.feasible for p in reports)
    assert reports[-1].plan == result.plan
    assert not result.stopped


def test_stage_two_keeps_the_routes_and_cuts_empty_travel():
    result, reports = run(example(travel=Travel.TWO_WAY))
    first, second = ([p for p in reports if p.stage == stage] for stage in (1, 2))
    assert [p.generation for p in second] == list(range(len(second)))
    assert len(second) > 10
    assert {p.plan.routes for p in second} == {first[-1].plan.routes}
    assert second[-1].best_fitness == pytest.approx(100 / result.evaluation.total_empty)
    assert result.evaluation.total_empty == pytest.approx(0.124111, abs=1e-6)


def test_stopping_keeps_the_best_plan_so_far():
    result, reports = run(example(), stop_after=3)
    assert (result.stopped, len(reports), result.plan) == (True, 3, reports[-1].plan)
    assert result.evaluation == evaluate(example(), result.plan)


def test_stopping_before_the_start_still_gives_a_whole_plan():
    result, _ = run(example(), stop_after=0)
    assert result.stopped
    assert result.evaluation == evaluate(example(), result.plan)


@pytest.mark.parametrize("changes", [{}, {"elite": 0}, {"population": 2}, {"mutation": 1, "crossover": 0}])
def test_the_generation_limit_holds_under_any_settings(changes):
    result, _ = run(example(), classic=ClassicSettings(max_generations=4, **changes))
    assert (result.generations, result.status) == (4, Status.FEASIBLE)


@pytest.mark.parametrize(("name", "value"), [("population", 1), ("mutation", float("nan")), ("elite", 51)])
def test_bad_settings_are_named(name, value):
    with pytest.raises(InputError, match=f"{name}: must be from"):
        ClassicSettings(**{name: value})


def test_the_busy_example_beats_the_printed_plan():
    result, _ = run(example("four-loops-busy"))
    assert result.status == Status.FEASIBLE
    assert 2.209027 < result.value < 175.242 / 60


def test_an_overloaded_plant_ends_with_a_least_overloaded_plan():
    result, reports = run(scaled(example(), 2))
    assert (result.status, result.stopped) == (Status.UNKNOWN, False)
    assert result.evaluation.peak == pytest.approx(2 * 0.672889, abs=1e-5)
    assert reports[-1].best_fitness is None
    assert "overloaded" in result.notes[0]


def test_a_shortlist_is_owned_up_to():
    result, _ = run(scaled(example("grid-36"), 0.2), classic=ClassicSettings(max_generations=2))
    assert result.status == Status.FEASIBLE
    assert "too many routes" in result.notes[0]


@pytest.mark.parametrize("seed", range(8))
def test_small_plants_come_out_between_feasible_and_optimal(seed):
    plant, objective = small_plant(seed, peak=0.9, max_plans=200), list(Objective)[seed % 3]
    result, _ = run(plant, objective=objective, seed=seed)
    assert result.status == Status.FEASIBLE
    assert result.value == pytest.approx(
        reference.value(reference.score(plant, result.plan).values(), objective)
    )
    assert result.value >= reference.brute_force(plant).values[objective] - 1e-9
