"""The key to the symbols, and the scale bar, along the bottom of a picture."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter

from solver_core.plant.model import Kind
from solver_core.text import tr
from tandem_gui.canvas import symbols
from tandem_gui.canvas.labels import LabelStyle
from tandem_gui.canvas.scene import Scene
from tandem_gui.canvas.viewport import Viewport

LEGEND_HEIGHT = 24


def kind_name(kind: Kind) -> str:
    return {Kind.IO: tr("I/O"), Kind.PROCESSOR: tr("Processor"), Kind.TRANSIT: tr("Transit")}[kind]


def paint_legend(painter: QPainter, scene: Scene, view: Viewport, font: QFont) -> None:
    theme, style = scene.theme, LabelStyle(font, size=0.9)
    top, y = view.height - LEGEND_HEIGHT, view.height - LEGEND_HEIGHT / 2
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.fillRect(QRectF(0, top, view.width, LEGEND_HEIGHT), QColor(theme.paper))
    painter.setFont(style.font)

    def write(x: float, text: str) -> float:
        width = style.metrics.horizontalAdvance(text)
        painter.setPen(QColor(theme.faint))
        painter.drawText(QRectF(x, top, width + 2, LEGEND_HEIGHT), Qt.AlignmentFlag.AlignVCenter, text)
        return x + width

    x = 14.0
    for kind in Kind:
        symbols.draw_stations(painter, kind, [(x, y)], 4, QColor(theme.faint), theme)
        x = write(x + 9, kind_name(kind)) + 18
    symbols.draw_bottleneck(painter, (x, y), 2.5, 0.8, theme)
    x = write(x + 11, tr("Bottleneck")) + 18

    if scene.notes:
        x = write(x - 4, tr("Wait [buffer size]")) + 18

    length_m = view.round_length(40, scene.units.metres)
    text, right = scene.units.distance(length_m, 3), view.width - 12
    left = right - length_m * view.scale
    if (start := left - style.metrics.horizontalAdvance(text) - 6) > x:
        write(start, text)
        painter.drawLine(QLineF(left, y, right, y))
        for end in (left, right):
            painter.drawLine(QPointF(end, y - 3), QPointF(end, y + 3))
