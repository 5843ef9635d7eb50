"""The plants that come with Tandem."""

from pathlib import Path
from typing import NamedTuple

from solver_core.resources import resource_path
from solver_core.text import tr


class Example(NamedTuple):
    path: Path
    title: str
    description: str


def examples() -> list[Example]:
    """The first is the one that the window opens on."""
    listed = [
        (
            "four-loops",
            tr("Four loops"),
            tr("The example of Kim and Park. Its distances, speeds and handling time are reconstructed."),
        ),
        (
            "four-loops-busy",
            tr("Four loops, busy"),
            tr("The reconstructed example with job A at 4 loads/h, where few plans fit."),
        ),
    ]
    for loops in (9, 16, 36, 100):
        title = tr("Grid of {count} loops").format(count=loops)
        listed.append(
            (f"grid-{loops}", title, tr("A generated plant whose busiest loops are at their limit."))
        )
    return [Example(resource_path("examples", f"{name}.json"), *words) for name, *words in listed]
