"""Plays the current plan: the clock that drives the engine, and the painting of what moves."""

import math
import time

from PySide6.QtCore import QObject, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFont, QPainter, QPolygonF, QTransform

from solver_core.plant.model import Plant
from solver_core.simulation.playback import Frame, Playback
from solver_core.text import tr
from tandem_gui.canvas.labels import LabelStyle
from tandem_gui.canvas.scene import Scene
from tandem_gui.canvas.symbols import stroke
from tandem_gui.canvas.viewport import Viewport
from tandem_gui.document.document import Document

_FRAME_MS = 16
# After a change, the views are brought up to date before a new run is set up.
_RESTART_S = 0.2
# However fast the clock runs, a load is seen on its link for this long.
_CROSSING_WALL_S = 0.35
_HULL = QPolygonF([QPointF(x, y) for x, y in ((-1.7, -1.1), (1.1, -1.1), (2.2, 0), (1.1, 1.1), (-1.7, 1.1))])
_STACKED = 4


class Player(QObject):
    moved = Signal()
    playing_changed = Signal(bool)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.frame: Frame | None = None
        self.speed = 30.0
        self._document = document
        self._playback: Playback | None = None
        self._plant: Plant | None = None
        self._ticked_at = 0.0
        self._timer = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)
        document.opened.connect(self.reset)
        document.committed.connect(self._follow_plant)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def play(self) -> None:
        if blockers := self._document.scored.blockers:
            self._document.notice.emit(tr("Cannot play yet: {cause}").format(cause=blockers[0]), True)
            return
        self._ticked_at = time.monotonic()
        self._timer.start()
        self.playing_changed.emit(True)

    def pause(self) -> None:
        self._timer.stop()
        self.playing_changed.emit(False)

    def reset(self) -> None:
        self.pause()
        self._rewind()

    def _rewind(self) -> None:
        self._playback = self._plant = self.frame = None
        self.moved.emit()

    def _follow_plant(self) -> None:
        """A run belongs to one plant and plan, so an edit starts it again."""
        plant, playing = self._document.plant, self._plant
        if self._document.scored.blockers:
            self.reset()
        elif playing and not plant.runs_like(playing):
            self._rewind()
            self._ticked_at = time.monotonic() + _RESTART_S

    def _tick(self) -> None:
        now, before = time.monotonic(), self._ticked_at
        if now < before:
            return
        self._ticked_at = now
        if not self._playback:
            self._plant = self._document.plant
            assert self._plant.plan
            self._playback = Playback(self._plant, self._plant.plan)
        self._playback.shortest_crossing_s = _CROSSING_WALL_S * self.speed
        self._playback.advance(min(now - before, 0.1) * self.speed)
        self.frame = self._playback.frame()
        self.moved.emit()
        if self._playback.full:
            self.pause()
            self._document.notice.emit(tr("The queues keep growing, so the animation has stopped."), False)


def paint_frame(painter: QPainter, frame: Frame, scene: Scene, view: Viewport, font: QFont) -> None:
    theme, box = scene.theme, view.box.grown(30 / view.scale)
    radius = max(2.5, scene.symbol_radius(view))
    side, style = radius * 1.3, LabelStyle(font, size=0.85, bold=True)
    load_pen, load_brush = stroke("#6b5200", 1), QColor(theme.load)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(style.font)

    def crates(corners: list[tuple[float, float]]) -> None:
        painter.setPen(load_pen)
        painter.setBrush(load_brush)
        painter.drawRects([QRectF(x, y, side, side) for x, y in corners])

    boxes, counts = [], []
    for station_id, loads in frame.queues.items():
        if box.holds(point := scene.point_of(station_id)):
            x, y = view.to_pixels(point)
            x, y = x + radius + 3, y - radius - 3
            boxes += [(x, y - (i + 1) * side) for i in range(min(loads, _STACKED))]
            if loads > (1 if radius >= 4 else _STACKED):
                counts.append((QPointF(x + side + 2, y - 1), str(loads)))
    at_work = [scene.point_of(station_id) for station_id in frame.at_machines]
    boxes += [(x - side / 2, y - side / 2) for x, y in map(view.to_pixels, at_work + frame.on_links)]
    crates(boxes)
    painter.setPen(QColor(theme.ink))
    for position, text in counts:
        painter.drawText(position, text)

    carried = []
    ink, paper = QColor(theme.ink), QColor(theme.paper)
    painter.setPen(stroke(ink, 1.5 if radius >= 4 else 1))
    for vehicle in frame.vehicles:
        if box.holds(vehicle.point):
            x, y = view.to_pixels(vehicle.point)
            pose = QTransform().translate(x, y).rotate(-math.degrees(vehicle.heading)).scale(radius, radius)
            painter.setBrush(paper if vehicle.job is None else ink)
            painter.drawConvexPolygon(pose.map(_HULL))
            if vehicle.job is not None:
                carried.append((x - side / 2, y - side / 2))
    crates(carried)
