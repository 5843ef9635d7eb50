"""Bare floors for automatic design, and the rules that a design must keep, checked with shapely alone."""

import math
import random
from dataclasses import replace
from itertools import combinations

import shapely
import shapely.affinity

from solver_core import Job, Kind, Plant, Station


def bare(plant):
    """Only the stations that jobs can use, in no loop."""
    stations = tuple(
        replace(s, via=(), to_next_m=None) for s in plant.all_stations() if s.kind != Kind.TRANSIT
    )
    return replace(plant, loops=(), links=(), unassigned=stations, plan=None)


def random_floor(seed, stations=14, areas=0):
    rng = random.Random(seed)
    width, height = rng.uniform(60, 160), rng.uniform(50, 120)
    shapes = []
    for _ in range(areas):
        x, y = rng.uniform(0, width), rng.uniform(0, height)
        shape = shapely.box(x, y, x + rng.uniform(1, 30), y + rng.uniform(1, 30))
        shapes.append(shapely.affinity.rotate(shape, rng.choice((0, 0, 30))))
    points = []
    while len(points) < stations:
        point = round(rng.uniform(0, width), seed % 3), round(rng.uniform(0, height), seed % 3)
        if not any(shape.intersects(shapely.Point(point)) for shape in shapes):
            points.append(point)
    placed = tuple(
        Station(f"S{i}", Kind.PROCESSOR if i % 4 else Kind.IO, *point) for i, point in enumerate(points)
    )
    jobs = tuple(
        Job(f"J{i}", rng.uniform(0.5, 2), tuple(s.id for s in rng.sample(placed, 4)))
        for i in range(stations // 3)
    )
    return Plant(unassigned=placed, jobs=jobs, keep_out=tuple(tuple(s.exterior.coords[:-1]) for s in shapes))


def assert_buildable(before, after, clearance_m=2.0, max_link_m=10.0):
    kept = {s.id: (s.kind, s.point) for s in before.all_stations() if s.kind != Kind.TRANSIT}
    assert {
        s.id: (s.kind, s.point) for loop in after.loops for s in loop.stations if s.kind != Kind.TRANSIT
    } == kept
    assert (after.jobs, after.vehicle, after.keep_out) == (before.jobs, before.vehicle, before.keep_out)
    assert all(station.to_next_m is None for station in after.all_stations())
    tracks = [
        shapely.LinearRing([p for s in loop.stations for p in (s.point, *s.via)]) for loop in after.loops
    ]
    for track in tracks:
        assert track.is_simple
        assert shapely.Polygon(track).area > 4
        assert not any(track.intersects(shapely.Polygon(area).buffer(-1e-6)) for area in after.keep_out)
    assert all(a.distance(b) >= clearance_m - 1e-9 for a, b in combinations(tracks, 2))
    at = after.station_by_id
    assert all(math.dist(at[link.a].point, at[link.b].point) <= max_link_m for link in after.links)
