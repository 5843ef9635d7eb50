"""Plants whose queues have exact answers."""

from solver_core import Direction, Job, Kind, Loop, Plan, Plant, SimulationSettings, Station, Travel, simulate

BEST = {Travel.ONE_WAY: "1100 2332343", Travel.TWO_WAY: "0100 2332343"}
_PLAN = Plan({"L": Direction.CLOCKWISE})


def run(plant, plan, **settings):
    return simulate(plant, plan, SimulationSettings(**settings))


def shuttle(rate=18, there_m=40, back_m=60):
    stations = Station("a", Kind.IO, to_next_m=there_m), Station("b", Kind.IO, to_next_m=back_m)
    return Plant(loops=(Loop("L", stations),), jobs=(Job("J", rate, ("a", "b")),)), _PLAN


def machine(rate, process_s):
    """Loads enter at the machine and leave from it, so it meets Poisson arrivals."""
    stations = (
        Station("m", Kind.PROCESSOR, to_next_m=40, process_time_s=process_s),
        Station("b", Kind.IO, to_next_m=60),
    )
    return Plant(
        loops=(Loop("L", stations),), jobs=(Job("J", rate, ("m", "m")[: 1 if process_s else 2]),)
    ), _PLAN
