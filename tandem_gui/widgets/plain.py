"""Keeps users' text from being read as markup."""

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QTabBar, QToolButton, QWidget

from solver_core.text import tr


def tooltip(text: str) -> str:
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def menu_text(text: str) -> str:
    return " ".join(text.replace("&", "&&").split())


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(wrap)
    return label


def describe(widget: QWidget, name: str, tip: str) -> None:
    """Give a control its accessible name and its tooltip."""
    widget.setAccessibleName(name)
    widget.setToolTip(tooltip(tip))


def describe_tabs(bar: QTabBar, name: str, tip: str) -> None:
    """The same for a row of tabs, and the arrows that scroll it."""
    describe(bar, name, tip)
    for arrow in bar.findChildren(QToolButton):
        describe(arrow, tr("More tabs"), tr("More tabs"))


def heading_label(text: str = "") -> QLabel:
    label = plain_label(text, wrap=True)
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    return label
