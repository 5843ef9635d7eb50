"""Reads a translation catalogue without Qt, which background processes do not load."""

import os
from pathlib import Path

from solver_core.resources import resource_path
from solver_core.text import set_translator

CONTEXT = "Tandem"
# The window sets this for the processes that it starts. The command line never reads it.
TASK_LANGUAGE = "TANDEM_TASK_LANGUAGE"


def catalogue_path(language: str) -> Path:
    return resource_path("translations", f"tandem_{language}.ts")


def read_catalogue(path: Path) -> dict[str, str]:
    """Each English text with its translation, which is empty if there is none yet."""
    from xml.etree import ElementTree

    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
    }


def follow_window_language() -> None:
    if (language := os.environ.get(TASK_LANGUAGE)) and catalogue_path(language).is_file():
        texts = read_catalogue(catalogue_path(language))
        set_translator(lambda text: texts.get(text) or text)
