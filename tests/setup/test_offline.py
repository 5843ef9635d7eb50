"""Nothing uses the network."""

import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
NETWORKING = re.compile(
    r"^\s*(import|from) (socket|ssl|http|urllib|ftplib|smtplib|xmlrpc|asyncio|requests|webbrowser)\b"
    r"|QtNetwork|QDesktopServices|setOpenExternalLinks",
    re.MULTILINE,
)
WATCHED = """
import socket, sys
from tandem_gui.launcher import launch
opened = []
sys.addaudithook(lambda event, _: event.startswith("socket.") and opened.append(event))
plant = "resources/examples/four-loops.json"
for command in (["solve", plant], ["simulate", plant, "--hours", "2"], ["export", plant, sys.argv[1]]):
    assert launch(command, print) == 0
assert not opened, opened
socket.socket().close()
assert opened, "the watch sees nothing"
"""


def test_the_product_imports_no_networking():
    files = [*ROOT.glob("solver_core/**/*.py"), *ROOT.glob("tandem_gui/**/*.py")]
    # That one asks the local Wayland compositor whether it is there.
    assert [file.name for file in files if NETWORKING.search(file.read_text("utf-8"))] == ["preflight.py"]


def test_solving_simulating_and_exporting_open_no_socket(tmp_path):
    done = subprocess.run([sys.executable, "-c", WATCHED, tmp_path / "r.pdf"], cwd=ROOT, capture_output=True)
    assert done.returncode == 0, done.stderr
