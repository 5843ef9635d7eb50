"""Arguments and habits that several subcommands share."""

import argparse
import math
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from solver_core.analysis.network import Network
from solver_core.errors import InputError, blaming
from solver_core.plant.file import load_plant, save_plant
from solver_core.plant.model import Plant, Travel
from solver_core.plant.plan import Plan
from solver_core.plant.plan_json import load_plan
from solver_core.plant.validation import require_solvable

DONE, OVERLOADED, BAD_INPUT = 0, 1, 2


def positive_number(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not 0 < value < math.inf:
        raise argparse.ArgumentTypeError(f"must be a number greater than zero, not {text!r}")
    return value


def whole_number(least: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not text.isdecimal() or int(text) < least:
            raise argparse.ArgumentTypeError(f"must be a whole number from {least} up, not {text!r}")
        return int(text)

    return parse


def add_plant(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plant", metavar="PLANT", help="a plant file")


def add_travel(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--travel", choices=[t.value for t in Travel], help="instead of the plant's own")


def add_plan(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--plan", metavar="RESULT.json", help="any JSON object with a plan key; default: solve first"
    )


def add_time_limit(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--time-limit", type=positive_number, metavar="S", help="in seconds; the default grows with the plant"
    )


def add_seed(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--seed", type=whole_number(0), default=1, metavar="N", help="default: 1")


def solvable_plant(args: argparse.Namespace) -> Plant:
    plant = load_plant(args.plant)
    require_solvable(plant)
    travel = getattr(args, "travel", None)
    return replace(plant, travel=Travel(travel)) if travel else plant


def fitting_plan(path: str, plant: Plant) -> Plan:
    plan = load_plan(path)
    with blaming(path):
        Network(plant).choice(plan)
    return plan


def warn(message: str) -> None:
    print(message, file=sys.stderr)


@contextmanager
def ctrl_c_as_stop() -> Iterator[Callable[[], bool]]:
    """Make Ctrl-C a request to stop, which the yielded function reports."""
    asked = threading.Event()
    if threading.current_thread() is not threading.main_thread():
        yield asked.is_set
        return
    previous = signal.signal(signal.SIGINT, lambda *_: asked.set())
    try:
        yield asked.is_set
    finally:
        signal.signal(signal.SIGINT, previous)


@contextmanager
def progress_line() -> Iterator[Callable[[str], None]]:
    """One line on a terminal that each call rewrites. Pipes and logs get none."""
    width = 0

    def show(text: str) -> None:
        nonlocal width
        if sys.stderr.isatty():
            print("\r" + text.ljust(width), end="\r", file=sys.stderr, flush=True)
            width = len(text)

    try:
        yield show
    finally:
        if width:
            show("")


def require_writable(path: str) -> None:
    """Find a mistyped folder before long work, not after it."""
    if Path(path).is_dir() or not os.access(Path(path).absolute().parent, os.W_OK):
        raise InputError("the file cannot be written there.", file=path)


def write_plant(plant: Plant, path: str) -> None:
    try:
        save_plant(plant, path)
    except OSError as error:
        raise InputError(f"the file cannot be written: {error.strerror or error}.", file=path) from None
