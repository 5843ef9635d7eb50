"""The one error that bad input raises."""

from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike


class InputError(ValueError):
    """Input that cannot be used. The message names the file, the place and the cause."""

    def __init__(self, cause: str, place: str = "", file: str = "") -> None:
        super().__init__(cause, place, file)
        self.cause = cause
        self.place = place
        self.file = file

    def __str__(self) -> str:
        return ": ".join(part for part in (self.file, self.place, self.cause) if part)


@contextmanager
def blaming(file: str | PathLike[str]) -> Iterator[None]:
    """Name `file` in any InputError that does not name one yet."""
    try:
        yield
    except InputError as error:
        raise InputError(error.cause, error.place, error.file or str(file)) from None
