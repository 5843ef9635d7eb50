from dataclasses import replace
from itertools import combinations

import pytest

from solver_core import evaluate, load_plant, save_plant
from solver_core.plant import geometry
from tests.support.plants import example, random_plan, small_plant


def opened_without_positions(plant, folder, keep=0):
    """The plant with typed distances instead of positions, in all but its first `keep` loops."""

    def typed(loop):
        pairs = zip(loop.stations, loop.distances_m, strict=True)
        return replace(
            loop, stations=tuple(replace(s, x_m=None, y_m=None, via=(), to_next_m=d) for s, d in pairs)
        )

    save_plant(
        replace(plant, loops=(*plant.loops[:keep], *map(typed, plant.loops[keep:]))), folder / "p.json"
    )
    return load_plant(folder / "p.json")


@pytest.mark.parametrize(("name", "keep"), [("four-loops", 0), ("four-loops", 2), ("grid-36", 0)])
def test_typed_loops_are_drawn_to_scale_and_apart(name, keep, tmp_path):
    plant = example(name)
    drawn = opened_without_positions(plant, tmp_path, keep)
    assert drawn.loops[:keep] == plant.loops[:keep]
    for old, new in zip(plant.loops, drawn.loops, strict=True):
        assert [s.id for s in new.stations if s.placed] == [s.id for s in old.stations]
        assert new.distances_m == old.distances_m
        assert [geometry.length(line) for line in new.stretches] == pytest.approx(old.distances_m, abs=1e-4)
        assert geometry.signed_area(new.outline) < 0
    assert not any(a.box.meets(b.box) for a, b in combinations(drawn.loops[keep:], 2))
    assert not any(a.box.meets(b.box) for a in drawn.loops[:keep] for b in drawn.loops[keep:])


@pytest.mark.parametrize("seed", range(15))
def test_drawing_changes_no_workload(seed, tmp_path):
    plant = small_plant(seed, max_plans=50)
    drawn, plan = opened_without_positions(plant, tmp_path), random_plan(plant, seed)
    assert evaluate(drawn, plan) == evaluate(plant, plan)
    assert not any(a.box.meets(b.box) for a, b in combinations(drawn.loops, 2))
