"""Presentation mode."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMainWindow

from tandem_gui.canvas.animation import Player
from tandem_gui.canvas.editor import Canvas
from tandem_gui.window.files import Files
from tandem_gui.window.run_controls import RunControls


class Presentation(QObject):
    def __init__(
        self, window: QMainWindow, canvas: Canvas, player: Player, controls: RunControls, files: Files
    ) -> None:
        super().__init__(window)
        self.menu_items: list[QAction] = []
