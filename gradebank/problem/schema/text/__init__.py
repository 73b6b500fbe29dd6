"""A template's YAML, and the Markdown within it."""
