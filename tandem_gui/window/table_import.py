"""Importing spreadsheets."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from tandem_gui.document.document import Document

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".prn", ".xlsx", ".xlsm", ".xls", ".ods")


class TableImport(QObject):
    def __init__(self, document: Document, window: QWidget, folder: Callable[[], Path]) -> None:
        super().__init__(window)
        self.menu_items: list[QAction] = []

    def open(self, paths: Sequence[Path]) -> None:
        raise NotImplementedError

    def paste(self, text: str) -> bool:
        """Take pasted text if it is a table to import, and say whether it was."""
        return False
