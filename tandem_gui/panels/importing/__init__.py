"""The preview of a spreadsheet import."""
