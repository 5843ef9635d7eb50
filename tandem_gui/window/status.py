"""The status line: the result in plain words."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

from solver_core.analysis.summary import describe
from solver_core.optimise.verdict import verdict
from solver_core.text import tr
from tandem_gui.document.document import Document
from tandem_gui.widgets.plain import tooltip
from tandem_gui.widgets.theme import current_theme
from tandem_gui.workers.optimiser import Optimiser


class StatusLine(QLabel):
    def __init__(self, document: Document, optimiser: Optimiser) -> None:
        super().__init__()
        self._document, self._optimiser = document, optimiser
        self._trouble = False
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setAccessibleName(tr("Status"))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        for signal in (document.changed, optimiser.updated, optimiser.job.running_changed):
            signal.connect(self._refresh)

    def _refresh(self) -> None:
        scored, result = self._document.shown, self._document.result
        self._trouble = bool(scored.evaluation and not scored.evaluation.feasible)
        if not scored.evaluation:
            text = tr("Cannot be solved yet: {cause}").format(cause=scored.blockers[0])
        elif self._optimiser.running:
            latest = self._optimiser.latest
            text = tr("Optimising…")
            if latest:
                text += " " + tr("{seconds:.0f} s. Best so far:").format(seconds=latest.elapsed_s)
                text += " " + describe(scored.evaluation)
        else:
            text = f"{verdict(result) if result else tr('Not optimised.')} {describe(scored.evaluation)}"
        self.setText(" ".join(text.split()))
        self.setToolTip(tooltip(text))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, rect = current_theme(), self.rect().adjusted(6, 0, 0, 0)
        with QPainter(self) as painter:
            painter.setPen(theme.trouble if self._trouble else theme.ink)
            text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, rect.width())
            painter.drawText(rect, Qt.AlignmentFlag.AlignVCenter, text)
