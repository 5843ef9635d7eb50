"""Gathers the licences of the files that went into the bundle."""

import importlib.metadata
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
QT = """Qt and Qt for Python are copyright The Qt Company Ltd. and others, and are used unmodified under the
GNU LGPL version 3, which follows with the GPL that it builds on. They are separate shared libraries in
_internal, and you may replace them. Their source is at https://code.qt.io."""

Notice = tuple[str, list[str]]


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")


def _wheels(sources: set[Path]) -> Iterator[Notice]:
    for wheel in importlib.metadata.distributions():
        files = {file: Path(file.locate()) for file in wheel.files or ()}
        # PyInstaller's own part is the launcher, which is in no list.
        if wheel.name != "pyinstaller" and sources.isdisjoint(files.values()):
            continue
        texts = [
            _read(path)
            for file, path in files.items()
            if file.parts[0].endswith("-info") and re.search("licen[cs]e|copying|notice", str(file), re.I)
        ]
        if wheel.name.lower().startswith(("pyside6", "shiboken6")):
            texts += [QT, _read(HERE / "LGPL-3.0.txt"), _read(HERE / "GPL-3.0.txt")]
        if not texts:
            raise SystemExit(f"{wheel.name} is bundled, but its wheel has no licence text.")
        yield f"{wheel.name} {wheel.version}", texts


def _python() -> Notice:
    folders = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    text = next(filter(Path.is_file, (folder / "LICENSE.txt" for folder in folders)))
    return f"Python {sys.version.split()[0]}", [_read(text)]


def _system_libraries(sources: set[Path]) -> Iterator[Notice]:
    if not shutil.which("dpkg-query"):
        return
    names = [f"*/{path.name}" for path in sources if str(path).startswith(("/lib/", "/usr/lib/"))]
    names = [name for name in names if ".so" in name]
    owners = subprocess.run(["dpkg-query", "-S", *names], capture_output=True, text=True).stdout
    for package in sorted(set(re.findall(r"^([\w.+-]+):", owners, re.M))):
        if (text := Path("/usr/share/doc", package, "copyright")).is_file():
            yield package, [_read(text)]
        else:
            print(f"Warning: this system has no licence text for {package}.", file=sys.stderr)


def write_notices(sources: Iterable[str], folder: Path) -> None:
    paths = set(map(Path, sources))
    notices = [_python(), *sorted(_wheels(paths)), *_system_libraries(paths)]
    parts = ["Tandem carries these works of others:", "\n".join(f"  {name}" for name, _ in notices)]
    for name, texts in notices:
        parts += [f"{'=' * 78}\n{name}\n{'=' * 78}", *texts]
    (folder / "THIRD-PARTY-NOTICES.txt").write_text("\n\n".join(parts), encoding="utf-8")
    shutil.copy(HERE.parents[1] / "LICENSE", folder / "LICENSE.txt")
