"""Where there is room for a link or for new track."""

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import shapely

from solver_core.plant import geometry
from solver_core.plant.edits import track
from solver_core.plant.geometry import Point
from solver_core.plant.model import Loop, Plant
from solver_core.redesign.advice.results import is_typed

LINK_M = 10.0
CLEARANCE_M = 2.0
# The least room between a station that is put on a track and those that stand there.
STATION_ROOM_M = 2.0
_MOST_SAMPLES = 600
_SLACK_M = 1e-4


class Span(NamedTuple):
    """A straight line from one track to another."""

    a: Point
    b: Point

    @property
    def length_m(self) -> float:
        return math.dist(self.a, self.b)

    @property
    def middle(self) -> Point:
        return geometry.between(self.a, self.b, 0.5)


def is_drawn(loop: Loop) -> bool:
    """Whether the drawing is the track itself, so that the distances of a changed track are known."""
    return bool(loop.stations) and not is_typed(loop) and len(set(loop.outline)) > 1


def line_of(loop: Loop) -> shapely.LineString:
    return shapely.LineString(geometry.closed(loop.outline))


def has_room(loop: Loop, point: Point) -> bool:
    return all(math.dist(point, s.point) >= STATION_ROOM_M - _SLACK_M for s in loop.stations)


def samples(loop: Loop) -> Iterator[tuple[int, Point]]:
    """Points of the track with room for a station, about a metre apart, each with its stretch's number."""
    step = max(1.0, loop.length_m / _MOST_SAMPLES)
    for index, (line, length) in enumerate(zip(loop.stretches, loop.distances_m, strict=True)):
        for count in range(1, math.ceil(length / step)):
            point = geometry.tidy(geometry.along(line, count * step / length)[0])
            if has_room(loop, point):
                yield index, point


def arc(loop: Loop, start: Point, end: Point) -> list[track.Node]:
    """The part of a track that leads clockwise from one of its points to another."""
    line, nodes = line_of(loop), track.nodes_of(loop)
    first, last = (line.project(shapely.Point(point)) for point in (start, end))
    reach, offset, passed = (last - first) % line.length, 0.0, []
    for index, node in enumerate(nodes):
        offset += math.dist(loop.outline[index - 1], loop.outline[index]) if index else 0.0
        if _SLACK_M < (ahead := (offset - first) % line.length) < reach - _SLACK_M:
            passed.append((ahead, index, node))
    return [geometry.tidy(start), *(node for *_, node in sorted(passed)), geometry.tidy(end)]


class Floor:
    def __init__(self, plant: Plant) -> None:
        self.plant = plant
        self._loops = [
            loop
            for loop in plant.loops
            if len(set(loop.outline)) > 1 and all(s.placed for s in loop.stations)
        ]
        self._tracks = {loop.id: line_of(loop) for loop in self._loops}
        self._track_tree = shapely.STRtree(list(self._tracks.values()))
        # A track may run along the edge of a keep-out area.
        areas = [shapely.make_valid(shapely.Polygon(area)).buffer(-_SLACK_M) for area in plant.keep_out]
        self._area_tree = shapely.STRtree(areas)
        self._links = [
            link for link in plant.links if all(is_drawn(plant.loop_of[end]) for end in (link.a, link.b))
        ]
        spans = [Span(plant.station_by_id[k.a].point, plant.station_by_id[k.b].point) for k in self._links]
        self._link_tree = shapely.STRtree([shapely.LineString(span) for span in spans])
        self.longest_link_m = max([LINK_M, *(span.length_m for span in spans)])

    def near(self, loop: Loop, reach_m: float) -> list[Loop]:
        """The other drawn loops whose tracks come this close."""
        found = self._track_tree.query(self._tracks[loop.id], predicate="dwithin", distance=reach_m)
        return [other for i in sorted(found) if (other := self._loops[i]) is not loop and is_drawn(other)]

    def _is_open(self, line: shapely.LineString, gone: Collection[str]) -> bool:
        crossed = (self._links[i] for i in self._link_tree.query(line, predicate="intersects"))
        return all(k.a in gone for k in crossed) and not len(
            self._area_tree.query(line, predicate="intersects")
        )

    def fits_link(self, span: Span, gone: Collection[str] = ()) -> bool:
        """Whether it is short and crosses nothing. `gone` has the ends of links that will be taken out."""
        if not 10 * _SLACK_M < span.length_m <= self.longest_link_m + 1e-9:
            return False
        share = 2 * _SLACK_M / span.length_m
        inner = shapely.LineString([geometry.between(*span, share), geometry.between(*span, 1 - share)])
        return self._is_open(inner, gone) and not len(self._track_tree.query(inner, predicate="intersects"))

    def fits_track(self, span: Span, own: Sequence[str], gone: Collection[str] = ()) -> bool:
        """Whether new track of the loops `own` crosses nothing, and keeps as clear of others as they did."""
        line = shapely.LineString(span)
        for index in self._track_tree.query(line, predicate="dwithin", distance=CLEARANCE_M - _SLACK_M):
            if (name := self._loops[index].id) not in own:
                other = self._tracks[name]
                old_gap = min(other.distance(self._tracks[each]) for each in own)
                if line.distance(other) < max(_SLACK_M, old_gap - _SLACK_M):
                    return False
        return self._is_open(line, gone)

    def frontages(self, a: Loop, b: Loop, gone: Collection[str] = ()) -> list[list[Span]]:
        """Every place for a link, clockwise along `a`, in runs that pass no station of either loop."""
        reach = b.box.grown(self.longest_link_m)
        found = []
        for stretch, point in samples(a):
            if reach.holds(point):
                span = Span(point, geometry.tidy(b.nearest_on_track(point)))
                fits = self.fits_link(span, gone) and has_room(b, span.b)
                found.append(((stretch, b.nearest_stretch(span.b)) if fits else None, span))
        runs = [[span for _, span in run] for key, run in groupby(found, lambda each: each[0]) if key]
        # Round a corner the spans grow longer, and reach nothing that the shortest do not.
        limits = [min(span.length_m for span in run) + CLEARANCE_M for run in runs]
        return [[s for s in run if s.length_m <= limit] for run, limit in zip(runs, limits, strict=True)]
