"""The manual in `docs/`, served by the site. It needs no account and no database."""
