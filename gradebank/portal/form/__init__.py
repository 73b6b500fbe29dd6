"""The answer form: what it shows of each part, and what it posts."""
