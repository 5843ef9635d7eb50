"""What a report says, and the report formats that need no drawing."""
