"""Brings the Korean catalogue in line with the source, compiles it, and lists what is untranslated.

python docs/update_translations.py
python docs/update_translations.py "English text" "its translation" ...
"""

import ast
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from tandem_gui.catalogue import CONTEXT, catalogue_path, read_catalogue  # noqa: E402

LANGUAGE = "ko"


def source_texts() -> dict[str, str]:
    """Each literal given to `tr`, with the first file that has it."""
    texts: dict[str, str] = {}
    names = [
        path.relative_to(ROOT).as_posix()
        for package in ("solver_core", "tandem_gui")
        for path in (ROOT / package).rglob("*.py")
    ]
    for name in sorted(names):
        code = (ROOT / name).read_text(encoding="utf-8")
        if "tr(" not in code:
            continue
        calls = [
            node
            for node in ast.walk(ast.parse(code))
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "tr"
        ]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if not isinstance(literal := call.args[0], ast.Constant):
                raise SystemExit(f"{name}:{call.lineno}: tr needs a literal, or its text cannot be found.")
            texts.setdefault(str(literal.value), name)
    return texts


def placeholders(text: str) -> set[tuple[str, str | None, str | None]]:
    return {(name, spec, how) for _, name, spec, how in Formatter().parse(text) if name is not None}


def write_catalogue(path: Path, texts: dict[str, str], translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=LANGUAGE, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in texts.items():
        message = ElementTree.SubElement(context, "message")
        # No line numbers, which would change the catalogue at every edit of the source.
        ElementTree.SubElement(message, "location", filename=f"../../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())


def compile_catalogue(source: Path, target: Path) -> None:
    tool = shutil.which("pyside6-lrelease", path=sysconfig.get_path("scripts")) or "pyside6-lrelease"
    subprocess.run([tool, "-silent", str(source), "-qm", str(target)], check=True)


def main(arguments: list[str]) -> int:
    if len(arguments) % 2:
        raise SystemExit(__doc__)
    path, texts = catalogue_path(LANGUAGE), source_texts()
    given = dict(zip(arguments[::2], arguments[1::2], strict=True))
    if unknown := given.keys() - texts.keys():
        raise SystemExit(f"Not in the source: {sorted(unknown)}")
    translations = read_catalogue(path) | given
    for text in sorted(translations.keys() - texts.keys()):
        print(f"Dropped: {text!r} = {translations[text]!r}")
    faults = []
    for text, file in texts.items():
        if not translations.get(text):
            faults.append(f"Untranslated, in {file}: {text!r}")
        elif placeholders(translations[text]) != placeholders(text):
            faults.append(f"Other placeholders, in {file}: {text!r} = {translations[text]!r}")
    write_catalogue(path, texts, translations)
    compile_catalogue(path, path.with_suffix(".qm"))
    print(*faults, f"{len(texts) - len(faults)} of {len(texts)} texts are translated.", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
