"""A toolbar that drops its words, and not its last buttons, when it is short of room."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QToolBar

_Style = Qt.ToolButtonStyle


class ToolStrip(QToolBar):
    def __init__(self, title: str) -> None:
        super().__init__(title)
        self._with_words = 0
        self.setIconSize(QSize(16, 16))
        self.setToolButtonStyle(_Style.ToolButtonTextBesideIcon)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.toolButtonStyle() == _Style.ToolButtonTextBesideIcon:
            self._with_words = self.sizeHint().width()
        roomy = self.width() >= self._with_words
        self.setToolButtonStyle(_Style.ToolButtonTextBesideIcon if roomy else _Style.ToolButtonIconOnly)
        super().resizeEvent(event)
