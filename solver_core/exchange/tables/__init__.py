"""Spreadsheets in: CSV, TSV and XLSX tables become parts of a plant."""
