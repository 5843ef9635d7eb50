"""Loads the floor plan off the GUI thread, and paints it."""

import math
from pathlib import Path

from PySide6.QtCore import QObject, QRectF, QSize, Qt, QThread, Signal
from PySide6.QtGui import QImage, QImageReader, QPainter
from PySide6.QtSvg import QSvgRenderer

from solver_core.errors import InputError, blaming
from solver_core.plant.floor_plan import FloorPlan
from solver_core.plant.geometry import Box
from solver_core.text import tr
from tandem_gui.canvas.viewport import Viewport
from tandem_gui.document.document import Document
from tandem_gui.widgets.theme import DARK, Theme

PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")
MAX_PIXELS = 150_000_000
MAX_SVG_BYTES = 50 * 2**20
_SHARPEST_SIDE, _SVG_SIDE = 8192, 4096


class Picture:
    """An image at several sizes: Qt's smoothing only looks right down to half size."""

    def __init__(self, image: QImage, size: QSize) -> None:
        self.box = Box(0, 0, size.width(), size.height())
        self._levels = [image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)]
        while min((last := self._levels[-1]).width(), last.height()) > 128:
            self._levels.append(
                last.scaledToWidth(last.width() // 2, Qt.TransformationMode.SmoothTransformation)
            )

    def paint(self, painter: QPainter, floor_plan: FloorPlan, view: Viewport, theme: Theme) -> None:
        box = floor_plan.placed(self.box)
        target = QRectF(view.to_screen((box.left, box.top)), view.to_screen((box.right, box.bottom)))
        shown = target.intersected(view.rect)
        if shown.isEmpty():
            return
        wanted = target.width() * painter.deviceTransform().m11()
        level = math.floor(math.log2(max(1.0, self._levels[0].width() / wanted)))
        image = self._levels[min(level, len(self._levels) - 1)]
        x, y = image.width() / target.width(), image.height() / target.height()
        source = QRectF(
            (shown.x() - target.x()) * x, (shown.y() - target.y()) * y, shown.width() * x, shown.height() * y
        )
        painter.save()
        # A white sheet at full strength would drown the dark theme's pale labels.
        painter.setOpacity(floor_plan.opacity * (0.45 if theme is DARK else 1))
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawImage(shown, image, source)
        painter.restore()


def read_picture(path: str) -> Picture:
    with blaming(path):
        if not Path(path).is_file():
            raise InputError(tr("the file is missing."))
        return _read_svg(path) if path.lower().endswith(".svg") else _read_raster(path)


def _read_raster(path: str) -> Picture:
    QImageReader.setAllocationLimit(4 * MAX_PIXELS // 2**20 + 1)
    reader = QImageReader(path)
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    if reader.size().width() * reader.size().height() > MAX_PIXELS:
        raise InputError(tr("it has more than {most:,} pixels.").format(most=MAX_PIXELS))
    image = reader.read()
    if image.isNull():
        raise InputError(tr("it is not a PNG, JPEG or SVG picture that can be read."))
    size = image.size()
    if max(size.width(), size.height()) > _SHARPEST_SIDE:
        keep, smooth = Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
        image = image.scaled(_SHARPEST_SIDE, _SHARPEST_SIDE, keep, smooth)
    return Picture(image, size)


def _read_svg(path: str) -> Picture:
    if Path(path).stat().st_size > MAX_SVG_BYTES:
        raise InputError(
            tr("the file is larger than the limit of {size} MB.").format(size=MAX_SVG_BYTES // 2**20)
        )
    renderer = QSvgRenderer(path)
    size = renderer.defaultSize()
    if not renderer.isValid() or size.isEmpty():
        raise InputError(tr("it is not a PNG, JPEG or SVG picture that can be read."))
    pixels = size.scaled(_SVG_SIDE, _SVG_SIDE, Qt.AspectRatioMode.KeepAspectRatio).expandedTo(QSize(1, 1))
    image = QImage(pixels, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        renderer.render(painter)
    return Picture(image, size)


class _Reader(QThread):
    # The path, and its Picture or the reason why there is none.
    done = Signal(str, object)

    def __init__(self, path: str, parent: QObject) -> None:
        super().__init__(parent)
        self._path = path

    def run(self) -> None:
        try:
            self.done.emit(self._path, read_picture(self._path))
        except (InputError, OSError) as error:
            self.done.emit(self._path, str(error))


class Backdrop(QObject):
    """Keeps `picture` in step with the document's floor plan."""

    loaded = Signal()
    # A picture that the user chose has been read, and can become the floor plan.
    chosen = Signal(str, object)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.picture: Picture | None = None
        self._document = document
        self._path = self._candidate = ""
        document.opened.connect(self._forget)
        document.committed.connect(self._follow)

    def choose(self, path: str) -> None:
        self._candidate = path
        self._read(path)

    def shut_down(self) -> None:
        for reader in self.findChildren(_Reader):
            reader.wait()

    def _forget(self) -> None:
        self.picture, self._path, self._candidate = None, "", ""

    def _follow(self) -> None:
        floor_plan = self._document.plant.floor_plan
        if (path := floor_plan.path if floor_plan else "") != self._path:
            self._path, self.picture = path, None
            if path:
                self._read(path)

    def _read(self, path: str) -> None:
        reader = _Reader(path, self)
        reader.done.connect(self._on_read)
        reader.finished.connect(reader.deleteLater)
        reader.start()

    def _on_read(self, path: str, picture: Picture | str) -> None:
        is_new = path == self._candidate
        if not is_new and path != self._path:
            return
        self._candidate = "" if is_new else self._candidate
        if isinstance(picture, str):
            self._document.notice.emit(
                tr("The floor plan cannot be shown. {cause}").format(cause=picture), is_new
            )
            return
        self._path, self.picture = path, picture
        if is_new:
            self.chosen.emit(path, picture)
        self.loaded.emit()
