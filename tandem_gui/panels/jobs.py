"""The jobs: their rates and steps."""

from collections.abc import Sequence

from solver_core.text import tr
from solver_core.units import short_number
from tandem_gui.document.document import Document
from tandem_gui.document.selection import Part, Ref
from tandem_gui.panels.base import TablePanel
from tandem_gui.widgets.table import Table
from tandem_gui.widgets.table_model import Cell, Column, Row


class JobsPanel(TablePanel):
    def __init__(self, document: Document) -> None:
        columns = [
            Column(tr("Job"), tr("The job's name")),
            Column(tr("Loads/h"), tr("The job's rate, in loads per hour"), True),
            Column(tr("Steps"), tr("The stations that each load visits, in order")),
        ]
        super().__init__(document, Table(tr("Jobs"), tr("Select a job to see its route"), columns))

    def rows(self) -> Sequence[Row]:
        return [
            Row(
                Ref(Part.JOB, job.id),
                (
                    Cell(job.id),
                    Cell(short_number(job.rate_per_h, 9), job.rate_per_h),
                    Cell(" → ".join(job.steps)),
                ),
            )
            for job in self.document.plant.jobs
        ]
