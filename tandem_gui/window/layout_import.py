"""Importing LIF and openTCS layouts, and shapes from a DXF floor plan."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from tandem_gui.canvas.editor import Canvas


class LayoutImport(QObject):
    def __init__(self, canvas: Canvas, window: QWidget, folder: Callable[[], Path]) -> None:
        super().__init__(window)
        self.menu_items: list[QAction] = []

    def takes(self, path: Path) -> bool:
        return False

    def open(self, path: Path) -> None:
        raise NotImplementedError
