"""Deadline night: signed-in students over real HTTP, against the real server.

See docs/reference/site/capacity.md.
"""
