"""A long random sequence in the real window: `python3 run.py bench soak [--minutes M] [--seed N]`.

After a warm-up, and after each quarter, the window returns to its first state and is measured.
Without a display it paints off screen. It exits with 1 after a fault, a leak or growing memory.
"""

import argparse
import ctypes
import faulthandler
import os
import sys
import tempfile
import time
from pathlib import Path

from tandem_gui.app import create_application
from tandem_gui.window.main_window import MainWindow
from tests.support.soak import Soak

# The caches and the allocator still settle in the first half, so the second is judged.
ALLOWED_GROWTH = 0.05
# Qt keeps a few spare tab bars, and the Properties panel and the dialogs are built on first use.
ALLOWED_WIDGETS = 60


def resident_mb() -> float | None:
    """Only Linux tells this without another library."""
    status = Path("/proc/self/statm")
    if status.exists() and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        # The C library holds on to freed memory, as much as the biggest picture or plant has needed.
        trim(0)
    return (
        int(status.read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20 if status.exists() else None
    )


def measure(soak: Soak, minutes: float) -> list[dict[str, float]]:
    rows = []
    for name in ("warm-up", "quarter 1", "quarter 2", "quarter 3", "quarter 4"):
        end = time.monotonic() + 60 * minutes / 5
        soak.every_move()
        while time.monotonic() < end:
            soak.step()
        row = soak.rest() | {"Python blocks": sys.getallocatedblocks(), "MB": round(resident_mb() or 0)}
        figures = ", ".join(f"{value} {key}" for key, value in row.items())
        print(f"{name}: {soak.made.total()} moves, {len(soak.faults)} faults; {figures}", flush=True)
        rows.append(row)
    return rows


def misses(rows: list[dict[str, float]]) -> list[str]:
    half, last = rows[2], rows[-1]
    found = [f"{key} are left" for key in ("threads", "processes", "running timers") if last[key]]
    found += [f"{key} pile up" for key in ("widgets", "objects") if last[key] > half[key] + ALLOWED_WIDGETS]
    return found + [
        f"{key} grow" for key in ("MB", "Python blocks") if last[key] > half[key] * (1 + ALLOWED_GROWTH)
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=float, default=10)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    faulthandler.enable()
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TANDEM_HOME"] = folder
        create_application()
        window = MainWindow()
        window.show()
        soak = Soak(window, folder, arguments.seed)
        with soak.watching():
            try:
                missed = misses(measure(soak, arguments.minutes))
            finally:
                window.close()
                # One of each, by its last line.
                print(*{text.strip().splitlines()[-1]: text for text in soak.faults}.values(), sep="\n")
    print("; ".join(missed) or "No leak, and memory is flat.")
    return 1 if soak.faults or missed else 0


if __name__ == "__main__":
    sys.exit(main())
