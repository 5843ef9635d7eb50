"""Prints JSON for programs and aligned tables for people."""

import json
import unicodedata
from collections.abc import Sequence
from typing import Any


def print_json(value: dict[str, Any]) -> None:
    # Plain ASCII reads the same in every console and pipe encoding.
    print(json.dumps(value, indent=2, allow_nan=False))


def printable(text: str) -> str:
    """Control characters in a name must not steer the terminal."""
    return "".join(repr(c)[1:-1] if unicodedata.category(c) == "Cc" else c for c in text)


def _width(text: str) -> int:
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]], align: str) -> None:
    """`align` has < or > for each column. A table with no rows is left out."""
    if not rows:
        return
    cells = [[printable(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * width for width in widths])
    print()
    for row in cells:
        padded = (
            cell + " " * (width - _width(cell)) if side == "<" else " " * (width - _width(cell)) + cell
            for cell, width, side in zip(row, widths, align, strict=True)
        )
        print("  ".join(padded).rstrip())
