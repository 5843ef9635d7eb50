"""Wrapped text in a strip of fixed height, so that the canvas beside it keeps still."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontInfo, QFontMetrics, QPainter
from PySide6.QtWidgets import QLabel

_FLAGS = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap
_SMALLEST_PIXELS = 9


def paint_lines(label: QLabel, colour: str) -> None:
    """Paint a label's text, in smaller type if it would not fit otherwise."""
    rect, font = label.rect().adjusted(8, 0, -8, 0), label.font()
    for pixels in range(QFontInfo(font).pixelSize(), _SMALLEST_PIXELS - 1, -1):
        font.setPixelSize(pixels)
        if QFontMetrics(font).boundingRect(rect, _FLAGS, label.text()).height() <= rect.height():
            break
    with QPainter(label) as painter:
        painter.setFont(font)
        painter.setPen(colour)
        painter.drawText(rect, _FLAGS, label.text())
