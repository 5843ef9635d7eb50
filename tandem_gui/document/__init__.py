"""The open plant, its undo stack, its selection and its files."""
