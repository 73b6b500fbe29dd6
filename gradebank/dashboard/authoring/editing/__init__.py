"""The editor, and its live side."""
