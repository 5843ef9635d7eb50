"""The `tandem` and `tandem-gui` commands choose between the window, a subcommand and a message."""

import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from solver_core.resources import resource_path
from tandem_gui import launcher, preflight

EXAMPLE = str(resource_path("examples", "four-loops.json"))


@pytest.fixture
def tandem(monkeypatch, capsys, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, obstacle=None):
        monkeypatch.setattr(preflight, "find_obstacle", lambda: obstacle)
        monkeypatch.setattr(sys, "argv", ["tandem", *arguments])
        return launcher.main(), *capsys.readouterr()

    return run


@pytest.fixture(autouse=True)
def opened(monkeypatch):
    """The plants that a window was opened on. A real one would wait for its user."""
    plants = []
    monkeypatch.setitem(sys.modules, "tandem_gui.app", SimpleNamespace(run=lambda p: plants.append(p) or 0))
    return plants


def test_no_argument_or_one_plant_opens_the_window(tandem, opened):
    assert tandem() == tandem(EXAMPLE) == (0, "", "")
    assert opened == [None, Path(EXAMPLE)]


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["slove", EXAMPLE], "Did you mean 'solve'?"),
        (["CHECK"], "Did you mean 'check'?"),
        (["xyz"], "tandem --help"),
        (["absent.json"], "absent.json: no such file"),
        (["plants/absent"], "plants/absent: no such file"),
        (["."], "is a folder"),
        (["x" * 5000 + ".json"], "x.json: "),
        ([EXAMPLE, "solve"], "A command goes first"),
    ],
)
def test_a_mistake_gets_advice_and_status_2(tandem, opened, arguments, advice):
    status, out, err = tandem(*arguments)
    assert (status, out, opened) == (2, "", [])
    assert advice in err


def test_with_no_display_the_example_is_solved_in_the_terminal(tandem, opened):
    status, out, err = tandem(obstacle=preflight.NoDisplay("DISPLAY is not set"))
    assert (status, opened) == (0, [])
    assert "no display" in err
    assert "L1" in out


def test_with_no_display_the_given_plant_sets_the_status(tandem):
    Path("empty.json").touch()
    status, _, err = tandem("empty.json", obstacle=preflight.NoDisplay("DISPLAY is not set"))
    assert status == 2
    assert "Solving empty.json" in err


def test_a_missing_library_is_named_and_qt_is_left_alone(tandem, opened):
    status, _, err = tandem(obstacle=preflight.MissingLibraries(("libEGL.so.1",)))
    assert (status, opened) == (2, [])
    assert "libEGL.so.1" in err


def test_a_subcommand_loads_no_qt():
    code = (
        "import sys; from tandem_gui.launcher import main;"
        "sys.exit(main() or any(name.startswith(('PySide6', 'pyqtgraph')) for name in sys.modules))"
    )
    command = [sys.executable, "-c", code, "check", EXAMPLE]
    done = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True)
    assert done.returncode == 0, done.stderr


def test_without_a_console_a_mistake_is_shown_as_plain_text_in_a_dialog(qapp, monkeypatch):
    from PySide6.QtCore import Qt, QTimer

    seen = []

    def dismiss():
        dialog = qapp.activeModalWidget()
        seen.append((dialog.text(), dialog.textFormat()))
        dialog.accept()

    QTimer.singleShot(0, dismiss)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "argv", ["tandem-gui", "absent.json"])
        patch.setattr(sys, "stdout", None)
        patch.setattr(sys, "stderr", None)
        status = launcher.main_windowed()
        sys.stdout.close()
        sys.stderr.close()
    assert status == 2
    assert seen == [("tandem: absent.json: no such file.", Qt.TextFormat.PlainText)]
