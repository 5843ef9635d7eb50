import pytest
from openpyxl import Workbook

from solver_core.exchange.tables.importing import import_tables
from solver_core.exchange.tables.options import Options


@pytest.fixture
def read(tmp_path):
    """Imports text or bytes as a CSV file, or a dict of sheets as a workbook."""

    def imported(content, into=None, **options):
        path = tmp_path / ("table.xlsx" if isinstance(content, dict) else "table.csv")
        if isinstance(content, dict):
            workbook = Workbook()
            for title, rows in content.items():
                sheet = workbook.create_sheet(title)
                for row in rows:
                    sheet.append(row)
            workbook.save(path)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return import_tables([path], into, Options(**options))

    return imported
