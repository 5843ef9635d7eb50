"""Turns a plant into the JSON of a plant file. Keys at their default are left out."""

from collections.abc import Sequence
from typing import Any

from solver_core.plant.fields import with_extra
from solver_core.plant.floor_plan import FloorPlan
from solver_core.plant.geometry import Point
from solver_core.plant.model import VEHICLE_KEYS, Link, Loop, Plant, Station
from solver_core.plant.plan import Plan
from solver_core.plant.plan_json import plan_to_json
from solver_core.plant.reader import FORMAT, VERSION


def plant_to_json(plant: Plant) -> dict[str, Any]:
    vehicle = {key: _number(getattr(plant.vehicle, key)) for key in VEHICLE_KEYS}
    required = {
        "format": FORMAT,
        "version": VERSION,
        "name": plant.name,
        "travel": str(plant.travel),
        "vehicle": with_extra(vehicle, plant.vehicle.extra),
        "loops": [_loop(loop) for loop in plant.loops],
        "links": [_link(link) for link in plant.links],
        "jobs": [
            with_extra({"id": j.id, "rate_per_h": _number(j.rate_per_h), "steps": list(j.steps)}, j.extra)
            for j in plant.jobs
        ],
    }
    optional = _present(
        unassigned=[_station(station) for station in plant.unassigned],
        keep_out=[_points(polygon) for polygon in plant.keep_out],
        floor_plan=plant.floor_plan and _floor_plan(plant.floor_plan),
        pins=None if plant.pins == Plan() else plan_to_json(plant.pins),
        plan=plant.plan and plan_to_json(plant.plan),
        scenarios=[
            with_extra({"name": s.name, "plant": plant_to_json(s.plant)}, s.extra) for s in plant.scenarios
        ],
    )
    return with_extra(required | optional, plant.extra)


def _present(**values: Any) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value not in (None, [], {})}


def _number(value: float | None) -> float | None:
    # One spelling for each value keeps diffs quiet.
    return int(value) if value is not None and float(value).is_integer() else value


def _points(points: Sequence[Point]) -> list[list[float | None]]:
    return [[_number(x), _number(y)] for x, y in points]


def _loop(loop: Loop) -> dict[str, Any]:
    vehicle = {key: _number(loop.vehicle[key]) for key in VEHICLE_KEYS if key in loop.vehicle}
    known = _present(
        id=loop.id, vehicle=with_extra(vehicle, loop.vehicle_extra), corners=_points(loop.corners)
    )
    return with_extra(known | {"stations": [_station(station) for station in loop.stations]}, loop.extra)


def _station(station: Station) -> dict[str, Any]:
    known = _present(
        id=station.id,
        kind=str(station.kind),
        x_m=_number(station.x_m),
        y_m=_number(station.y_m),
        via=_points(station.via),
        to_next_m=_number(station.to_next_m),
        process_time_s=_number(station.process_time_s or None),
    )
    return with_extra(known, station.extra)


def _link(link: Link) -> dict[str, Any]:
    return with_extra(_present(a=link.a, b=link.b, time_s=_number(link.time_s or None)), link.extra)


def _floor_plan(picture: FloorPlan) -> dict[str, Any]:
    figures = {key: _number(getattr(picture, key)) for key in ("m_per_unit", "x_m", "y_m", "opacity")}
    layers = _present(hidden_layers=list(picture.hidden_layers))
    return with_extra({"path": picture.path, **figures, **layers}, picture.extra)
