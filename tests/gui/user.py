"""Drives the window with mouse and key events, as a person would."""

from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QAction, QDragEnterEvent, QDropEvent, QKeySequence, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolButton

from solver_core.resources import resource_path

LEFT, NONE = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def example(name):
    return resource_path("examples", f"{name}.json")


class User:
    def __init__(self, window, qtbot):
        self.window, self.qtbot = window, qtbot
        self.document, self.canvas = window.document, window.canvas

    @property
    def plant(self):
        return self.document.plant

    def wait(self, condition, timeout=20_000):
        self.qtbot.waitUntil(condition, timeout=timeout)

    def press(self, text):
        """Click the visible button with this text."""
        (button,) = [
            b
            for b in self.window.findChildren(QToolButton)
            if b.isVisible() and b.text().replace("&", "") == text
        ]
        QTest.mouseClick(button, LEFT)

    def choose(self, text):
        """Choose the menu entry with this text."""
        next(a for a in self.window.findChildren(QAction) if a.text().replace("&", "") == text).trigger()

    def keys(self, *sequences):
        for sequence in sequences:
            QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(sequence))
            QApplication.processEvents()

    def type(self, text):
        QTest.keyClicks(QApplication.focusWidget(), text)

    def pixel(self, where):
        """A station's id, or a point on the floor, as a canvas position."""
        point = self.canvas.scene.point_of(where) if isinstance(where, str) else where
        return self.canvas.view.to_screen(point).toPoint()

    def click(self, where, modifier=NONE):
        self.canvas.setFocus()
        QTest.mouseMove(self.canvas, self.pixel(where))
        QTest.mouseClick(self.canvas, LEFT, modifier, self.pixel(where))

    def double_click(self, where):
        position = where if isinstance(where, QPoint) else self.pixel(where)
        self.canvas.setFocus()
        QTest.mouseClick(self.canvas, LEFT, NONE, position)
        QTest.mouseDClick(self.canvas, LEFT, NONE, position)
        QTest.mouseRelease(self.canvas, LEFT, NONE, position)

    def drag(self, start, end, *, release=True, button=LEFT, modifier=NONE):
        a, b = self.pixel(start), self.pixel(end)
        self.canvas.setFocus()
        QTest.mousePress(self.canvas, button, modifier, a)
        for share in (0.3, 0.7, 1.0):
            QTest.mouseMove(self.canvas, a + (b - a) * share)
        if release:
            QTest.mouseRelease(self.canvas, button, modifier, b)

    def scroll(self, where, clicks):
        at, none = QPointF(self.pixel(where)), Qt.MouseButton.NoButton
        event = QWheelEvent(
            at, at, QPoint(), QPoint(0, 120 * clicks), none, NONE, Qt.ScrollPhase.NoScrollPhase, False
        )
        QApplication.sendEvent(self.canvas, event)

    def drop(self, path):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path))])
        copy = Qt.DropAction.CopyAction
        QApplication.sendEvent(self.window, QDragEnterEvent(QPointF(9, 9), copy, data, LEFT, NONE))
        QApplication.sendEvent(self.window, QDropEvent(QPointF(9, 9), copy, data, LEFT, NONE))
        self.qtbot.wait(1)

    def open(self, path):
        with self.qtbot.waitSignal(self.document.opened, timeout=20_000):
            self.window.open(path)
        QApplication.processEvents()

    def optimise(self):
        self.press("Optimise")
        self.wait(lambda: not self.window.optimiser.running)
        return self.document.result

    def rows(self, panel):
        self.window.docks.bring_up(panel)
        QApplication.processEvents()
        return [[cell.text for cell in row.cells] for row in panel.table.records.rows]

    def click_cell(self, panel, row, column=0, *, double=False):
        self.rows(panel)
        table = panel.table
        index = table.records.index(row, column)
        table.scrollTo(index)
        table.setFocus()
        QTest.mouseClick(table.viewport(), LEFT, NONE, table.visualRect(index).center())
        if double:
            QTest.mouseDClick(table.viewport(), LEFT, NONE, table.visualRect(index).center())
        QApplication.processEvents()

    def picture(self):
        return self.canvas.grab().toImage()

    def captions(self):
        self.picture()
        return [text for text, _ in self.canvas.labels]
