"""Base models, and the few statements that are written as SQL."""
