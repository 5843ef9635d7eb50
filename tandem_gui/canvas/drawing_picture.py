"""A CAD drawing as the floor plan: painted from its vectors, in the theme's ink."""

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPaintEngine, QPainter, QPen, QTransform

from solver_core.exchange.layouts.drawing import Drawing, Points, Words
from solver_core.plant.floor_plan import FloorPlan
from solver_core.plant.geometry import Box
from tandem_gui.canvas.strokes import Strokes, painter_path
from tandem_gui.canvas.viewport import Viewport
from tandem_gui.widgets.theme import Theme, faded

# Qt's wide pens slow down on long paths, and on very many strokes only its hairline is quick.
_CHUNK, _MOST_WIDE = 500, 5000
_MOST_TEXTS, _SMALLEST_TEXT = 1500, 3.0
_FONT_PIXELS, _LINE_SPACING = 40, 5 / 3


class DrawingPicture:
    def __init__(self, drawing: Drawing) -> None:
        self.drawing, self.box = drawing, drawing.box
        self._hidden: tuple[str, ...] | None = None
        self._strokes: list[Strokes] = []
        self._frames: Points = np.empty((0, 3, 2))
        self._words: list[Words] = []
        self._lengths: Points = np.empty(0)

    def paint(self, painter: QPainter, floor_plan: FloorPlan, view: Viewport, theme: Theme) -> None:
        if floor_plan.hidden_layers != self._hidden:
            self._gather(floor_plan.hidden_layers)
        scale = view.scale * floor_plan.m_per_unit
        x, y = view.to_pixels((floor_plan.x_m, floor_plan.y_m))
        box = Box(-x / scale, (y - view.height) / scale, (view.width - x) / scale, y / scale)
        # A PDF or an SVG can be enlarged later, so it gets every detail.
        on_pixels = painter.paintEngine().type() == QPaintEngine.Type.Raster
        pixel = 1 / (scale * abs(painter.deviceTransform().m11() or 1)) if on_pixels else None
        groups = [
            each.within(box.grown(1 / scale), pixel) * (scale, -scale) + (x, y) for each in self._strokes
        ]
        # One colour, as CAD colours suit a black screen and would compete with the loops'.
        pen = QPen(faded(theme.ink, floor_plan.opacity), 1 if on_pixels else 0.6)
        pen.setCosmetic(on_pixels and sum(map(len, groups)) > _MOST_WIDE)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        painter.save()
        painter.setClipRect(view.rect, Qt.ClipOperation.IntersectClip)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pen)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for points in groups:
            for start in range(0, len(points), _CHUNK):
                painter.drawPath(painter_path(points[start : start + _CHUNK]))
        self._paint_words(painter, self._frames * (scale, -scale) + (x, y), view)
        painter.restore()

    def _gather(self, hidden: tuple[str, ...]) -> None:
        off = {name.casefold() for name in hidden}
        layers = [layer for layer in self.drawing.layers if layer.name.casefold() not in off]
        self._hidden = hidden
        self._strokes = [
            Strokes(np.concatenate([np.empty((0, 2, 2)), *(layer.lines for layer in layers)])),
            Strokes(np.concatenate([np.empty((0, 4, 2)), *(layer.curves for layer in layers)])),
        ]
        self._frames = np.concatenate([np.empty((0, 3, 2)), *(layer.frames for layer in layers)])
        self._words = [words for layer in layers for words in layer.words]
        self._lengths = np.array([len(words.text) for words in self._words], float)

    def _paint_words(self, painter: QPainter, frames: Points, view: Viewport) -> None:
        """The largest of those that are near the view and big enough to read."""
        anchors, along, up = frames[:, 0], frames[:, 1] - frames[:, 0], frames[:, 2] - frames[:, 0]
        heights = np.hypot(up[:, 0], up[:, 1])
        half = view.width / 2, view.height / 2
        near = (np.abs(anchors - half) - half).max(axis=1) < 2 * heights * self._lengths
        chosen = np.flatnonzero(near & (heights >= _SMALLEST_TEXT))
        font = QFont()
        font.setPixelSize(_FONT_PIXELS)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        painter.setFont(font)
        metrics, base = QFontMetricsF(font), painter.transform()
        # CAD gives the height of a capital letter.
        capital = metrics.capHeight() or 0.7 * _FONT_PIXELS
        for index in chosen[np.argsort(-heights[chosen])[:_MOST_TEXTS]]:
            words = self._words[index]
            frame = (
                *(along[index] / capital).tolist(),
                *(-up[index] / capital).tolist(),
                *anchors[index].tolist(),
            )
            painter.setTransform(QTransform(*frame) * base)
            lines = words.text.split("\n")
            below = (len(lines) - 1) * _LINE_SPACING
            for number, line in enumerate(lines):
                down = (words.up * (below + 1) - below + number * _LINE_SPACING) * capital
                painter.drawText(QPointF(-words.across * metrics.horizontalAdvance(line), down), line)
