"""Whether the site is well: for a supervisor, and on the status page."""
