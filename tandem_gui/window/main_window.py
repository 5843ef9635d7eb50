"""The main window."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QSize
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QFileDialog, QMainWindow, QVBoxLayout, QWidget

from solver_core.text import tr
from tandem_gui.canvas.animation import Player
from tandem_gui.canvas.view import CanvasView
from tandem_gui.document.document import Document
from tandem_gui.panels.inspections import InspectionsPanel
from tandem_gui.panels.jobs import JobsPanel
from tandem_gui.panels.loops import LoopsPanel
from tandem_gui.panels.routes import RoutesPanel
from tandem_gui.panels.search import SearchPanel
from tandem_gui.widgets.actions import fill, make_action
from tandem_gui.widgets.banner import Banner
from tandem_gui.widgets.icons import recolour_icons
from tandem_gui.window.docks import BOTTOM, LEFT, RIGHT, Docks, Placement
from tandem_gui.window.examples import examples
from tandem_gui.window.opener import Opener
from tandem_gui.window.run_controls import RunControls
from tandem_gui.window.status import StatusLine
from tandem_gui.workers.job import Job
from tandem_gui.workers.optimiser import Optimiser


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = document = Document(self)
        self.optimiser = Optimiser(document, self)
        self.player = Player(document, self)
        self.opener = Opener(document, self)
        self.canvas = CanvasView(document, self.player)
        self.banner = Banner()
        self.status = StatusLine(document, self.optimiser)
        self.controls = RunControls(self, document, self.optimiser, self.player, self.optimise)
        self.loops, self.search = LoopsPanel(document), SearchPanel(document, self.optimiser)
        self.jobs, self.inspections, self.routes = (
            JobsPanel(document),
            InspectionsPanel(document),
            RoutesPanel(document),
        )
        centre = QWidget()
        column = QVBoxLayout(centre)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.banner)
        column.addWidget(self.canvas, 1)
        self.setCentralWidget(centre)
        self.statusBar().addWidget(self.status, 1)
        self._add_docks()
        self._add_menus()
        self.setAcceptDrops(True)
        self.resize(1366, 740)
        document.notice.connect(lambda text, error: self.banner.tell(text, error=error))
        document.opened.connect(self.banner.dismiss)
        self.open(examples()[0].path)

    def _add_docks(self) -> None:
        self.docks = Docks(
            self,
            [
                Placement(tr("Jobs"), self.jobs, LEFT),
                Placement(tr("Loops"), self.loops, RIGHT, 2),
                Placement(tr("Search"), self.search, RIGHT, 4),
                Placement(tr("Inspection rates"), self.inspections, BOTTOM),
                Placement(tr("Routes"), self.routes, BOTTOM),
            ],
        )

    def _add_menus(self) -> None:
        controls, canvas = self.controls, self.canvas
        open_file = make_action(
            self, tr("&Open…"), tr("Open a plant file"), self._ask_open, keys=["Ctrl+O"], icon="open"
        )
        fill(
            self.menuBar().addMenu(tr("&File")),
            [open_file, make_action(self, tr("&Quit"), tr("Close Tandem"), self.close)],
        )
        fit = make_action(
            self, tr("&Fit"), tr("Show the whole plant"), canvas.fit, keys=["Ctrl+0"], icon="fit"
        )
        fill(
            self.menuBar().addMenu(tr("&Run")),
            [controls.optimise, controls.stop, None, controls.play, controls.reset],
        )
        fill(
            self.menuBar().addMenu(tr("E&xamples")),
            [make_action(self, e.title, e.description, partial(self.open, e.path)) for e in examples()],
        )
        toolbar = self.addToolBar(tr("Main"))
        toolbar.setIconSize(QSize(20, 20))
        fill(toolbar, [open_file, fit, None, *controls.toolbar_items()])

    def _ask_open(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, tr("Open a plant"), "", tr("Plant files (*.json)"))
        if name:
            self.open(Path(name))

    def open(self, path: Path) -> None:
        self.opener.read(path, lambda scored: self.document.load(scored, path))

    def optimise(self) -> None:
        self.optimiser.start(self.search.options())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.open(Path(event.mimeData().urls()[0].toLocalFile()))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            recolour_icons(self)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.player.pause()
        for job in self.findChildren(Job):
            job.shut_down()
