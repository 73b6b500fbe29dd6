"""The simulated students: what they type, and how they send it."""
