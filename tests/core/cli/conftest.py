import json
from typing import NamedTuple

import pytest

from solver_core.cli import main
from solver_core.resources import resource_path


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def tandem(capsys):
    """Run a command in this process, so that what would be a traceback fails the test."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture
def example_file():
    return resource_path("examples", "four-loops.json")


@pytest.fixture
def data(example_file):
    return json.loads(example_file.read_bytes())


@pytest.fixture
def write(tmp_path):
    def written(content, name="plant.json"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        return path

    return written
