import pytest

from solver_core.errors import InputError
from solver_core.plant.model import Job, Kind, Plant, Station
from solver_core.plant.typed import STEP_JOINER, parse_job_rows, parse_number, parse_steps

NAMES = ("1", "10", "Saw", "Saw 2", "A-1", "in", "IN", "공정")
PLANT = Plant(unassigned=tuple(Station(name, Kind.IO) for name in NAMES), jobs=(Job("J1", 1, ()),))


@pytest.mark.parametrize(
    ("text", "value"),
    [(" 1.5 ", 1.5), ("1,5", 1.5), ("0,125", 0.125), ("12 m", 12), ("−3", -3), ("2e3", 2000)],
)
def test_numbers(text, value):
    assert parse_number(text, "m") == value


@pytest.mark.parametrize(
    ("text", "words"),
    [("", "not a number"), ("nan", "not a number"), ("3 ft", "not a number"), ("1,200", "1200 or 1.200")],
)
def test_what_is_no_clear_number_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        parse_number(text, "m")


@pytest.mark.parametrize(
    ("text", "steps"),
    [
        ("1-10-1", ("1", "10", "1")),
        ("saw 2 saw 1", ("Saw 2", "Saw", "1")),
        ("A-1 -> 공정;10", ("A-1", "공정", "10")),
        ("IN, in", ("IN", "in")),
        (STEP_JOINER.join(NAMES), NAMES),
        ("  ", ()),
    ],
)
def test_steps(text, steps):
    assert parse_steps(text, PLANT) == steps


def test_an_unknown_step_is_named_with_its_place():
    with pytest.raises(InputError, match=r'step 2.*no station "Sav 2".*"Saw 2"'):
        parse_steps("1, Sav 2, 10", PLANT)


def test_rows_may_have_a_heading_no_name_and_steps_in_many_cells():
    rows = parse_job_rows("Job\tRate\tRoute\n\nA\t2\t1 10\n\t0,5\tSaw\t\tSaw 2\n", PLANT)
    assert rows == [Job("A", 2, ("1", "10")), Job("J2", 0.5, ("Saw", "Saw 2"))]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("A 2 1 10", "row 1.*columns"),
        ("A\t1\t1\nA\t1\t10", "row 2.*in use"),
        ("A\tmany\t1\nB\t1\t10", "row 1.*not a number"),
    ],
)
def test_a_bad_row_is_named(text, words):
    with pytest.raises(InputError, match=words):
        parse_job_rows(text, PLANT)
