"""The stages of reading a roster: bytes to text, text to cells, and cells to students."""
