"""The Learn view: the classic GA step by step, runs side by side, and beating it by hand."""
