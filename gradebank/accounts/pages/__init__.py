"""Signing in, and the pages behind one-time links."""
