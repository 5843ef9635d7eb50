"""Commits a value that is still being typed."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QLineEdit, QWidget


def commit_typing(window: QWidget) -> None:
    """Shortcuts and tool buttons do not move the focus, so a field would not hear that typing is over."""
    field = window.focusWidget()
    if not isinstance(field, QLineEdit | QAbstractSpinBox):
        return
    if isinstance(field, QLineEdit) and (completer := field.completer()) and (popup := completer.popup()):
        popup.hide()
    if field.hasFocus():
        field.clearFocus()
    else:
        QApplication.sendEvent(field, QFocusEvent(QEvent.Type.FocusOut, Qt.FocusReason.OtherFocusReason))
    if field.isVisible():
        field.setFocus()
