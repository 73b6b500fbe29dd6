"""What a site checks and prepares before it serves."""
