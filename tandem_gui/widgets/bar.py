"""A loop's loaded and empty share as a bar against 100%."""

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter

from tandem_gui.widgets.theme import Theme, faded


def paint_bar(
    painter: QPainter, rect: QRectF, loaded: float, empty: float, full_scale: float, loop: int, theme: Theme
) -> None:
    unit, colour = rect.width() / full_scale, theme.loop_colour(loop)

    def span(start: float, share: float) -> QRectF:
        return QRectF(rect.left() + start * unit, rect.top(), share * unit, rect.height())

    painter.save()
    painter.fillRect(span(0, max(1.0, loaded + empty)), QColor(theme.window))
    painter.fillRect(span(0, loaded), colour)
    painter.fillRect(span(loaded, empty), faded(colour, 0.25))
    painter.fillRect(span(loaded, empty), QBrush(colour, Qt.BrushStyle.Dense6Pattern))
    if loaded + empty > 1:
        painter.fillRect(span(1, loaded + empty - 1), QColor(theme.trouble))
    painter.setPen(QColor(theme.ink))
    painter.drawLine(QLineF(rect.left() + unit, rect.top() - 2, rect.left() + unit, rect.bottom() + 1))
    painter.restore()
