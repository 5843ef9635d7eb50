"""Other programs' files: spreadsheets, DXF, LIF and openTCS."""
