"""The demo's own pages: a sign-in with one press, and three things to try."""
