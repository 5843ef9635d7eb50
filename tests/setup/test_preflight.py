"""The checks that run before Qt is imported."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from tandem_gui import preflight
from tandem_gui.preflight import FONT, MissingLibraries, NoDisplay, find_obstacle

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux is probed")


@pytest.fixture
def compositor():
    """The variables of a Wayland session, with a socket that listens."""
    # A socket's path is limited to about 100 bytes, which tmp_path can exceed.
    with tempfile.TemporaryDirectory() as folder, socket.socket(socket.AF_UNIX) as server:
        server.bind(f"{folder}/wayland-1")
        server.listen()
        yield {"XDG_RUNTIME_DIR": folder, "WAYLAND_DISPLAY": "wayland-1"}


def lacking(monkeypatch, **by_platform):
    monkeypatch.setattr(preflight, "_qt_files", lambda platform: platform)
    monkeypatch.setattr(preflight, "missing_libraries", lambda platform: list(by_platform.get(platform, ())))


@pytest.mark.parametrize("environment", [{}, {"DISPLAY": ""}, {"QT_QPA_PLATFORM": "xcb"}])
def test_no_display(environment):
    assert find_obstacle(environment) == NoDisplay("DISPLAY is not set")


def test_a_display_that_is_set_but_dead():
    number = 100_000 + os.getpid()
    with socket.socket(socket.AF_UNIX) as dead:
        dead.bind(f"\0/tmp/.X11-unix/X{number}")  # Bound but not listening, so it refuses.
        obstacle = find_obstacle({"DISPLAY": f"unix/:{number}"})
    assert isinstance(obstacle, NoDisplay)
    assert f":{number}" in obstacle.message


@pytest.mark.parametrize("platform", ["offscreen", "offscreen:fontengine=freetype", "xcb;offscreen"])
def test_offscreen_needs_no_display(platform):
    assert find_obstacle({"QT_QPA_PLATFORM": platform}) is None


@pytest.mark.parametrize("system", ["win32", "darwin"])
def test_windows_and_macos_need_no_display_variable(system):
    assert find_obstacle({}, system) is None


def test_wayland_needs_a_live_compositor_but_nothing_of_x(compositor, monkeypatch):
    lacking(monkeypatch, xcb=["libxcb-cursor.so.0"])
    assert find_obstacle(compositor) is None
    assert isinstance(find_obstacle(compositor | {"WAYLAND_DISPLAY": "gone"}), NoDisplay)


def test_an_incomplete_platform_matters_only_without_a_fallback(compositor, monkeypatch):
    lacking(monkeypatch, wayland=["libwayland-cursor.so.0"])
    assert find_obstacle(compositor) == MissingLibraries(("libwayland-cursor.so.0",))
    assert find_obstacle(compositor | {"QT_QPA_PLATFORM": "wayland;offscreen"}) is None


def test_every_library_that_a_real_plugin_lacks_is_named(tmp_path):
    widgets, plugin = preflight._qt_files("offscreen")
    content = plugin.read_bytes().replace(b"libX11.so.6\0", b"libY11.so.6\0")
    broken = tmp_path / "plugins" / "platforms" / plugin.name
    broken.parent.mkdir(parents=True)
    broken.write_bytes(content.replace(b"libGL.so.1\0", b"libYL.so.1\0"))
    (tmp_path / "lib").symlink_to(widgets.parent)
    assert preflight.missing_libraries([widgets, plugin]) == []
    assert preflight.missing_libraries([broken]) == ["libY11.so.6", "libYL.so.1"]


def test_a_system_without_fonts_is_reported_to_run_py(tmp_path):
    config = tmp_path / "fonts.conf"
    config.write_text(f"<fontconfig><cachedir>{tmp_path}</cachedir></fontconfig>")
    done = subprocess.run(
        [sys.executable, "-m", "tandem_gui.preflight"],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"QT_QPA_PLATFORM": "offscreen", "FONTCONFIG_FILE": str(config)},
        capture_output=True,
        text=True,
    )
    assert '"apt": ["fonts-dejavu-core"]' in done.stdout


@pytest.mark.parametrize(
    ("manager", "line"),
    [
        ("apt-get", "sudo apt-get install fonts-dejavu-core libxcb-cursor0"),
        ("dnf", "sudo dnf install 'libxcb-cursor.so.0()(64bit)' dejavu-sans-fonts"),
        ("zypper", "sudo zypper install 'libxcb-cursor.so.0()(64bit)' dejavu-fonts"),
        ("pacman", "sudo pacman -S --needed ttf-dejavu xcb-util-cursor"),
        ("another", "the system's package manager"),
    ],
)
def test_the_install_line_suits_the_system(monkeypatch, manager, line):
    monkeypatch.setattr(shutil, "which", lambda name: name == manager)
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    message = MissingLibraries(("libxcb-cursor.so.0", FONT)).message
    assert "libxcb-cursor.so.0" in message
    assert line in message


def test_a_library_with_no_known_package_is_still_named():
    assert "libnew.so.1" in MissingLibraries(("libnew.so.1",)).message
