import gc

import pytest
from PySide6.QtCore import QThread
from PySide6.QtWidgets import QMessageBox

from tandem_gui.app import create_application
from tandem_gui.window.main_window import MainWindow
from tests.gui.user import User


@pytest.fixture(autouse=True)
def private_settings(qapp, tmp_path, monkeypatch):
    monkeypatch.setenv("TANDEM_HOME", str(tmp_path / "home"))
    create_application()


@pytest.fixture
def new_user(qtbot, monkeypatch):
    """Opens windows, and fails the test if one leaves a thread running when it closes."""
    windows = []

    def open_window():
        window = MainWindow()
        windows.append(window)
        window.show()
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        return User(window, qtbot)

    yield open_window
    monkeypatch.setattr(QMessageBox, "exec", lambda _: QMessageBox.StandardButton.Discard)
    for window in windows:
        assert window.close()
        assert not [thread for thread in window.findChildren(QThread) if thread.isRunning()]
        window.deleteLater()
    qtbot.wait(1)
    gc.collect()


@pytest.fixture
def user(new_user):
    return new_user()
