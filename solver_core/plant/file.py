"""Opening and saving plant files."""

from solver_core.errors import blaming
from solver_core.files import FilePath, write_bytes
from solver_core.plant.json_text import format_json, read_json
from solver_core.plant.model import Plant
from solver_core.plant.reader import plant_from_json
from solver_core.plant.writer import plant_to_json


def load_plant(path: FilePath) -> Plant:
    """Open a plant file. It may be unfinished; a broken one raises InputError."""
    with blaming(path):
        return plant_from_json(read_json(path))


def save_plant(plant: Plant, path: FilePath) -> None:
    """Write a plant file atomically. On OSError any old file is still whole."""
    # Half a Unicode character in an unknown key goes back out as the JSON escape that it came in as.
    write_bytes(path, format_json(plant_to_json(plant)).encode(errors="backslashreplace"))
