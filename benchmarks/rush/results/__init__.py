"""What is measured, and what must come of it."""
