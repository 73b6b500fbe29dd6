"""What shortens the demo's first start."""
