"""Commands for authors. None needs a database."""
