"""The manual, inside the program."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget


class Manual(QObject):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.menu_items: list[QAction] = []
