from dataclasses import replace
from pathlib import Path

import pytest

from solver_core.analysis.assessment import assess
from solver_core.plant.model import Kind, Link, Loop, Plant, Station, Vehicle
from solver_core.plant.plan import Direction, Plan


@pytest.fixture
def third_party():
    folder = Path(__file__).resolve().parents[5] / "shared" / "third-party"
    if not folder.is_dir():
        pytest.skip("other people's samples are not here")
    return folder


@pytest.fixture
def awkward():
    """Odd names, typed distances, stations on one spot, and loops with hardly any shape."""
    drawn = (
        Station("=1+1", Kind.IO, 0, 10.00004, via=((0, 20),)),
        Station("<b>", Kind.PROCESSOR, 15, 20, process_time_s=30),
        Station("same spot ", Kind.PROCESSOR, 15, 20, via=((30, 20), (30 + 1 / 3, 15)), to_next_m=100 / 3),
        Station("A&B", Kind.TRANSIT, 30, 10, via=((30, 0), (0, 0))),
    )
    flat = (Station("a\x01\nb", Kind.TRANSIT, 40, 10), Station("조립 %%d^\\U+0041", Kind.TRANSIT, 60, 10))
    loops = (
        Loop("<b>", drawn, {"handling_time_s": 3.5}),
        Loop("가공\x02", flat),
        Loop("One", (Station("a__b", Kind.TRANSIT, 70, 10, to_next_m=12),)),
        Loop("Planned", corners=((0, 45), (30, 45), (30, 30), (0, 30))),
    )
    plant = Plant(
        'Hall "1"\x07',
        vehicle=Vehicle(0.5, 1.25, 9),
        loops=loops,
        links=(Link("a\x01\nb", "A&B", 4), Link(flat[1].id, "a__b")),
        unassigned=(Station("Spare", Kind.IO, -5, -5.12345),),
        keep_out=(((2, 2), (2, 6), (6, 6)),),
    )
    ways = {loop.id: Direction.of(index % 2 == 1) for index, loop in enumerate(loops)}
    return assess(replace(plant, plan=Plan(ways)))
