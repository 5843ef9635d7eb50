"""Small controls that the Scenarios and Growth panels share."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QComboBox, QFrame, QHBoxLayout, QPlainTextEdit, QProgressBar, QWidget

from solver_core.text import tr, visible
from tandem_gui.widgets.actions import button_for, make_action
from tandem_gui.widgets.plain import describe
from tandem_gui.workers.job import Job


class Sentences(QPlainTextEdit):
    """Words that scroll and can be copied, so that many of them do not enlarge the window."""

    def __init__(self, name: str, tip: str) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True)
        describe(self, name, tip)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setTextInteractionFlags(
            self.textInteractionFlags() | Qt.TextInteractionFlag.TextSelectableByKeyboard
        )

    def tell(self, sentences: Iterable[str]) -> None:
        text = "\n".join(map(visible, sentences))
        if text != self.toPlainText():
            self.setPlainText(text)


class Chooser(QComboBox):
    """A list of users' names, which gives way when there is little room."""

    def __init__(self, name: str, tip: str) -> None:
        super().__init__()
        describe(self, name, tip)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setMinimumWidth(60)

    def sizeHint(self) -> QSize:
        return super().sizeHint().boundedTo(QSize(11 * self.fontMetrics().height(), 1000))

    def offer(self, texts: Sequence[str], current: int) -> None:
        """Follow the plant, with no signal."""
        self.blockSignals(True)
        texts = [visible(text) for text in texts]
        if texts != [self.itemText(i) for i in range(self.count())]:
            self.clear()
            self.addItems(texts)
        self.setCurrentIndex(current)
        self.blockSignals(False)


class Working(QWidget):
    """A job's progress and its Stop button, shown while it runs."""

    def __init__(self, job: Job, stop_text: str, stop_tip: str) -> None:
        super().__init__()
        self.bar = QProgressBar()
        describe(self.bar, tr("Progress"), tr("How much of the work is done"))
        self.bar.setMinimumWidth(40)
        self.bar.setMaximumWidth(90)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(button_for(make_action(self, stop_text, stop_tip, job.stop, icon="stop")))
        row.addWidget(self.bar)
        self.hide()
        job.running_changed.connect(self._on_running)

    def _on_running(self, running: bool) -> None:
        self.setVisible(running)
        self.show_share(0.0)

    def show_share(self, share: float) -> None:
        self.bar.setValue(round(100 * share))
