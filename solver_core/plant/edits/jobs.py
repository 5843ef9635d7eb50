"""Editing jobs and the current plan."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from solver_core.plant.edits.names import fresh_id
from solver_core.plant.model import Job, Plant
from solver_core.plant.plan import Direction, Plan, Route


def new_job_id(plant: Plant) -> str:
    return fresh_id("J", plant.job_by_id)


def add_job(plant: Plant, steps: Sequence[str] = ()) -> Plant:
    return replace(plant, jobs=(*plant.jobs, Job(new_job_id(plant), 1.0, tuple(steps))))


def change_job(plant: Plant, job_id: str, **changes: Any) -> Plant:
    return replace(plant, jobs=tuple(replace(j, **changes) if j.id == job_id else j for j in plant.jobs))


def put_jobs(plant: Plant, jobs: Sequence[Job]) -> Plant:
    """Add jobs. One with the name of an existing job updates that job."""
    merged = dict(plant.job_by_id)
    for job in jobs:
        merged[job.id] = replace(job, extra=merged[job.id].extra) if job.id in merged else job
    return replace(plant, jobs=tuple(merged.values()))


def direction_of(plant: Plant, loop_id: str) -> Direction:
    return (plant.plan or Plan()).directions.get(loop_id, Direction.CLOCKWISE)


def set_direction(plant: Plant, loop_id: str, direction: Direction) -> Plant:
    return replace(plant, plan=(plant.plan or Plan()).with_direction(loop_id, direction))


def flip_direction(plant: Plant, loop_id: str) -> Plant:
    return set_direction(plant, loop_id, direction_of(plant, loop_id).opposite)


def set_route(plant: Plant, route: Route) -> Plant:
    return replace(plant, plan=(plant.plan or Plan()).with_route(route))
