"""A form whose fields all get a label, a tooltip and an accessible name."""

from PySide6.QtWidgets import (
    QDoubleSpinBox,
    QFormLayout,
    QMenu,
    QSpinBox,
    QToolButton,
    QWidget,
    QWidgetAction,
)

from tandem_gui.widgets.plain import describe


class Form(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(6, 4, 6, 4)
        self.rows.setVerticalSpacing(3)

    def add(self, field: QWidget, name: str, tip: str) -> None:
        describe(field, name, tip)
        self.rows.addRow(name, field)

    def whole(self, name: str, tip: str, low: int, high: int, value: int) -> QSpinBox:
        field = QSpinBox(minimum=low, maximum=high, value=value)
        self.add(field, name, tip)
        return field

    def share(self, name: str, tip: str, value: float) -> QDoubleSpinBox:
        field = QDoubleSpinBox(decimals=3, maximum=1.0, singleStep=0.01, value=value)
        self.add(field, name, tip)
        return field


class FormButton(QToolButton):
    """A button from which a form drops down."""

    def __init__(self, text: str, tip: str, form: Form) -> None:
        super().__init__()
        describe(self, text, tip)
        self.setText(text + " ")
        self.setAutoRaise(True)
        self.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        menu, holder = QMenu(self), QWidgetAction(self)
        holder.setDefaultWidget(form)
        menu.addAction(holder)
        self.setMenu(menu)
