"""Finding one's way: courses, assignments, topics, the calendar and the grade."""
