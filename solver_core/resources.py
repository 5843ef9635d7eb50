"""Finds the files under ``resources/``, in a wheel or in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def resource_path(*parts: str) -> Path:
    packed = _PACKAGE / "_resources"
    return (packed if packed.is_dir() else _PACKAGE.parent / "resources").joinpath(*parts)


def manual_folder() -> Path:
    """The folder that holds README.md and docs/."""
    packed = _PACKAGE / "_manual"
    return packed if packed.is_dir() else _PACKAGE.parent
