"""The PDF report and the pictures of the canvas."""
