"""What to change to relieve the bottleneck."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction

from tandem_gui.document.document import Document
from tandem_gui.panels.base import Panel


class AdvicePanel(Panel):
    # Work is about to start: the window commits what is being typed, and makes the panel taller.
    starting = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.menu_items: list[QAction] = []

    def refresh(self) -> None:
        pass
