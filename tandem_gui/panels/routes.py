"""The route of each inter-loop leg."""

from collections.abc import Sequence

from solver_core.analysis.network import Network, Path, moves
from solver_core.text import tr
from solver_core.units import short_number
from tandem_gui.document.document import Document
from tandem_gui.document.selection import Part, Ref
from tandem_gui.panels.base import TablePanel
from tandem_gui.widgets.table import Table
from tandem_gui.widgets.table_model import Cell, Column, Row


def route_text(network: Network, path: Path) -> str:
    return " ~ ".join(f"{network.ids[start]} → {network.ids[end]}" for start, end in moves(path))


class RoutesPanel(TablePanel):
    def __init__(self, document: Document) -> None:
        columns = [
            Column(tr("Job"), tr("The job that the leg belongs to")),
            Column(tr("Leg"), tr("The leg's number in its job"), True),
            Column(tr("Loads/h"), tr("The job's rate, in loads per hour"), True),
            Column(tr("Min/load"), tr("Vehicle minutes for one load: travel, pick-ups and drop-offs"), True),
            Column(tr("Loops"), tr("The loops that the route passes")),
            Column(tr("Route"), tr("→ is a vehicle move, and ~ is a link")),
        ]
        super().__init__(document, Table(tr("Routes"), tr("The route of each leg between loops"), columns))

    def placeholder(self) -> str:
        return (
            tr("No job goes from one loop to another.")
            if self.document.shown.evaluation
            else super().placeholder()
        )

    def rows(self) -> Sequence[Row]:
        scored = self.document.shown
        if not scored.evaluation:
            return []
        network, choice, rows = scored.network, scored.choice, []
        for flow, path in zip(network.crossing, choice.paths, strict=True):
            minutes = network.path_minutes(path, choice.clockwise)
            cells = (
                Cell(flow.leg.job),
                Cell(str(flow.leg.number), flow.leg.number),
                Cell(short_number(flow.rate), flow.rate),
                Cell(f"{minutes:.2f}", minutes),
                Cell(", ".join(network.ring(start).id for start, _ in moves(path))),
                Cell(route_text(network, path)),
            )
            rows.append(Row(Ref(Part.LEG, *flow.leg.key), cells))
        return rows
